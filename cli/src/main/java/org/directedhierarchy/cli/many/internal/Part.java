package org.directedhierarchy.cli.many.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;

/**
 * One of many networks. Its edges are gathered only when its turn comes.
 *
 * @param size about how many edges it has
 * @param file empty for a period in which nothing happened
 * @param keys that select it, beside the command's own
 */
public record Part(String name, long size, Supplier<Optional<NetworkFile>> file, Map<String, Object> keys) {
    static final int MOST = 20_000;
    private static final int BYTES_PER_EDGE = 10;

    /** They go by their names, or by their paths if two share a name. */
    public static List<Part> ofFiles(List<Path> paths, Function<Path, NetworkFile> reader) {
        checkCount(paths.size(), "The files are");
        boolean namesDiffer = paths.stream().map(Path::getFileName).distinct().count() == paths.size();
        return paths.stream()
                .map(path -> new Part(
                        String.valueOf(namesDiffer ? path.getFileName() : path),
                        path.toFile().length() / BYTES_PER_EDGE,
                        () -> Optional.of(reader.apply(path)),
                        Map.of()))
                .toList();
    }

    /** One for each value in the column of {@code --by}, in the order of names. */
    public static List<Part> ofValues(NetworkFile whole) {
        checkCount(whole.edges().parts().size(), "--by gives");
        Map<String, IntStream.Builder> edges = new HashMap<>();
        whole.edges().parts().forEach(part -> edges.put(part, IntStream.builder()));
        for (int edge = 0; edge < whole.edges().size(); edge++) {
            Objects.requireNonNull(edges.get(whole.edges().part(edge))).add(edge);
        }
        return edges.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NodeNumbering.BY_NAME))
                .map(part -> {
                    int[] own = part.getValue().build().toArray();
                    return new Part(
                            part.getKey(),
                            own.length,
                            () -> Optional.of(
                                    only(whole, own).orElseThrow(() -> Failure.input("No edge comes of its rows."))),
                            Map.of());
                })
                .toList();
    }

    static Optional<NetworkFile> only(NetworkFile whole, int[] edges) {
        return edges.length == 0
                ? Optional.empty()
                : Optional.of(new NetworkFile(
                        whole.path(), whole.edges().only(IntStream.of(edges)), whole.weighted(), "", List.of()));
    }

    static void checkCount(int count, String cause) {
        if (count > MOST) {
            throw Failure.input(cause + " more than " + Amounts.count(MOST, "network") + ", which is the limit.");
        }
    }
}
