package org.directedhierarchy.cli.file.internal.graph;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Lines;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;

/** Reads a Pajek network, alone or among a project's partitions and vectors. An arc's third number is its weight. */
final class Pajek {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");
    private static final Set<String> BESIDE_THE_NETWORK =
            Set.of("*partition", "*vector", "*cluster", "*permutation", "*hierarchy");

    private final Lines lines;
    private final RowChoices rows;
    private final Edges edges = new Edges();
    private final Tally zeroWeights = new Tally("Took a weight of 0 as no edge", "arc");
    private final Tally laterRelations = new Tally("Joined further relations to the first", "relation");
    private final Tally titles = new Tally("Skipped the text above the network", "line");
    private String section = "";
    private boolean outside;
    private int vertices = -1;
    private int firstMode;
    private int relations;
    private long matrixCells = -1;

    Pajek(Lines lines, RowChoices rows) {
        this.rows = rows;
        this.lines = lines;
    }

    Reading read(Choices choices) {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> words = WORD.matcher(line)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
            String start = line.strip();
            if (start.startsWith("*")) {
                open(words);
            } else if (!outside && !start.isEmpty() && !start.startsWith("%") && !start.startsWith("#")) {
                add(words);
            }
        }
        checkMatrixIsWhole();
        List<String> notes = Tally.notes(titles, laterRelations, zeroWeights);
        if (choices.weight() != null) {
            notes.add("--weight is not needed: an arc's value is its weight.");
        }
        return edges.reading(
                edges.weighted(), "a Pajek network" + (edges.weighted() ? ", weighted by its values" : ""), notes);
    }

    private void open(List<String> words) {
        checkMatrixIsWhole();
        section = words.get(0).toLowerCase(Locale.ROOT);
        outside = BESIDE_THE_NETWORK.contains(section) || (outside && !section.equals("*network"));
        if (outside) {
            return;
        }
        switch (section) {
            case "*network", "*edges", "*edgeslist" -> {}
            case "*vertices" -> countVertices(words);
            case "*arcs", "*arcslist", "*matrix" -> {
                matrixCells = section.equals("*matrix") ? 0 : -1;
                if (words.size() > 1 && words.get(1).startsWith(":") && relations++ > 0) {
                    laterRelations.add(lines.number());
                }
            }
            default -> throw lines.fault(Words.quoted(words.get(0)) + " is not a section of a Pajek network.");
        }
    }

    private void countVertices(List<String> words) {
        if (vertices >= 0) {
            throw lines.fault("a second network starts here. Give each network a file of its own.");
        }
        vertices = MatrixMarket.count(lines, words.size() > 1 ? words.get(1) : "");
        firstMode = words.size() > 2 && DecimalMark.isWhole(words.get(2)) ? MatrixMarket.count(lines, words.get(2)) : 0;
        MatrixMarket.numbers(vertices).forEach(edges::node);
    }

    private void add(List<String> words) {
        switch (section) {
            case "*vertices" -> edges.label(vertex(words.get(0)), words.size() > 1 ? words.get(1) : "");
            case "*arcs" -> arc(words);
            case "*arcslist" -> {
                // Pajek ignores a minus sign in these lists.
                List<String> ends = words.stream()
                        .map(word -> vertex(word.replaceFirst("^-", "")))
                        .toList();
                ends.stream().skip(1).forEach(target -> edges.add(ends.get(0), target, 1));
            }
            case "*matrix" -> words.forEach(this::cell);
            case "*edges", "*edgeslist" ->
                throw Reading.undirected(
                        lines.number(),
                        "a line under *Edges",
                        "If these edges do have a direction, list them under *Arcs.");
            case "" -> titles.add(lines.number());
            default -> throw lines.fault("expected *Vertices, but found " + Words.quoted(words.get(0)) + ".");
        }
    }

    private void arc(List<String> words) {
        if (words.size() < 2) {
            throw lines.fault("the arc has no target.");
        }
        // What follows the ends is the value, or a setting for the drawing such as "c Blue", or times such as "[1-4]".
        String third = words.size() > 2 ? words.get(2) : "1";
        boolean isValue = !third.matches("(?i)(?!na$|nan|inf)[a-z].*|\\[.*");
        double weight = isValue ? AttributedEdges.weight(lines.number(), third, rows) : 1;
        if (weight == 0) {
            zeroWeights.add(lines.number());
        }
        edges.add(vertex(words.get(0)), vertex(words.get(1)), weight);
    }

    /** In a network of two modes, the rows are the first mode and the columns the second. */
    private void cell(String value) {
        if (matrixCells >= matrixSize()) {
            throw lines.fault(
                    "the matrix has more than its " + Amounts.count(Math.max(0, matrixSize()), "value") + ".");
        }
        int columns = vertices - firstMode;
        edges.add(
                String.valueOf(matrixCells / columns + 1),
                String.valueOf(matrixCells % columns + firstMode + 1),
                AttributedEdges.weight(lines.number(), value, rows));
        matrixCells++;
    }

    private long matrixSize() {
        return vertices < 0 ? 0 : (long) (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
    }

    private void checkMatrixIsWhole() {
        if (matrixCells >= 0 && matrixCells != matrixSize()) {
            throw lines.fault(
                    "the matrix ends after " + Amounts.count(matrixCells, "value") + " of " + matrixSize() + ".");
        }
        matrixCells = -1;
    }

    private String vertex(String word) {
        return String.valueOf(MatrixMarket.index(lines, word, Math.max(0, vertices)));
    }
}
