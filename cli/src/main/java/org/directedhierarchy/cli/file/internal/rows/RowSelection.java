package org.directedhierarchy.cli.file.internal.rows;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.directedhierarchy.cli.file.internal.DecimalMark;
import org.directedhierarchy.cli.file.internal.RowChoices;
import org.directedhierarchy.cli.file.internal.Stamp;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.message.Vocabulary;
import org.directedhierarchy.selection.internal.Filter;
import org.directedhierarchy.selection.internal.Subject;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * {@code --where} and {@code --time}, for a table's rows or a graph's edges. A cell is only text, so it is read as
 * whatever its conditions compare it with. An empty one is null.
 */
public final class RowSelection {
    private final @Nullable String timeName;
    private final @Nullable String partName;
    private final Filter filter;
    private final Map<String, Column> columns = new HashMap<>();
    private final Set<String> parts = new HashSet<>();
    private @Nullable Time firstTime;
    private long filteredCount;

    private record Column(Cells cells, TimeColumn times, List<Object> literals, boolean comparesIsoText) {}

    /** Takes the cells of each of {@link RowChoices#columns}. */
    public RowSelection(RowChoices choices, Function<String, Cells> cellsOf) {
        timeName = choices.time();
        partName = choices.by();
        filter = new Filter(choices.where(), SelectionKeys.RELATIONSHIP_FILTER.term(), "edge");
        for (String name : choices.columns()) {
            Cells cells = cellsOf.apply(name);
            // One literal of each type is enough to tell how to read a cell.
            Map<Class<?>, Object> literals = new LinkedHashMap<>();
            choices.where().stream()
                    .filter(condition -> condition.property().equals(name))
                    .flatMap(condition -> condition.literals().stream())
                    .forEach(literal -> literals.putIfAbsent(literal.getClass(), literal));
            boolean isoText = literals.get(String.class) instanceof String text
                    && text.contains("-")
                    && IsoText.parse(text) != null;
            columns.put(
                    name,
                    new Column(
                            cells,
                            new TimeColumn(cells, choices.dateOrder()),
                            List.copyOf(literals.values()),
                            isoText));
        }
    }

    /**
     * Whether a row passes {@code --where}.
     *
     * @param row gives each named cell, which is empty if the row lacks it
     * @param names of the cells that it has
     */
    public boolean keeps(int line, UnaryOperator<String> row, Collection<String> names) {
        boolean kept = columns.isEmpty()
                || filter.keeps(new Subject() {
                    @Override
                    public @Nullable Object property(String name) {
                        String cell = row.apply(name);
                        return cell.isEmpty() ? null : typed(line, cell, column(name));
                    }

                    @Override
                    public Collection<String> propertyNames() {
                        return names;
                    }

                    @Override
                    public String describe() {
                        return "line " + line;
                    }
                });
        filteredCount += kept ? 0 : 1;
        if (kept && partName != null) {
            parts.add(row.apply(partName));
        }
        return kept;
    }

    /** The values of {@code --by} in the rows that passed, whether or not those were edges. */
    public Set<String> parts() {
        return parts;
    }

    /** How many rows have not passed. */
    public long filteredCount() {
        return filteredCount;
    }

    public Stamp stamp(int line, UnaryOperator<String> row) {
        return timeName == null && partName == null
                ? Stamp.NONE
                : new Stamp(time(line, row), partName == null ? null : row.apply(partName), 0);
    }

    private @Nullable Time time(int line, UnaryOperator<String> row) {
        if (timeName == null) {
            return null;
        }
        String cell = row.apply(timeName);
        if (cell.isEmpty()) {
            throw Failure.atLine(
                    line,
                    "the time in " + Words.quoted(timeName)
                            + " is missing. Complete it, or leave such rows out with --where '"
                            + Words.name(timeName.matches("\\p{L}\\w*") ? timeName : "`" + timeName + "`")
                            + " IS NOT NULL'.");
        }
        Time time = column(timeName).times().read(line, cell);
        if (time == null) {
            throw Failure.atLine(
                    line,
                    "the time " + Words.quoted(cell) + " is neither a number nor a date"
                            + column(timeName).times().remark().replace(" as dates", "")
                            + ". Write it as 2024-01-31 or 2024-01-31T13:05:00Z.");
        }
        firstTime = firstTime == null ? time : firstTime;
        if (time.isNumber() != firstTime.isNumber()) {
            throw Failure.atLine(
                    line,
                    "the time " + Words.quoted(cell) + " is a "
                            + (time.isNumber()
                                    ? "number, but those above are dates."
                                    : "date, but those above are numbers.")
                            + " Times are all numbers, or all dates.");
        }
        return time;
    }

    /** Words for the description of the file, once it is read. */
    public String remark() {
        return timeName == null
                ? ""
                : ", timed by " + Words.quoted(timeName)
                        + column(timeName).times().remark();
    }

    /** Ends the reading. Throws a {@link Failure} for a condition on what no row has. */
    public List<String> notes() {
        Vocabulary where = term -> Optional.of("--where");
        try {
            return filter.finish().texts(where);
        } catch (InputException unknown) {
            throw Failure.input(unknown.diagnostic().text(where));
        }
    }

    private Column column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    private static Object typed(int line, String cell, Column column) {
        for (Object literal : column.literals()) {
            Object value = null;
            if (literal instanceof Number) {
                value = column.cells().number(cell);
            } else if (literal instanceof Boolean && cell.matches("(?i)true|false")) {
                value = Boolean.valueOf(cell);
            } else if (literal instanceof Temporal) {
                value = as(literal, column.times().read(line, cell));
            } else if (column.comparesIsoText() && (DecimalMark.isWhole(cell) || IsoText.parse(cell) == null)) {
                // Compared as they stand, 31/01/2024 and '2024-02-01' would silently be in the wrong order.
                value = Objects.toString(column.times().read(line, cell), null);
            }
            if (value != null) {
                return value;
            }
        }
        return cell;
    }

    private static @Nullable Object as(Object literal, @Nullable Time time) {
        if (time == null || time.isNumber()) {
            return null;
        }
        if (literal instanceof ZonedDateTime zoned) {
            return time.utc().atZone(ZoneOffset.UTC).withZoneSameInstant(zoned.getZone());
        }
        return literal instanceof LocalDate ? time.utc().toLocalDate() : time.utc();
    }
}
