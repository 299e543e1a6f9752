package org.directedhierarchy.neo4j.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.exceptions.Neo4jException;

class NetworkValueTest {
    private static final String GATHER =
            "MATCH (a:N)-[r:R]->(b:N) RETURN hierarchy.network(a, b, {event: r, weight: 2, time: datetime('2024-05-01T10:00[Europe/Paris]')})";
    private static final String STATS = "CALL hierarchy.trophic.stats({network: $network})";

    private final Database database = TestDatabase.empty().create(0, 1, 1, 2, 2, 3, 0, 2);

    @Test
    void oneValueServesManyCallsAndARowWithoutAnEndIsSkipped() {
        byte[] network = (byte[])
                database.values("MATCH (a:N) OPTIONAL MATCH (a)-[r:R]->(b) RETURN hierarchy.network(a, b, {event: r})")
                        .get(0);

        assertThat(database.row(STATS, "network", network).integer("relationshipCount"))
                .isEqualTo(4);
        assertThat(database.values(
                        "CALL hierarchy.trophic.relationships({network: $network}) YIELD source, relationships"
                                + " RETURN [r IN relationships | startNode(r) = source]",
                        "network",
                        network))
                .hasSize(4)
                .containsOnly(List.of(true));
    }

    @Test
    void aDamagedOrForeignValueIsRefused() {
        byte[] network = (byte[]) database.values(GATHER).get(0);
        Database other = TestDatabase.with("pair", () -> Graphs.of(0, 1));
        byte[] cut = Arrays.copyOf(network, network.length - 1);

        assertThat(database.error(STATS, "network", cut)).contains("`network` is damaged");
        assertThat(database.error(STATS, "network", "text")).contains("`network`", "hierarchy.network");
        assertThat(other.error(STATS, "network", network)).contains("from another database");
        database.rows("MATCH (n {name: 3}) DETACH DELETE n");
        assertThat(database.error(STATS, "network", network)).contains("has been deleted");
    }

    /** With its checksum mended, as a forger would. */
    @Test
    void aMutatedValueGivesAnAnswerOrAClearError() {
        byte[] network = (byte[]) database.values(GATHER).get(0);
        Random random = new Random(11);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] forged = network.clone();
            random.ints(1 + random.nextInt(3), 8, forged.length)
                    .forEach(place -> forged[place] = (byte) random.nextInt());
            CRC32 sum = new CRC32();
            sum.update(forged, 8, forged.length - 8);
            ByteBuffer.wrap(forged).putInt(4, (int) sum.getValue());
            try {
                database.rows("CALL hierarchy.trophic.relationships({network: $network})", "network", forged);
            } catch (Neo4jException failure) {
                assertThat(failure).hasMessageContaining("InputException");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 399);
    }

    @Test
    void aMisspeltEntryIsRefusedAndAnotherIsNot() {
        String maps = "MATCH (a)-[r]->(b) WITH collect({source: a, target: b, %s: 2}) AS maps"
                + " CALL hierarchy.trophic.stats({relationships: maps}) YIELD relationshipCount RETURN relationshipCount";

        assertThat(database.error("MATCH (a)-->(b) RETURN hierarchy.network(a, b, {wieght: 1})"))
                .contains("`weight`");
        assertThat(database.error(maps.formatted("wieght"))).contains("`weight`");
        assertThat(database.values(maps.formatted("year"))).containsExactly(4L);
    }

    @Test
    void nodeLabelsNameTheNodesWhoseStaleValuesAreCleared() {
        database.rows("CREATE (:N {name: 9, trophicLevel: 7}), (:Other {trophicLevel: 7})");
        database.rows(
                "CALL hierarchy.trophic.write({network: $network, nodeLabels: 'N'})",
                "network",
                database.values(GATHER).get(0));

        assertThat(database.values("MATCH (n {trophicLevel: 7}) RETURN labels(n)[0]"))
                .containsExactly("Other");
    }

    @Test
    void aScheduleCannotHoldOne() {
        assertThat(database.error(
                        "CALL hierarchy.schedule.add('s', 'trophic', {network: $network}, {every: 'P1D'})",
                        "network",
                        database.values(GATHER).get(0)))
                .contains("`network`", "`pattern`");
    }
}
