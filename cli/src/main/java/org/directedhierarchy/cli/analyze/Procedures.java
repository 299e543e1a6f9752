package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;

/** The plugin's procedures, called on one subgraph. */
final class Procedures {
    static final String CLUSTER_COUNTS_KEY = "clusterCounts";

    private static final String WEIGHT_KEY = "relationshipWeightProperty";
    private static final String NODE = " RETURN elementId(node) AS id, toStringOrNull(node[$caption]) AS name, ";

    private final Cypher database;
    private final Progress progress;
    private final Map<String, Object> unweighted;
    private final Map<String, Object> weighted;
    private final String caption;
    // Marks our queries among all that the server runs.
    private final String tag = " // " + UUID.randomUUID();

    Procedures(
            Cypher database, Progress progress, Map<String, Object> config, Optional<String> weight, String caption) {
        this.database = database;
        this.progress = progress;
        this.unweighted = config;
        this.weighted =
                weight.map(property -> with(config, WEIGHT_KEY, property)).orElse(config);
        this.caption = caption;
    }

    Findings findings() {
        Stats detect = stats("Detecting", "detect", weighted);
        Stats compare = stats("Comparing", "compare", unweighted);
        // Without a cycle detect adds nothing to the levels, and trophic finds those far sooner.
        List<Position> nodes = detect.text("structure").equals("PERIODIC")
                ? positions("detect", "level, phase, cluster", weighted)
                : positions("trophic", "level", without(weighted, CLUSTER_COUNTS_KEY));
        return new Findings(detect, compare, nodes, weighted.containsKey(WEIGHT_KEY));
    }

    List<Position> comparePositions() {
        return positions("compare", "level, phase, cluster", unweighted);
    }

    String report(Optional<String> title) {
        Map<String, Object> captioned = with(weighted, "captionProperty", caption);
        Map<String, Object> config =
                title.map(text -> with(captioned, "title", text)).orElse(captioned);
        String query = "CALL hierarchy.report($config) YIELD html RETURN html";
        return String.valueOf(row("Drawing", query, config).get("html"));
    }

    private Stats stats(String step, String analysis, Map<String, Object> config) {
        return new Stats(row(step, "CALL hierarchy." + analysis + ".stats($config)", config));
    }

    private Map<String, Object> row(String step, String query, Map<String, Object> config) {
        progress.step(step, this::status);
        return database.rows(query + tag, Map.of("config", config)).get(0);
    }

    /** The stats rows tell whether the solvers converged, so a stream need not fail on it. */
    private List<Position> positions(String analysis, String columns, Map<String, Object> config) {
        progress.step("Placing", this::status);
        List<Position> positions = new ArrayList<>();
        database.run(
                "CALL hierarchy." + analysis + ".stream($config) YIELD node, " + columns + NODE + columns + tag,
                Map.of("config", with(config, "allowUnconverged", true), "caption", caption),
                row -> positions.add(Position.of(row)));
        return positions;
    }

    private String status() {
        String query = "SHOW TRANSACTIONS YIELD currentQuery, statusDetails WHERE currentQuery ENDS WITH $tag"
                + " RETURN statusDetails";
        try {
            return database.rows(query, Map.of("tag", tag)).stream()
                    .map(row -> Objects.toString(row.get("statusDetails"), ""))
                    .findFirst()
                    .orElse("");
        } catch (Failure notAllowed) {
            return "";
        }
    }

    private static Map<String, Object> with(Map<String, Object> config, String key, Object value) {
        Map<String, Object> more = new HashMap<>(config);
        more.put(key, value);
        return more;
    }

    private static Map<String, Object> without(Map<String, Object> config, String key) {
        Map<String, Object> fewer = new HashMap<>(config);
        fewer.remove(key);
        return fewer;
    }
}
