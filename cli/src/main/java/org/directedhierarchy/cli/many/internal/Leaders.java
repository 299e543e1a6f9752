package org.directedhierarchy.cli.many.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.changes.internal.Shifts;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.output.Few;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.work.Work;

/** Follows each node's level or rating through the periods, and picks those that were most often near the top. */
final class Leaders implements AutoCloseable {
    private static final int MOST = 8;

    private final Spool spool = new Spool();
    private final Map<String, Integer> numbers = new HashMap<>();
    /** The sum of 1 / place. */
    private final Map<String, Double> standing = new HashMap<>();

    private Map<String, Double> before = Map.of();
    private String measure = "level";
    private int periodCount;

    /** A node's value in each period, or NaN where it has none. */
    record Line(String name, double[] values) {}

    void add(CsvTable nodes) {
        measure = nodes.columns().contains("rating") ? "rating" : measure;
        List<? extends Map<String, ?>> rows =
                nodes.rows().stream().filter(row -> row.get(measure) != null).toList();
        List<String> names =
                rows.stream().map(row -> String.valueOf(row.get("name"))).toList();
        double[] values = rows.stream()
                .mapToDouble(row -> ((Number) Objects.requireNonNull(row.get(measure))).doubleValue())
                .toArray();
        // Ratings and Levine's levels have a zero of their own.
        if (measure.equals("level") && !nodes.columns().contains("omnivory")) {
            double[] earlier = names.stream()
                    .mapToDouble(name -> before.getOrDefault(name, Double.NaN))
                    .toArray();
            IntStream.range(0, values.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            node -> String.valueOf(rows.get(node).get("componentId"))))
                    .values()
                    .forEach(component -> Shifts.shiftLevels(
                            values,
                            earlier,
                            component.stream().mapToInt(node -> node).toArray()));
        }
        before = rows.isEmpty() ? before : new HashMap<>();
        StringBuilder text = new StringBuilder();
        int place = 0;
        for (int node : Order.by(Arrays.stream(values).map(value -> -value).toArray(), Work.sequential())) {
            before.put(names.get(node), values[node]);
            standing.merge(names.get(node), 1.0 / ++place, Double::sum);
            text.append(numbers.computeIfAbsent(names.get(node), first -> numbers.size()) + " " + periodCount + " "
                    + values[node] + "\n");
        }
        spool.add(text);
        periodCount++;
    }

    /** "level" or "rating". */
    String measure() {
        return measure;
    }

    /** The foremost first. */
    List<Line> lines() {
        Map<String, Line> lines = new LinkedHashMap<>();
        for (String name : Few.first(
                MOST,
                List.copyOf(standing.keySet()),
                Comparator.<String, Double>comparing(standing::get).reversed().thenComparing(NodeNumbering.BY_NAME))) {
            lines.put(
                    String.valueOf(numbers.get(name)),
                    new Line(
                            name,
                            DoubleStream.generate(() -> Double.NaN)
                                    .limit(periodCount)
                                    .toArray()));
        }
        try (Stream<String> all = Files.lines(spool.file())) {
            all.map(line -> line.split(" ", -1))
                    .forEach(cells -> Optional.ofNullable(lines.get(cells[0]))
                            .ifPresent(
                                    line -> line.values()[Integer.parseInt(cells[1])] = Double.parseDouble(cells[2])));
        } catch (IOException e) {
            throw Failure.cannot("read", spool.file(), e);
        }
        return List.copyOf(lines.values());
    }

    @Override
    public void close() {
        spool.close();
    }
}
