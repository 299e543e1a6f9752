package org.directedhierarchy.cli.serve.internal;

import java.util.Map;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Loader;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.terminal.Failure;

/**
 * Queries to try on what was loaded. Each stands under a line of its own, since Neo4j Browser shows no results for several
 * that are pasted together.
 */
public final class Suggestions {
    /** The verdict on more edges than this would hold up the start. */
    private static final int MOST_JUDGED = 100_000;

    private Suggestions() {}

    /** In a log, every step counts. */
    public static String of(NetworkFile file, Loader loader, boolean isLog, Cypher database) {
        String keys = keys(loader)
                + (file.weighted() ? ", relationshipWeightProperty: " + Cypher.literal(loader.weightProperty()) : "")
                + (isLog && !file.weighted() ? ", aggregation: 'COUNT'" : "");
        if (file.hasScores()) {
            keys += ", scoreProperties: ['" + String.join("', '", Loader.SCORES) + "']"
                    + (file.edges().host(0) == 0 ? "" : ", homeAdvantage: true");
            return query(
                            "Who is best?",
                            "ranking.stream",
                            keys,
                            "node, place, rating, placeLow, placeHigh RETURN place, node.name AS name, round(rating, 3) AS rating, placeLow, placeHigh")
                    + answer("How far can that be trusted?", "ranking.stats", keys, "accuracy", "homeAdvantage");
        }
        return verdict(keys)
                + drawing(file.edges().size() <= MOST_JUDGED && isRing(keys, database) ? "cycles" : "trophic", keys);
    }

    public static String ofSamples(Loader ladder, Loader ring) {
        return verdict(keys(ladder)) + drawing("trophic", keys(ladder)) + drawing("cycles", keys(ring));
    }

    private static boolean isRing(String keys, Cypher database) {
        try {
            return !database.rows(
                            "CALL hierarchy.detect.stats({" + keys
                                    + "}) YIELD structure, cycleCount WHERE structure = 'PERIODIC' AND cycleCount > 0 RETURN 1",
                            Map.of())
                    .isEmpty();
        } catch (Failure refusal) {
            return false; // The server must still start, and the suggested verdict gives the reason.
        }
    }

    private static String keys(Loader loader) {
        return "nodeLabels: " + Cypher.literal(loader.label()) + ", relationshipTypes: "
                + Cypher.literal(loader.type());
    }

    private static String verdict(String keys) {
        return answer("What shape is it?", "detect.stats", keys, "structure", "explanation");
    }

    private static String drawing(String analysis, String keys) {
        return query(
                analysis.equals("cycles") ? "Draw a ring:" : "Draw the levels:",
                analysis + ".summary",
                keys + ", minShare: 0.1",
                "nodes, relationships, warnings");
    }

    /** As one map, since Neo4j Browser wraps long text only there. */
    private static String answer(String question, String procedure, String keys, String first, String second) {
        return query(
                question,
                procedure,
                keys,
                "%1$s, %2$s, warnings RETURN {%1$s: %1$s, %2$s: %2$s, warnings: warnings} AS answer"
                        .formatted(first, second));
    }

    private static String query(String heading, String procedure, String keys, String columns) {
        return "\n  " + heading + "\n    CALL hierarchy." + procedure + "({" + keys + "}) YIELD " + columns + ";\n";
    }
}
