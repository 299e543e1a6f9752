package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;

class ReportProcedureTest {
    @Test
    void showsFloridaBayAsThePaperDoes() {
        Map<String, Object> config = TestDatabase.select("florida-bay", "component", "STRONG", "gammaFit", "GRID");
        assertThat(html(TestDatabase.with("florida-bay"), config))
                .contains(
                        "florida-bay (largest strong component)",
                        "periodic model with 3 stages, with a log ratio of 11.70",
                        "Downward: 6 edges",
                        "Backward: 2 edges",
                        "Predatory Gastropods");
    }

    @Test
    void leadsWithTheVerdictAndItsPicture() {
        Database db = Examples.withSamples(TestDatabase.empty());
        assertThat(html(db, Map.of("nodeLabels", "Species")))
                .containsSubsequence("<h1>The flow is a ladder", "<h2>Nodes by level", "<h2>Nodes round the circle");
        assertThat(html(db, Map.of("nodeLabels", "Crop", "relationshipWeightProperty", "plots", "title", "Allotments")))
                .containsSubsequence(
                        "Allotments",
                        "<h1>The flow is a cycle of 4 stages",
                        "<h2>The cycle: 44 nodes",
                        "<details>",
                        "<h2>Nodes by level");
    }

    @Test
    void isTheSamePageAtAnyConcurrency() {
        Database db = Examples.withSamples(TestDatabase.empty());
        assertThat(html(db, Map.of("nodeLabels", "Crop", "concurrency", 1)))
                .isEqualTo(html(db, Map.of("nodeLabels", "Crop", "concurrency", 3)));
    }

    @Test
    void namesNodesByTheCaptionPropertyAndRefusesAnUnknownOne() {
        Database db = TestDatabase.empty();
        db.rows("CREATE (:N {code: 'first'})-[:R]->(:N {code: 22})-[:R]->(:N)");
        assertThat(html(db, Map.of("captionProperty", "code", "clusterCounts", 2)))
                .contains(">first<", ">22<", ">#");
        assertThat(db.error("CALL hierarchy.report({captionProperty: 'coed'})")).contains("`coed`", "`code`");
    }

    @Test
    void neverHidesThatASolverDidNotConverge() {
        Database db = TestDatabase.empty().create("N", "R", Graphs.connected(300, 900, 1));
        assertThat(db.error("CALL hierarchy.report({maxIterations: 1})")).contains("did not converge");
        assertThat(html(db, Map.of("maxIterations", 1, "allowUnconverged", true)))
                .containsSubsequence("did not converge", "<figure>");
    }

    static String html(Database db, Map<String, Object> config) {
        return db.row("CALL hierarchy.report($config)", "config", config).text("html");
    }
}
