package org.directedhierarchy.cli.serve.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.database.internal.LoadMark;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.file.NetworkFile;
import org.jspecify.annotations.Nullable;

/** A hash of a network as it is loaded. It is stored in data folders, so it must not change. */
public final class Fingerprint {
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    private Fingerprint(String type, String weightProperty, Collection<String> names) {
        add(type);
        add(weightProperty);
        names.forEach(this::add);
    }

    public static String of(NetworkFile file, Loader loader) {
        EdgeList edges = file.edges();
        Fingerprint print =
                new Fingerprint(loader.type(), file.weighted() ? loader.weightProperty() : "", edges.names());
        for (int edge = 0; edge < edges.size(); edge++) {
            print.add(edges.source(edge), edges.target(edge), edges.weight(edge), edges.time(edge));
        }
        return print.finish();
    }

    public static boolean isOne(String text) {
        return text.matches("\\p{XDigit}{64}");
    }

    /** Marks the label's relationships of the loader's type, and their ends, if they are just what has this hash. */
    public static boolean markIfStored(String fingerprint, Loader loader, Cypher database) {
        String label = Cypher.name(loader.label());
        String match = "MATCH (a:" + label + ")-[r:" + Cypher.name(loader.type()) + "]->(b:" + label + ") ";
        List<Map<String, Object>> rows = database.rows(
                match + "RETURN a.name AS a, b.name AS b, r[$weight] AS weight, r[$time] AS time ORDER BY id(r)",
                Map.of("weight", loader.weightProperty(), "time", loader.timeProperty()));
        Map<String, Integer> numbers = new LinkedHashMap<>();
        ToIntFunction<@Nullable Object> number =
                name -> numbers.computeIfAbsent(String.valueOf(name), next -> numbers.size());
        rows.forEach(row ->
                Stream.of("a", "b").forEach(end -> numbers.putIfAbsent(String.valueOf(row.get(end)), numbers.size())));
        boolean weighted = rows.stream().anyMatch(row -> row.get("weight") != null);
        Fingerprint print = new Fingerprint(loader.type(), weighted ? loader.weightProperty() : "", numbers.keySet());
        for (Map<String, Object> row : rows) {
            double weight = row.get("weight") instanceof Double stored ? stored : 1;
            print.add(number.applyAsInt(row.get("a")), number.applyAsInt(row.get("b")), weight, row.get("time"));
        }
        if (!print.finish().equals(fingerprint)) {
            return false;
        }
        database.rows(
                match + "CALL (a, r, b) { SET " + LoadMark.on("a") + ", " + LoadMark.on("r") + ", " + LoadMark.on("b")
                        + " } IN TRANSACTIONS",
                Map.of());
        return true;
    }

    private void add(int source, int target, double weight, @Nullable Object time) {
        digest.update(ByteBuffer.allocate(16)
                .putInt(source)
                .putInt(target)
                .putDouble(weight)
                .flip());
        if (time != null) {
            add(time.toString());
        }
    }

    private void add(String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    private String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
