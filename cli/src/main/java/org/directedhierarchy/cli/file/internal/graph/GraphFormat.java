package org.directedhierarchy.cli.file.internal.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Text;
import org.directedhierarchy.cli.file.internal.tool.DotDialects;
import org.directedhierarchy.cli.file.internal.tool.GoModules;
import org.directedhierarchy.cli.file.internal.tool.Jdeps;
import org.directedhierarchy.cli.file.internal.tool.Maven;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;

/** The formats that were made for graphs. Each is known by how its text starts, after any comments. */
public enum GraphFormat {
    XML("an XML", "<(\\?xml|!--|(\\w+:)?(graphml|gexf)\\b)"),
    MATRIX_MARKET("a Matrix Market", "%%?MatrixMarket\\s"),
    PAJEK("a Pajek", "\\*(vertices|network|partition)(\\s|$)|(.*+\\n){1,20}\\*vertices\\s++\\d"),
    DOT("a DOT", "(strict\\s+)?(di)?graph(\\s*\"(\\\\.|[^\"\\\\]){0,500}\"|\\s+[^\\s{,;]+)?\\s*\\{(?!')"),
    GML("a GML", "(\\w+[ \\t]+(\"[^\"]*\"|[\\d.]+)\\s+){0,9}graph\\s*\\["),
    JSON("a JSON", "\\{\\s*[\"}]"),
    // These have no opening of their own, so the options for tables overrule them.
    DIMACS,
    PACE,
    JDEPS,
    MAVEN,
    GO,
    TGF;

    private static final int SNIFFED = 1 << 12;
    private static final String OTHER = "<(!doctype|html)|%PDF|\\[\\s*\\[|dl\\s+n[ =]|nodedef>|\\*node data"
            + "|LEDA\\.GRAPH|(graph|flowchart) (TD|TB|BT|LR|RL)\\b";

    /** As Gradle, npm, Cargo and madge print them. As a table, their branches would be nodes. */
    private static final Pattern DRAWN_TREE = Pattern.compile(
            "(?m)^([+\\\\`]-{2,3}|[\u251C\u2514]\u2500[\u2500\u252C]) \\S|\\AProcessed \\d+ files? \\(");

    private final String title;
    private final String opening;

    GraphFormat(String title, String opening) {
        this.title = title;
        this.opening = opening;
    }

    GraphFormat() {
        this("", "(?!)");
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
        Optional<GraphFormat> fitting = Stream.of(values())
                .filter(format -> !choices.describeTable() && format.title.isEmpty() && format.fits(text))
                .findFirst();
        if (fitting.isPresent()) {
            return fitting;
        }
        if (start.startsWith("[INFO]")) {
            throw Failure.input("it is Maven's log. Have Maven write the graph alone, with -DoutputFile.");
        }
        if (!choices.describeTable() && DRAWN_TREE.matcher(start).find()) {
            throw Failure.input("it is a tree that a tool drew for people to read. Have it write DOT.");
        }
        if (opens(start, "\\[\\s*\\{")) {
            throw Failure.input(
                    "it is a list in JSON. If each item is an edge or a game, put one on each line, as jq -c '.[]' does."
                            + " Otherwise have the tool write DOT, as pipdeptree --graph-output dot does.");
        }
        if (opens(start, OTHER)) {
            throw Failure.input(
                    "it starts with " + Words.quoted(start.lines().findFirst().orElse(""))
                            + ", which is no edge list or matrix. Export the edges as CSV or GraphML.");
        }
        return Optional.empty();
    }

    private boolean fits(Text text) {
        try (Lines lines = text.lines()) {
            return switch (this) {
                case DIMACS -> Dimacs.fits(lines);
                case PACE -> Pace.fits(lines);
                case JDEPS -> Jdeps.fits(lines);
                case MAVEN -> Maven.fits(lines);
                case GO -> GoModules.fits(lines);
                case TGF -> Tgf.fits(text, lines);
                default -> false;
            };
        }
    }

    public Reading read(Text text, Choices choices) {
        try (Lines lines = text.lines()) {
            return switch (this) {
                case XML -> Xml.read(lines, choices);
                case MATRIX_MARKET -> new MatrixMarket(lines).read(choices);
                case PAJEK -> new Pajek(lines, choices.rows()).read(choices);
                case DOT -> DotDialects.meant(text, new Dot(lines, choices).read());
                case GML -> new Gml(lines, choices).read();
                case JSON -> JsonGraph.read(text, choices);
                case DIMACS -> new Dimacs(lines, choices).read();
                case PACE -> unweighted(Pace.read(lines), choices);
                case JDEPS -> unweighted(Jdeps.read(lines), choices);
                case MAVEN -> unweighted(Maven.read(lines), choices);
                case GO -> unweighted(GoModules.read(lines), choices);
                case TGF -> Tgf.read(lines, choices);
            };
        }
    }

    private static Reading unweighted(Reading reading, Choices choices) {
        if (choices.weight() != null) {
            throw Failure.input("it is " + reading.form() + ", which has no weights. Leave out --weight.");
        }
        return reading;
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
