package org.directedhierarchy.cli.analyze;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A CSV row for each node, safe to open in a spreadsheet. */
final class NodeTable {
    private static final Pattern FORMULA_START = Pattern.compile("\\s*[-=+@\uFF0D\uFF1D\uFF0B\uFF20]|[\\t\\r\\n]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");
    // Where a spreadsheet takes semicolons or tabs for the delimiter, a cell may also start after one.
    private static final Pattern FORMULA_INSIDE = Pattern.compile("([;\\t\\r\\n][ \"]*)(?=[-=+@])");

    private NodeTable() {}

    static String of(List<Position> nodes, List<Position> compared) {
        Map<String, Position> comparedById = compared.stream().collect(Collectors.toMap(Position::id, node -> node));
        // Excel needs the byte-order mark to read UTF-8, and many scripts trip over one, so only accents bring it.
        boolean ascii = nodes.stream().allMatch(node -> node.name().chars().allMatch(character -> character < 128));
        StringBuilder text = new StringBuilder(ascii ? "" : "\uFEFF");
        try (CSVPrinter csv =
                CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(text)) {
            csv.printRecord("name", "level", "phase", "cluster", "comparePhase", "compareCluster");
            for (Position node : nodes) {
                Optional<Position> other = Optional.ofNullable(comparedById.get(node.id()));
                csv.printRecord(
                        inert(node.name()),
                        node.level(),
                        node.phase(),
                        node.cluster(),
                        other.map(Position::phase).orElse(null),
                        other.map(Position::cluster).orElse(null));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A leading apostrophe makes a spreadsheet take a cell as text. */
    private static String inert(String name) {
        boolean formula = FORMULA_START.matcher(name).lookingAt()
                && !NEGATIVE_NUMBER.matcher(name).matches();
        return (formula ? "'" : "") + FORMULA_INSIDE.matcher(name).replaceAll("$1'");
    }
}
