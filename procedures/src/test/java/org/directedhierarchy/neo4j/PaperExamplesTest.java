package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** The files in cypher-examples/paper/ give the paper's figures. */
class PaperExamplesTest {
    private final Database db = TestDatabase.empty();

    @ParameterizedTest
    @CsvSource({"periodic, 49277, 5, 5.99e4", "linear, 19956, 6, -1.63e4"})
    void theSyntheticRowsComeOut(String model, double edges, long k, double ratio) {
        List<List<Row>> results = run("synthetic-" + model);
        Row made = results.get(0).get(0);
        assertThat(made.integer("nodeCount")).isEqualTo(500);
        assertThat(made.number("relationshipCount")).isCloseTo(edges, withinPercentage(3));

        Row found = results.get(1).get(0);
        assertThat(found.text("preferredModel")).isEqualToIgnoringCase(model);
        assertThat(found.integer("relationshipCount")).isEqualTo(made.integer("relationshipCount"));
        assertThat(found.integer("clusterCount")).isEqualTo(k);
        assertThat(found.number("logLikelihoodRatio")).isCloseTo(ratio, withinPercentage(3));
        assertThat(found.number("gamma")).isCloseTo(5, withinPercentage(10));

        List<Row> groups = results.get(2);
        long turn = model.equals("periodic") ? groups.get(0).integer("found") : 0;
        assertThat(groups).hasSize(5).allMatch(row -> row.integer("found") == (row.integer("planted") + turn) % 5);
    }

    @Test
    void thePercentileRuleTurnsTheInputOutputTableIntoThePublishedNetwork() {
        List<Map<String, String>> flows = PublicData.rows("networks/us-input-output-weighted.csv").stream()
                .map(row ->
                        Map.of("source", row.get("source"), "target", row.get("target"), "plots", row.get("weight")))
                .toList();
        db.load("Crop", "FOLLOWED_BY", flows, "plots");
        Row found = run("percentile").get(0).get(0);
        Row published = db.load("us-input-output")
                .row(
                        "CALL hierarchy.compare.stats({nodeLabels: 'us-input-output', component: 'AUTO', gammaFit: 'GRID'})");
        assertThat(found.integer("relationshipCount")).isEqualTo(published.integer("relationshipCount"));
        assertThat(found.number("logLikelihoodRatio")).isCloseTo(published.number("logLikelihoodRatio"), within(1e-6));
    }

    @Test
    void theStrongestPartnersIncludeTies() {
        db.rows(
                "CREATE (a:Crop) FOREACH (plots IN [1, 9, 4, 8, 7, 3, 4, 6] | CREATE (a)-[:FOLLOWED_BY {plots: plots}]->(:Crop))");
        assertThat(run("strongest-partners").get(0).get(0).integer("relationshipCount"))
                .isEqualTo(6);
    }

    @Test
    void oneQueryComparesManyNetworks() {
        Examples.withSamples(db);
        assertThat(run("many-networks").get(0))
                .extracting(row -> row.text("structure"))
                .containsExactly("LINEAR", "PERIODIC");
    }

    /** In one transaction that is rolled back, which spares the next test deleting tens of thousands of edges. */
    private List<List<Row>> run(String example) {
        String script = Checkout.read(Checkout.file("cypher-examples/paper/" + example + ".cypher"));
        try (Session session = db.driver().session();
                Transaction transaction = session.beginTransaction()) {
            return Examples.statements(script).stream()
                    .map(statement -> transaction.run(statement).list(Row::new))
                    .toList();
        }
    }
}
