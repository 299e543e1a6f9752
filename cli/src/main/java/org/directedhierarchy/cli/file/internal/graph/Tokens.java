package org.directedhierarchy.cli.file.internal.graph;

import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** The words, quoted texts and punctuation of DOT or GML, without their comments, read one ahead. */
final class Tokens {
    private static final String PUNCTUATION = "{}[];,=:";

    /** What a token is. */
    enum Kind {
        WORD,
        TEXT,
        HTML,
        SYMBOL,
        END
    }

    /** A token, and the line on which it starts. */
    record Token(Kind kind, String text, int line) {
        /** Whether it is this symbol or keyword. */
        boolean is(String expected) {
            return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(expected);
        }

        boolean isValue() {
            return kind != Kind.SYMBOL && kind != Kind.END;
        }

        Failure unexpected(String expected) {
            return Failure.atLine(
                    line,
                    "expected " + expected + ", but "
                            + (kind == Kind.END ? "the file ends." : "found " + Words.quoted(text) + "."));
        }
    }

    private final Lines lines;
    private final boolean backslashEscapes;
    private String line = "";
    private int at;
    private Token ahead;

    Tokens(Lines lines, boolean backslashEscapes) {
        this.lines = lines;
        this.backslashEscapes = backslashEscapes;
        ahead = scan();
    }

    Token peek() {
        return ahead;
    }

    Token next() {
        Token token = ahead;
        ahead = scan();
        return token;
    }

    /** Takes the next token if it is this symbol or keyword. */
    boolean take(String expected) {
        boolean found = ahead.is(expected);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String expected) {
        if (!take(expected)) {
            throw ahead.unexpected(Words.quoted(expected));
        }
    }

    Token value() {
        if (!ahead.isValue()) {
            throw ahead.unexpected("a name or a value");
        }
        return next();
    }

    private Token scan() {
        if (!skipBlanks()) {
            return new Token(Kind.END, "", lines.number());
        }
        int number = lines.number();
        char first = line.charAt(at);
        if (first == '"' || first == '<') {
            at++;
            return first == '"'
                    ? new Token(Kind.TEXT, quoted(number), number)
                    : new Token(Kind.HTML, html(number), number);
        }
        int start = at;
        if (atArrow() || PUNCTUATION.indexOf(first) >= 0) {
            at += atArrow() ? 2 : 1;
            return new Token(Kind.SYMBOL, line.substring(start, at), number);
        }
        do {
            at++;
        } while (at < line.length() && !endsWord());
        return new Token(Kind.WORD, line.substring(start, at), number);
    }

    private boolean atArrow() {
        return line.startsWith("->", at) || line.startsWith("--", at);
    }

    private boolean endsWord() {
        char next = line.charAt(at);
        return Character.isWhitespace(next)
                || next == '"'
                || PUNCTUATION.indexOf(next) >= 0
                || atArrow()
                || line.startsWith("//", at)
                || line.startsWith("/*", at);
    }

    /** False at the end of the text. */
    private boolean skipBlanks() {
        while (true) {
            if (at >= line.length()
                    || line.startsWith("#", at)
                    || line.startsWith("//", at)
                    || (at == 0 && line.startsWith("%"))) {
                if (!nextLine()) {
                    return false;
                }
            } else if (line.startsWith("/*", at)) {
                int number = lines.number();
                at += 2;
                while (line.indexOf("*/", at) < 0) {
                    continueOnNextLine(number, "comment");
                }
                at = line.indexOf("*/", at) + 2;
            } else if (Character.isWhitespace(line.charAt(at))) {
                at++;
            } else {
                return true;
            }
        }
    }

    private String quoted(int number) {
        StringBuilder text = new StringBuilder();
        while (!line.startsWith("\"", at)) {
            boolean escape = backslashEscapes && line.startsWith("\\", at);
            if (at >= line.length() || (escape && at + 1 == line.length())) {
                text.append(escape ? "" : "\n");
                continueOnNextLine(number, "quotation mark");
            } else if (escape) {
                text.append(line, line.charAt(at + 1) == '"' ? at + 1 : at, at + 2);
                at += 2;
            } else {
                text.append(line.charAt(at++));
            }
        }
        at++;
        return text.toString();
    }

    /** Gives the text between the tags. */
    private String html(int number) {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            if (at >= line.length()) {
                text.append(' ');
                continueOnNextLine(number, "<");
                continue;
            }
            char next = line.charAt(at++);
            if (next == '<' || next == '>') {
                depth += next == '<' ? 1 : -1;
                text.append(' ');
            } else if (depth == 1) {
                text.append(next);
            }
        }
        return text.toString().strip();
    }

    private void continueOnNextLine(int opened, String what) {
        if (!nextLine()) {
            throw Failure.atLine(opened, "a " + what + " is not closed.");
        }
    }

    private boolean nextLine() {
        String next = lines.next();
        line = next == null ? "" : next;
        at = 0;
        return next != null;
    }
}
