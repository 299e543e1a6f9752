package org.directedhierarchy.cli.file.internal.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** The formats that were made for graphs. Each is known by how its text starts, after any comments. */
public enum GraphFormat {
    XML("an XML", "<(\\?xml|!--|(\\w+:)?(graphml|gexf)\\b)"),
    MATRIX_MARKET("a Matrix Market", "%%?MatrixMarket\\s"),
    PAJEK("a Pajek", "\\*(vertices|network|partition)(\\s|$)"),
    DOT("a DOT", "(strict\\s+)?(di)?graph(\\s*\"(\\\\.|[^\"\\\\]){0,500}\"|\\s+[^\\s{,;]+)?\\s*\\{(?!')"),
    GML("a GML", "(\\w+[ \\t]+(\"[^\"]*\"|[\\d.]+)\\s+){0,9}graph\\s*\\["),
    /** It has no opening of its own. */
    TGF("a TGF", "(?!)");

    private static final int SNIFFED = 1 << 12;
    private static final String OTHER =
            "<(!doctype|html)|%PDF|\\{\\s*\"|\\[\\s*[\\[{]|dl\\s+n[ =]|nodedef>|\\*node data"
                    + "|LEDA\\.GRAPH|(graph|flowchart) (TD|TB|BT|LR|RL)\\b";

    private final String title;
    private final String opening;

    GraphFormat(String title, String opening) {
        this.title = title;
        this.opening = opening;
    }

    /** The text's format, or none for a table. */
    public static Optional<GraphFormat> of(Text text, Choices choices) {
        String start = start(text);
        for (GraphFormat format : values()) {
            if (opens(start, format.opening)) {
                if (choices.describeTable()) {
                    throw Failure.input("it is " + format.title + " file, which says itself where its edges run."
                            + " Leave out the options for tables.");
                }
                return Optional.of(format);
            }
        }
        if (start.startsWith("[INFO]")) {
            throw Failure.input("it is Maven's log. Have Maven write the graph alone, with -DoutputFile.");
        }
        if (opens(start, OTHER)) {
            throw Failure.input(
                    "it starts with " + Words.quoted(start.lines().findFirst().orElse(""))
                            + ", which is no edge list or matrix. Export the edges as CSV or GraphML.");
        }
        return !choices.describeTable() && Tgf.fits(text) ? Optional.of(TGF) : Optional.empty();
    }

    public Reading read(Text text, Choices choices) {
        return switch (this) {
            case XML -> Xml.read(text, choices);
            case MATRIX_MARKET -> MatrixMarket.read(text, choices);
            case PAJEK -> Pajek.read(text, choices);
            case DOT -> Dot.read(text, choices);
            case GML -> Gml.read(text, choices);
            case TGF -> Tgf.read(text, choices);
        };
    }

    private static boolean opens(String start, String opening) {
        return Pattern.compile(opening, Pattern.CASE_INSENSITIVE).matcher(start).lookingAt();
    }

    /** The first characters that are not comments of any of these formats. */
    private static String start(Text text) {
        StringBuilder start = new StringBuilder();
        try (Lines lines = text.lines()) {
            for (String line = lines.next(); line != null && start.length() < SNIFFED; line = lines.next()) {
                String rest = withoutBlockComments(line.strip(), lines);
                boolean isBanner =
                        rest.startsWith("%PDF") || rest.toLowerCase(Locale.ROOT).contains("%matrixmarket");
                if (isBanner
                        || !(rest.isEmpty() || rest.startsWith("#") || rest.startsWith("%") || rest.startsWith("//"))) {
                    start.append(rest, 0, Math.min(rest.length(), SNIFFED)).append('\n');
                }
            }
        }
        return start.toString();
    }

    private static String withoutBlockComments(String line, Lines lines) {
        String rest = line;
        int at = 0;
        while (rest.startsWith("/*", at)) {
            while (rest.indexOf("*/", at) < 0) {
                rest = lines.next();
                at = 0;
                if (rest == null) {
                    return "";
                }
            }
            at = rest.indexOf("*/", at) + 2;
            while (rest.startsWith(" ", at)) {
                at++;
            }
        }
        return rest.substring(at);
    }
}
