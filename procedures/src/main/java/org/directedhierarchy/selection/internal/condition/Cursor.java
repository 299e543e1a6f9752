package org.directedhierarchy.selection.internal.condition;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** A place in a piece of Cypher that is read from left to right, and the error that points at it. */
public abstract class Cursor {
    protected static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");
    private static final int CHARACTERS_SHOWN = 30;

    protected final String text;
    protected int at;

    private final String noun;
    private final Term key;

    /** The noun is such as "A condition". Throws an {@link InputException} if the text is too long. */
    protected Cursor(String text, String noun, Term key) {
        this.text = text;
        this.noun = noun;
        this.key = key;
        if (text.length() > Condition.LONGEST) {
            throw new InputException(Diagnostic.of(
                    "badCondition",
                    noun + " in ",
                    key,
                    " has " + Amounts.count(text.length(), "character") + ", which is past the limit of "
                            + Amounts.count(Condition.LONGEST) + "."));
        }
    }

    /** A name, bare or in backticks, or null if none comes next. */
    protected final @Nullable String name() {
        if (!take("`")) {
            return match(NAME);
        }
        StringBuilder name = new StringBuilder();
        while (!text.startsWith("`", at) || text.startsWith("``", at)) {
            require(at < text.length(), "a closing backtick");
            name.append(text.charAt(at));
            at += text.charAt(at) == '`' ? 2 : 1;
        }
        at++;
        return name.toString();
    }

    protected final @Nullable String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    protected final boolean take(String symbol) {
        boolean found = !isAtEnd() && text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    protected final boolean takeWord(String word) {
        if (isAtEnd()) {
            return false;
        }
        int start = at;
        boolean found = word.equalsIgnoreCase(match(NAME));
        at = found ? at : start;
        return found;
    }

    /** Passes over any spaces. */
    protected final boolean isAtEnd() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    protected final void require(boolean found, String what) {
        if (!found) {
            throw expected(what);
        }
    }

    protected final InputException expected(String what) {
        String before = (at > CHARACTERS_SHOWN ? "..." : "") + text.substring(Math.max(0, at - CHARACTERS_SHOWN), at);
        String after = text.length() - at > CHARACTERS_SHOWN
                ? text.substring(at, at + CHARACTERS_SHOWN) + "..."
                : text.substring(at);
        return new InputException(Diagnostic.of(
                "badCondition",
                noun + " in ",
                key,
                " cannot be read at character " + (at + 1) + ", marked ^ in \"" + before + "^" + after + "\". Expected "
                        + what + "."));
    }
}
