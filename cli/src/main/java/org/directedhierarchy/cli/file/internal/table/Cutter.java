package org.directedhierarchy.cli.file.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Delimiter;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a line into cells as RFC 4180 does, but ignores spaces around them. It works a line at a time, so that the
 * table can skip comments and keep line numbers. Two endings are not cut: a comment after spaces, and the Python
 * dictionary in which NetworkX writes an edge's attributes.
 */
final class Cutter {
    private static final Pattern QUOTED_IN_PART = Pattern.compile("\"[^\"]++\" *+[^\" ]");

    private final boolean spaces;
    private final char delimiter;
    private final Supplier<@Nullable String> followingLines;
    private String line = "";
    private int at;

    /** A quoted cell that runs over the end of its line goes on in the following lines. */
    Cutter(Delimiter delimiter, Supplier<@Nullable String> followingLines) {
        this.spaces = delimiter == Delimiter.SPACE;
        this.delimiter = delimiter.character();
        this.followingLines = followingLines;
    }

    Row cut(int number, String text) {
        start(text);
        skipSpaces();
        boolean quoted = atQuote();
        List<String> cells = new ArrayList<>(4);
        do {
            skipSpaces();
            String cell = tidied(atQuote() && !isQuotedInPart() ? quotedCell(number) : plainCell());
            if (spaces && cell.equals("#") && cells.size() >= 2) {
                break;
            }
            if (!spaces || !cell.isEmpty()) {
                cells.add(cell);
            }
        } while (at++ < line.length());
        return new Row(number, cells, quoted);
    }

    private void start(String text) {
        line = spaces ? text.replace('\t', ' ') : text;
        at = 0;
    }

    private boolean atQuote() {
        return at < line.length() && line.charAt(at) == '"';
    }

    /** Many programs put no quotes round a cell between tabs, so that one may be: "Heroes" (song). */
    private boolean isQuotedInPart() {
        int tab = line.indexOf('\t', at);
        return delimiter == '\t'
                && QUOTED_IN_PART
                        .matcher(line)
                        .region(at, tab < 0 ? line.length() : tab)
                        .lookingAt();
    }

    private void skipSpaces() {
        while (at < line.length() && line.charAt(at) != delimiter && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
    }

    private String plainCell() {
        int end = line.indexOf(delimiter, at);
        if (end < 0
                || (line.charAt(line.length() - 1) == '}'
                        && line.substring(at, end).contains("{'"))) {
            end = line.length();
        }
        String cell = line.substring(at, end);
        at = end;
        return cell;
    }

    private String quotedCell(int number) {
        StringBuilder cell = new StringBuilder();
        at++;
        while (true) {
            int quote = line.indexOf('"', at);
            if (quote < 0) {
                cell.append(line, at, line.length()).append('\n');
                String next = followingLines.get();
                if (next == null) {
                    throw brokenQuotes(number);
                }
                start(next);
                continue;
            }
            cell.append(line, at, quote);
            at = quote + 1;
            if (!atQuote()) {
                break;
            }
            cell.append('"');
            at++;
        }
        skipSpaces();
        if (at < line.length() && line.charAt(at) != delimiter) {
            throw brokenQuotes(number);
        }
        return cell.toString();
    }

    private static Failure brokenQuotes(int number) {
        return Failure.atLine(
                number,
                "a quotation mark is not closed, or text follows the closing one. Inside a quoted name, write a"
                        + " quotation mark twice.");
    }

    /** Makes equal what looks equal: kinds of space, and the two ways to write an accent. */
    private static String tidied(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            if (cell.charAt(index) > 127) {
                String spaced =
                        cell.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
                return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
            }
        }
        return cell.strip();
    }
}
