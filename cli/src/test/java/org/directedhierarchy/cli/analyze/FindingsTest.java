package org.directedhierarchy.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.CsvTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONE      | LINEAR   | 4 | -200 | false | must name one of its two models
            UNDECIDED | PERIODIC | 4 | -200 | false | needs more evidence
            LINEAR    | PERIODIC | 4 | -50  | false | worse than a random graph
            PERIODIC  | LINEAR   | 4 | -200 | false | scores which nodes are linked and which are not
            LINEAR    | PERIODIC | 4 | -200 | true  | ignores weights
            PERIODIC  | PERIODIC | 6 | -200 | false | count the groups differently
            PERIODIC  | PERIODIC | 4 | -200 | false |
            LINEAR    | LINEAR   | 6 | -50  | true  |
            """)
    void saysWhyTheTwoDisagree(String structure, String model, long k, double random, boolean weighted, String why) {
        Stats detect = new Stats(Map.of("structure", structure, "clusterCount", 4L));
        Stats compare = new Stats(Map.of(
                "preferredModel",
                model,
                "clusterCount",
                k,
                "randomLogLikelihood",
                random,
                "periodicLogLikelihood",
                -100.0,
                "linearLogLikelihood",
                -110.0));

        Optional<String> disagreement = new Findings(detect, compare, List.of(), List.of(), weighted).disagreement();

        if (why == null) {
            assertThat(disagreement).isEmpty();
        } else {
            assertThat(disagreement.orElseThrow()).contains(why);
        }
    }

    @Test
    void noNodeIsBothAmongTheLowestAndTheHighest() {
        List<Position> tied = Stream.of("a", "b", "c", "d")
                .map(name -> new Position(name, name, 0, null, null))
                .toList();
        Findings findings = new Findings(new Stats(Map.of()), new Stats(Map.of()), tied, List.of(), false);

        assertThat(findings.lowest()).hasSize(2).doesNotContainAnyElementsOf(findings.highest());
    }

    @ParameterizedTest
    @CsvSource({"true, true, 0", "false, true, 5", "true, false, 5"})
    void anUnconvergedSolverShowsInTheExitCode(boolean detect, boolean compare, int exitCode) {
        Findings findings = new Findings(
                new Stats(Map.of("didConverge", detect)),
                new Stats(Map.of("didConverge", compare)),
                List.of(),
                List.of(),
                false);

        assertThat(findings.exitCode()).isEqualTo(exitCode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =SUM(A1) | '=SUM(A1)
            @home    | '@home
            +1       | '+1
            -x       | '-x
            -12      | -12
            a;=1     | a;'=1
            a, "b"   | "a, ""b""\"
            """)
    void noNameBecomesAFormula(String name, String cell) {
        assertThat(new CsvTable(List.of("name", "level", "phase"), List.of(Map.of("name", name, "level", 0.5))).text())
                .isEqualTo("name,level,phase\n" + cell + ",0.5,\n");
    }
}
