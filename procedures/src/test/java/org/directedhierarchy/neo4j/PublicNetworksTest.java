package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.directedhierarchy.testing.TestDatabase.select;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published and independently computed results on public networks, through Cypher. */
class PublicNetworksTest {
    static final List<String> TABLE = List.of(
            "florida-bay",
            "influence",
            "us-migration",
            "us-input-output",
            "world-trade",
            "reachability",
            "flights",
            "c-elegans",
            "yeast",
            "political-blogs",
            "shopping-basket",
            "venues",
            "word-adjacency");

    /** Table 1 of Gong, Higham and Zygalakis, which prints three digits. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            florida-bay,     3,  1.17e1
            influence,       4,  1.72e1
            us-migration,    6,  5.03e2
            us-input-output, 6,  5.67e1
            world-trade,     6,  2.02e1
            reachability,    6,  4.66e4
            flights,         6,  7.22e3
            c-elegans,       6, -4.74e2
            yeast,           3, -6.46e4
            political-blogs, 5, -3.42e4
            shopping-basket, 6, -1.35e2
            venues,          6, -1.82e1
            word-adjacency,  6, -8.21e2
            """)
    void compareGivesThePapersPrintedFigures(String network, long clusterCount, BigDecimal logRatio) {
        Row row = row("compare.stats", network, "component", "AUTO", "gammaFit", "GRID");

        assertThat(row.integer("clusterCount")).isEqualTo(clusterCount);
        assertThat(BigDecimal.valueOf(row.number("logLikelihoodRatio")).round(new MathContext(3)))
                .isEqualByComparingTo(logRatio);
    }

    @ParameterizedTest
    @FieldSource("TABLE")
    void compareAgreesWithADenseComputationOfThePapersTable(String network) throws IOException {
        JsonNode expected = expected("table.json", network);
        for (String fit : List.of("GRID", "MLE")) {
            Row row = row("compare.stats", network, "component", "AUTO", "gammaFit", fit);

            assertThat(row.text("component"))
                    .isEqualTo(expected.get("component").asText());
            assertCounts(row, expected);
            assertThat(row.integer("clusterCount"))
                    .isEqualTo(expected.get(fit).get("clusterCount").asLong());
            for (String column : List.of("logLikelihoodRatio", "periodicLogLikelihood", "linearLogLikelihood")) {
                assertClose(row, expected.get(fit), column, 1e-6);
            }
            assertClose(row, expected.get(fit), "periodicGamma", 1e-3);
            assertClose(row, expected.get(fit), "linearGamma", 1e-3);
            assertClose(row, expected, "incoherence", 1e-8);
            assertThat(row.text("preferredModel"))
                    .isEqualTo(expected.get(fit).get("logLikelihoodRatio").asDouble() > 0 ? "PERIODIC" : "LINEAR");
        }
    }

    @ParameterizedTest
    @FieldSource("TABLE")
    void everyNodeOfTheTableHasItsLevelAndPhase(String network) throws IOException {
        JsonNode expected = expected("table.json", network);
        List<Map<String, String>> nodes = PublicData.rows("expected/" + network + ".nodes.csv");
        Map<String, Row> found = byName("compare.stream", network, "component", "AUTO", "gammaFit", "GRID");
        double firstPhase = found.get(nodes.get(0).get("node")).number("phase");

        assertThat(found).hasSameSizeAs(nodes);
        for (Map<String, String> node : nodes) {
            Row row = found.get(node.get("node"));
            double gap = row.number("phase") - firstPhase - Double.parseDouble(node.get("phase"));
            assertThat(row.number("level")).isCloseTo(Double.parseDouble(node.get("level")), within(1e-7));
            assertThat(Math.IEEEremainder(gap, 2 * Math.PI))
                    .as(node.get("node"))
                    .isCloseTo(0, within(1e-5));
        }
        int k = expected.get("published").get("clusterCount").asInt();
        Row magnetic = row("magnetic.stats", network, "component", "AUTO", "clusterCount", k);
        assertClose(magnetic, expected, "eigenvalue", 1e-6);
        assertClose(magnetic, expected, "frustration", 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ythan", "faculty-hiring", "us-input-output-weighted", "email", "wiki-vote", "gnutella"})
    void trophicAgreesOnTheOtherNetworks(String network) throws IOException {
        JsonNode expected = expected("others.json", network);
        String weight = expected.get("weighted").asBoolean() ? "weight" : null;

        Row row = row("trophic.stats", network, "relationshipWeightProperty", weight);

        assertCounts(row, expected);
        assertClose(row, expected, "incoherence", 1e-9);
        assertThat(row.get("levelDistribution").get("max").asDouble())
                .isCloseTo(expected.get("topLevel").asDouble(), within(1e-7));
    }

    @Test
    void levelsAreSpringRankUpsideDown() {
        Map<String, Row> found = byName("trophic.stream", "faculty-hiring", "relationshipWeightProperty", "weight");
        double top = found.values().stream()
                .mapToDouble(row -> row.number("level"))
                .max()
                .orElseThrow();

        assertThat(PublicData.rows("expected/faculty-hiring.springrank.csv"))
                .hasSize(found.size())
                .allSatisfy(node -> assertThat(top - found.get(node.get("node")).number("level"))
                        .isCloseTo(Double.parseDouble(node.get("springrank")), within(0.003)));
    }

    @Test
    void ythanHasTheToolboxsIncoherenceWhenSelfLoopsCount() {
        Row row = row("trophic.stats", "ythan", "selfLoops", "KEEP");

        assertThat(row.number("incoherence")).isCloseTo(0.083452, within(1e-6));
        assertThat(row.integer("selfLoopCount")).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"wiki-vote, 0.3017, 0.2365, 0.2356", "gnutella, 0.4333, 0.3116, 0.2272", "email, 0.2385, 0.2056, 0.2036"
    })
    void regularisingAndRefiningLowerTheFrustration(String network, double plain, double regularized, double refined) {
        assertThat(frustration(network, "NONE", false)).isCloseTo(plain, within(0.00005));
        assertThat(frustration(network, "REGULARIZED", false)).isCloseTo(regularized, within(0.00005));
        assertThat(frustration(network, "REGULARIZED", true)).isLessThanOrEqualTo(refined + 0.0005);
    }

    @Test
    void aLocalisedEigenvectorIsWarnedOf() {
        assertThat(row("magnetic.stats", "wiki-vote").warnings()).anyMatch(text -> text.contains("REGULARIZED"));
    }

    @Test
    void compareSendsSparseNetworksToDetect() {
        assertThat(row("compare.stats", "yeast").warnings()).anyMatch(text -> text.contains("hierarchy.detect"));
        assertThat(row("compare.stats", "reachability").warnings()).noneMatch(text -> text.contains("detect"));
    }

    @Test
    void floridaBayHasSixDownwardAndTwoBackwardEdges() {
        List<Row> climbs = rows("trophic.relationships", "florida-bay", "component", "STRONG");
        List<Row> turns = rows("magnetic.relationships", "florida-bay", "component", "STRONG", "clusterCount", 3);

        assertThat(climbs)
                .hasSize(28)
                .filteredOn(row -> row.get("backward").asBoolean())
                .hasSize(6);
        assertThat(turns)
                .hasSize(28)
                .filteredOn(row -> row.get("backward").asBoolean())
                .hasSize(2);
        assertThat(row("trophic.stats", "florida-bay", "component", "STRONG").integer("downwardRelationships"))
                .isEqualTo(6);
        assertThat(row("magnetic.stats", "florida-bay", "component", "STRONG", "clusterCount", 3)
                        .integer("backwardRelationships"))
                .isEqualTo(2);
        assertThat(climbs.stream().mapToDouble(row -> row.number("cost")).sum() / 28)
                .isCloseTo(0.752018299406201, within(1e-9));
        assertThat(turns.stream().mapToDouble(row -> row.number("cost")).sum())
                .isCloseTo(13.96592016159282, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"ythan, 0.98", "florida-bay, 0.99", "wiki-vote, 0.93", "faculty-hiring, 0.87", "gnutella, 0.76"})
    void detectFindsTheKnownLadders(String network, double accuracy) {
        Row row = row("detect.stats", network, "relationshipWeightProperty", weightOf(network));

        assertThat(row.text("structure")).isEqualTo("LINEAR");
        assertThat(row.number("linearAccuracy")).isCloseTo(accuracy, within(0.03));
    }

    private static String weightOf(String network) {
        return network.equals("faculty-hiring") ? "weight" : null;
    }

    private static double frustration(String network, String normalization, boolean refine) {
        return row("magnetic.stats", network, "normalization", normalization, "refine", refine)
                .number("normalizedFrustration");
    }

    private static List<Row> rows(String procedure, String network, Object... more) {
        return TestDatabase.with(network)
                .rows("CALL hierarchy." + procedure + "($config)", "config", select(network, more));
    }

    private static Row row(String procedure, String network, Object... more) {
        Row row = rows(procedure, network, more).get(0);
        assertThat(row.get("didConverge").asBoolean()).isTrue();
        return row;
    }

    private static Map<String, Row> byName(String procedure, String network, Object... more) {
        return rows(procedure, network, more).stream()
                .collect(Collectors.toMap(row -> row.get("node").get("name").asString(), row -> row));
    }

    private static JsonNode expected(String file, String network) throws IOException {
        return new ObjectMapper()
                .readTree(PublicData.file("expected/" + file).toFile())
                .get(network);
    }

    private static void assertCounts(Row row, JsonNode expected) {
        assertThat(row.integer("nodeCount")).isEqualTo(expected.get("nodeCount").asLong());
        assertThat(row.integer("relationshipCount"))
                .isEqualTo(expected.get("relationshipCount").asLong());
    }

    private static void assertClose(Row row, JsonNode expected, String column, double relative) {
        assertThat(row.number(column))
                .as(column)
                .isCloseTo(expected.get(column).asDouble(), withinPercentage(100 * relative));
    }
}
