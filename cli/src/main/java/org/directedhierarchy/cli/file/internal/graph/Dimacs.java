package org.directedhierarchy.cli.file.internal.graph;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** Reads the graphs of the DIMACS challenges: a line {@code p NAME NODES ARCS}, and {@code a FROM TO VALUE} for each. */
final class Dimacs {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PROBLEM = Pattern.compile("p\\s++\\S++\\s++\\d++\\s++\\d++");
    private static final int FIRST_VALUE = 3;

    private final Lines lines;
    private final Choices choices;
    private final Edges edges = new Edges();
    private final Tally zeroWeights = new Tally("Took a weight of 0 as no edge", "arc");
    private final Tally severalValues =
            new Tally("Used none of several values, since --weight did not give one's column", "arc");

    Dimacs(Lines lines, Choices choices) {
        this.lines = lines;
        this.choices = choices;
    }

    static boolean fits(Lines lines) {
        return PROBLEM.matcher(String.join(" ", next(lines))).matches()
                && next(lines).stream().limit(1).allMatch(Set.of("a", "e", "n")::contains);
    }

    Reading read() {
        List<String> problem = next(lines);
        int nodes = MatrixMarket.count(lines, problem.get(2));
        MatrixMarket.numbers(nodes).forEach(edges::node);
        int arcs = 0;
        for (List<String> words = next(lines); !words.isEmpty(); words = next(lines)) {
            if (words.get(0).equals("e")) {
                throw Reading.undirected(lines.number(), "a line of e", "If it has a direction, write a.");
            }
            if (words.get(0).equals("a") && words.size() >= FIRST_VALUE) {
                arcs++;
                edges.add(
                        String.valueOf(MatrixMarket.index(lines, words.get(1), nodes)),
                        String.valueOf(MatrixMarket.index(lines, words.get(2), nodes)),
                        weight(words));
            } else if (!words.get(0).equals("n")) {
                throw lines.fault(Words.quoted(String.join(" ", words)) + " is not an arc, such as 'a 1 2 5'.");
            }
        }
        if (arcs != MatrixMarket.whole(lines, problem.get(3))) {
            throw lines.fault("the file has " + Amounts.count(arcs, "arc") + ", and declares " + problem.get(3) + ".");
        }
        return edges.reading(
                edges.weighted(),
                "a DIMACS graph" + (edges.weighted() ? ", weighted by its values" : ""),
                Tally.notes(severalValues, zeroWeights));
    }

    private double weight(List<String> words) {
        String chosen = choices.weight();
        if (words.size() == FIRST_VALUE) {
            return 1;
        }
        int column = FIRST_VALUE;
        if (words.size() > FIRST_VALUE + 1) {
            if (chosen == null) {
                severalValues.add(lines.number());
                return 1;
            }
            column = chosen.matches("\\d") ? Integer.parseInt(chosen) - 1 : 0;
            if (column < FIRST_VALUE || column >= words.size()) {
                throw lines.fault("the values are in columns 4 to " + words.size() + ". Give --weight one of those.");
            }
        }
        double weight = AttributedEdges.weight(lines.number(), words.get(column), choices.rows());
        if (weight == 0) {
            zeroWeights.add(lines.number());
        }
        return weight;
    }

    /** The words of the next line that is no comment, or none at the end. */
    private static List<String> next(Lines lines) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> words = List.of(SPACES.split(line.strip(), -1));
            if (!line.isBlank() && !words.get(0).equals("c")) {
                return words;
            }
        }
        return List.of();
    }
}
