package org.directedhierarchy.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A warning or an error, not yet put into words: a finding, and advice on what to do about it.
 *
 * <p>Both are sequences of parts. A part is a {@link Term}, or anything else, which stands as its text. Advice is left
 * out for a user who has no way to one of its terms.
 *
 * <pre>{@code
 * Diagnostic.of("notUnique", "The phases are not unique.").advise("Try another ", Term.key("g"), ".")
 * }</pre>
 */
public final class Diagnostic {
    private final String code;
    private final List<Object> finding;
    private final List<List<Object>> advice;

    private record Stored(String shown, String instead) {
        @Override
        public String toString() {
            return shown;
        }
    }

    private Diagnostic(String code, List<Object> finding, List<List<Object>> advice) {
        this.code = code;
        this.finding = finding;
        this.advice = advice;
    }

    /** A finding, with a code that tells its kind to a program. */
    public static Diagnostic of(String code, Object... finding) {
        return new Diagnostic(code, List.of(finding), List.of());
    }

    /** A part that shows what a database holds, and what stands in its place for a reader who may not see that. */
    public static Object stored(String shown, String instead) {
        return new Stored(shown, instead);
    }

    /** The same, for a reader who may not see what the database holds. */
    public Diagnostic withoutStoredValues() {
        return new Diagnostic(
                code, hidden(finding), advice.stream().map(Diagnostic::hidden).toList());
    }

    /** The same, with one more sentence of advice. */
    public Diagnostic advise(Object... sentence) {
        List<List<Object>> more = new ArrayList<>(advice);
        more.add(List.of(sentence));
        return new Diagnostic(code, finding, List.copyOf(more));
    }

    /** This and another as one message, under this one's code. */
    public Diagnostic and(Diagnostic next) {
        Diagnostic both = advise(next.finding.toArray());
        for (List<Object> sentence : next.advice) {
            both = both.advise(sentence.toArray());
        }
        return both;
    }

    public String code() {
        return code;
    }

    /** The message for one kind of user. */
    public String text(Vocabulary vocabulary) {
        Vocabulary always = term -> vocabulary.word(term).or(() -> Vocabulary.KEYS.word(term));
        StringBuilder text = new StringBuilder(worded(finding, always).orElseThrow());
        for (List<Object> sentence : advice) {
            worded(sentence, vocabulary).ifPresent(words -> text.append(' ').append(words));
        }
        return text.toString();
    }

    /** The message in {@link Vocabulary#KEYS}. */
    @Override
    public String toString() {
        return text(Vocabulary.KEYS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && code.equals(that.code)
                && finding.equals(that.finding)
                && advice.equals(that.advice);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, finding, advice);
    }

    private static List<Object> hidden(List<Object> parts) {
        return parts.stream()
                .map(part -> part instanceof Stored stored ? stored.instead() : part)
                .toList();
    }

    private static Optional<String> worded(List<Object> parts, Vocabulary vocabulary) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            Optional<String> word = part instanceof Term term ? vocabulary.word(term) : Optional.of(part.toString());
            if (word.isEmpty()) {
                return word;
            }
            text.append(word.get());
        }
        return Optional.of(text.toString());
    }
}
