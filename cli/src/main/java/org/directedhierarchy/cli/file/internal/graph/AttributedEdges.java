package org.directedhierarchy.cli.file.internal.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.directedhierarchy.cli.file.internal.Choices;
import org.directedhierarchy.cli.file.internal.Edges;
import org.directedhierarchy.cli.file.internal.Reading;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.file.internal.Tally;
import org.directedhierarchy.cli.file.internal.rows.Cells;
import org.directedhierarchy.cli.file.internal.rows.RowSelection;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.jspecify.annotations.Nullable;

/** Gathers a graph whose edges have named attributes. As with columns, one is a weight only if the user chooses it. */
final class AttributedEdges {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int MOST_NAMES = 100;

    private final Edges edges = new Edges();
    private final Set<String> declared = new HashSet<>();
    private final Set<String> numeric = new LinkedHashSet<>();
    private final Tally zeroWeights;
    private final @Nullable String chosen;
    private final boolean weightHasDefault;
    private final Arrows arrows = new Arrows();
    private final String unit;
    private final RowChoices rows;
    private final List<String> selectedBy;
    private final RowSelection selection;
    private boolean anyWeighed;
    private int firstUnweighed;

    /** In some formats, an edge without the attribute named weight has a weight of 1. */
    AttributedEdges(Choices choices, boolean weightHasDefault) {
        this(choices, weightHasDefault, "line");
    }

    /** For a format whose places are counted in another unit than lines. */
    AttributedEdges(Choices choices, boolean weightHasDefault, String unit) {
        this.unit = unit;
        zeroWeights = new Tally("Took a weight of 0 as no edge", "edge", unit);
        chosen = choices.weight();
        rows = choices.rows();
        selectedBy = rows.columns();
        selection = new RowSelection(rows, name -> new AttributeCells());
        this.weightHasDefault = weightHasDefault && "weight".equalsIgnoreCase(chosen);
    }

    /** The value of a weight that a program wrote. */
    static double weight(int line, String text, RowChoices rows) {
        return weight("line", line, text, rows);
    }

    private static double weight(String unit, int place, String text, RowChoices rows) {
        if (!isNumber(text)) {
            throw fault(unit, place, "the weight " + Words.quoted(text) + " is not a number.");
        }
        double weight = rows.negatives().apply(Double.parseDouble(text));
        if (weight < 0 || Double.isInfinite(weight)) {
            String what = weight < 0 ? RowChoices.Negatives.REFUSAL : "is too large.";
            throw fault(unit, place, "the weight " + Words.quoted(text) + " " + what);
        }
        return weight;
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Refuses a second node of one id, which would be joined with the first. */
    void declare(int line, String id) {
        if (!declared.add(id)) {
            throw fault(unit, line, "two nodes have the id " + Words.quoted(id) + ".");
        }
        edges.node(id);
    }

    boolean isDeclared(String id) {
        return declared.contains(id);
    }

    /**
     * Whether an attribute bears on the network. A reader keeps no other default, since copying them all to each edge
     * would take quadratic time.
     */
    boolean uses(String name, String value) {
        if (numeric.size() < MOST_NAMES && !numeric.contains(name) && isNumber(value.strip())) {
            numeric.add(name);
        }
        return name.equalsIgnoreCase(chosen) || selectedBy.contains(name);
    }

    void add(int line, String source, String target, Arrows.Heads heads, Map<String, String> attributes) {
        arrows.follow(line, source, target, heads, (from, to) -> add(line, from, to, attributes));
    }

    void label(String id, String label) {
        edges.label(id, label);
    }

    void add(int line, String source, String target, Map<String, String> attributes) {
        if (source.isEmpty() || target.isEmpty()) {
            throw fault(unit, line, "the edge has no " + (source.isEmpty() ? "source." : "target."));
        }
        UnaryOperator<String> cells = name -> attributes.getOrDefault(name, "").strip();
        if (!selection.keeps(line, cells, attributes.keySet())) {
            return;
        }
        String value = chosenAmong(attributes);
        anyWeighed |= value != null;
        firstUnweighed = value == null && firstUnweighed == 0 ? line : firstUnweighed;
        double weight = value == null ? 1 : weight(unit, line, value.strip(), rows);
        if (weight == 0) {
            zeroWeights.add(line);
        }
        edges.add(source, target, weight, selection.stamp(line, cells));
    }

    private @Nullable String chosenAmong(Map<String, String> attributes) {
        String value = null;
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            if (uses(attribute.getKey(), attribute.getValue())
                    && attribute.getKey().equalsIgnoreCase(chosen)
                    && (value == null || attribute.getKey().equals(chosen))) {
                value = attribute.getValue();
            }
        }
        return value;
    }

    private static Failure fault(String unit, int place, String message) {
        return Failure.input(unit + " " + place + ": " + message);
    }

    Reading reading(String format, List<String> formatNotes) {
        List<String> notes = new ArrayList<>(formatNotes);
        notes.addAll(arrows.notes());
        notes.addAll(Tally.notes(zeroWeights));
        notes.addAll(selection.notes());
        edges.markSelected(selection.filteredCount(), selection.parts());
        selectedBy.forEach(numeric::remove);
        String numbers = Words.quoted(List.copyOf(numeric));
        if (chosen == null) {
            if (!numeric.isEmpty()) {
                notes.add("Not used: " + numbers + ". To weigh the edges by an attribute, use --weight.");
            }
            return edges.reading(false, format + selection.remark(), notes);
        }
        if (!anyWeighed && selection.filteredCount() == 0) {
            throw Failure.input("no edge has an attribute " + Words.quoted(chosen) + " for --weight."
                    + (numeric.isEmpty() ? "" : " Those that hold numbers are " + numbers + "."));
        }
        if (firstUnweighed > 0 && !weightHasDefault) {
            throw fault(unit, firstUnweighed, "the edge has no " + Words.quoted(chosen) + " for --weight.");
        }
        return edges.reading(true, format + ", weighted by " + Words.quoted(chosen) + selection.remark(), notes);
    }

    /** Programs write numbers in one way, and their files are read in one pass. */
    private static final class AttributeCells implements Cells {
        @Override
        public void scan(Predicate<String> until) {}

        @Override
        public @Nullable Number number(String cell) {
            if (cell.matches("-?\\d{1,18}")) {
                return Long.valueOf(cell);
            }
            return isNumber(cell) ? Double.valueOf(cell) : null;
        }
    }
}
