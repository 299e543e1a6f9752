package org.directedhierarchy.message;

import java.util.List;
import java.util.stream.Stream;

/** A result's warnings, in the order in which they arose. */
public record Warnings(List<Diagnostic> all) {
    public static final Warnings NONE = new Warnings(List.of());

    public Warnings {
        all = List.copyOf(all);
    }

    public static Warnings of(Diagnostic... warnings) {
        return new Warnings(List.of(warnings));
    }

    /** Sentences that are already worded, and so read the same to every user. */
    public static Warnings ofTexts(List<String> texts) {
        return new Warnings(
                texts.stream().map(text -> Diagnostic.of("text", text)).toList());
    }

    public Warnings and(Warnings more) {
        return new Warnings(Stream.concat(all.stream(), more.all.stream()).toList());
    }

    public Warnings and(Diagnostic another) {
        return and(of(another));
    }

    public List<String> texts(Vocabulary vocabulary) {
        return all.stream().map(warning -> warning.text(vocabulary)).toList();
    }

    /** The messages in {@link Vocabulary#KEYS}. */
    public List<String> texts() {
        return texts(Vocabulary.KEYS);
    }
}
