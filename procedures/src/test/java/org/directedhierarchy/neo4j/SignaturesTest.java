package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Examples;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Released names must keep working. The files in signatures/ may gain procedures, columns and keys, but lose none. */
class SignaturesTest {
    private static final Pattern NAME = Pattern.compile("`(\\w+)`");

    private final Database database = TestDatabase.empty();

    @Test
    void everyProcedureHasItsPinnedModeSignatureAndKeys() {
        List<String> pinned = Examples.files("procedures/src/test/resources/signatures", ".txt").stream()
                .flatMap(file -> Checkout.read(file).lines())
                .toList();
        List<String> actual = database
                .rows("SHOW PROCEDURES YIELD name, mode, signature WHERE name STARTS WITH 'hierarchy.' RETURN *")
                .stream()
                .map(this::line)
                .toList();

        assertThat(actual.stream().filter(line -> !pinned.contains(line)).collect(Collectors.joining("\n")))
                .as("lines to add to a file in signatures/")
                .isEmpty();
        assertThat(actual).containsExactlyInAnyOrderElementsOf(pinned);
    }

    @Test
    void theFunctionsHaveTheirPinnedSignatures() {
        assertThat(database.values(
                        "SHOW FUNCTIONS YIELD name, signature WHERE name STARTS WITH 'hierarchy.' RETURN signature"))
                .containsExactlyInAnyOrder(
                        "hierarchy.version() :: STRING",
                        "hierarchy.network(source :: NODE, target :: NODE, entries = {} :: MAP) :: BYTEARRAY");
    }

    @Test
    void everyProcedureIsDescribed() {
        assertThat(
                        database.values(
                                "SHOW PROCEDURES YIELD name, description WHERE name STARTS WITH 'hierarchy.' RETURN description"))
                .allMatch(description -> description.toString().endsWith("."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trophic  | zeroLevel: 'MIN', changeProperty: false, selfLoops: 'DROP', writeProperty: 'trophicLevel', \
                       errorProperty: false, samples: 200, randomSeed: 0, \
                       relationshipProperty: false, keepResults: 0
            magnetic | clusterCount: 4, g: null, normalization: 'NONE', refine: false, writeProperty: 'phaseAngle', \
                       clusterProperty: false, relationshipProperty: false, keepResults: 0
            compare  | clusterCounts: [2, 3, 4, 5, 6], changeProperty: false, gammaFit: 'MLE', levelProperty: 'trophicLevel', \
                       phaseProperty: 'phaseAngle', clusterProperty: false, keepResults: 1
            detect   | clusterCounts: [3, 4, 5, 6], changeProperty: false, randomSeed: 0, captionProperty: 'name', levelProperty: 'trophicLevel', \
                       phaseProperty: 'phaseAngle', clusterProperty: false, keepResults: 1
            """)
    void defaultsStayAsReleased(String analysis, String own) {
        Map<String, Object> expected = database.row("""
                        RETURN {nodeLabels: ['*'], relationshipTypes: ['*'], relationships: null, orientation: 'NATURAL',
                            relationshipWeightProperty: null, defaultWeight: null, aggregation: 'SINGLE', component: 'WEAK',
                            concurrency: $cores, tolerance: 1e-10, maxIterations: 20000, allowUnconverged: false,
                            relationshipFilter: null, nodeFilter: null, timeProperty: null, since: null, until: null,
                    window: null, halfLife: null, nodeKeyProperty: null, allowEmpty: false, trackChanges: false,
                    pattern: null, stateProperty: null, caseProperty: null, groupProperty: null, network: null,
                    resultName: '*/*', %s} AS defaults""".formatted(own), "cores", cores())
                .get("defaults")
                .asMap();

        Row written = database.create(0, 1, 1, 2).row("CALL hierarchy." + analysis + ".write()");

        assertThat(written.get("configuration").asMap()).containsExactlyInAnyOrderEntriesOf(expected);
    }

    private static int cores() {
        return Math.min(4, Runtime.getRuntime().availableProcessors());
    }

    private String line(Row procedure) {
        String signature = procedure.text("signature");
        String line = procedure.text("mode") + " " + signature;
        return signature.startsWith(procedure.text("name") + "(config") ? line + " keys: " + keys(procedure) : line;
    }

    /** A key that is near to none makes the error list them all. */
    private String keys(Row procedure) {
        String error = database.error("CALL " + procedure.text("name") + "({qqqqqqqq: 1})");
        assertThat(error).contains("Choose from").doesNotContain("and others");
        return NAME.matcher(error.substring(error.indexOf("Choose from")))
                .results()
                .map(name -> name.group(1))
                .sorted()
                .collect(Collectors.joining(", "));
    }
}
