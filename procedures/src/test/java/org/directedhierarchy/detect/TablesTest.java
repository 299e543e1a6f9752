package org.directedhierarchy.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.directedhierarchy.cycles.CyclesAnalysis;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.graph.DigraphBuilder;
import org.directedhierarchy.holdout.DirectedPairs;
import org.directedhierarchy.testing.PublicData;
import org.directedhierarchy.verdict.Counts;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events' test, on public tables and on ones whose answer is known in closed form. */
class TablesTest {
    private final List<String> names = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "mjo, PERIODIC, 8",
        "mouse-sleep, PERIODIC, 3",
        "finch-song, PERIODIC, 6",
        "sepsis, LINEAR,",
        "road-fines, LINEAR,",
        "hospital-billing, LINEAR,",
        "news-clicks, NONE,"
    })
    void aPublicTableHasItsReferenceFigures(String name, Structure structure, Integer stageCount) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(PublicData.file("expected/tables.json").toFile())
                .get(name);

        Detection found = detect(table(name));

        Counts counts = found.counts().orElseThrow();
        assertThat(found.structure()).isEqualTo(structure);
        assertThat(counts.ladder()).isCloseTo(expected.get("ladder").asDouble(), within(0.002));
        assertThat(counts.circulation()).isCloseTo(expected.get("circulation").asDouble(), within(0.002));
        assertThat(counts.mainLoops()).hasSize(expected.get("mainLoops").size());
        for (int index = 0; index < counts.mainLoops().size(); index++) {
            JsonNode loop = expected.get("mainLoops").get(index);
            assertThat(counts.mainLoops().get(index).share())
                    .isCloseTo(loop.get("share").asDouble(), within(0.002));
            assertThat(IntStream.of(counts.mainLoops().get(index).nodes()).mapToObj(names::get))
                    .containsExactlyElementsOf(loop.get("names")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
        }
        if (stageCount != null) {
            assertThat(counts.coherence()).isCloseTo(expected.get("coherence").asDouble(), within(0.002));
            assertThat(found.cycle().period()).isCloseTo(expected.get("period").asDouble(), within(0.002));
            assertThat(found.cycle().phases().clusterSizes())
                    .hasSize(stageCount)
                    .doesNotContain(0);
        }
    }

    /** Three steps ahead for each one back remove 1 − H(¼) of the doubt, in any unit. */
    @Property(tries = 30, seed = "1")
    void aRingOfAmountsIsOneRotationOfItsLength(
            @ForAll @IntRange(min = 3, max = 300) int length, @ForAll @IntRange(min = -100, max = 100) int decades) {
        double unit = Math.pow(10, decades) / Math.PI;
        DigraphBuilder ring = new DigraphBuilder(Aggregation.SUM);
        for (int node = 0; node < length; node++) {
            ring.add(node, (node + 1) % length, 3 * unit);
            ring.add((node + 1) % length, node, unit);
        }
        Digraph graph = ring.build(length, Work.sequential());

        Detection found = Detection.of(graph, DetectOptions.DEFAULT, Work.sequential());

        assertThat(found.cycleStrength())
                .isCloseTo(1 + (0.75 * Math.log(0.75) + 0.25 * Math.log(0.25)) / Math.log(2), within(1e-9));
        assertThat(found.cycle().period()).isCloseTo(length, within(0.01));
        int[] stages = found.cycle().phases().clusters();
        assertThat(IntStream.range(0, length)).allMatch(node -> stages[node] == (stages[0] + node) % length);
        assertThat(Engine.run(CyclesAnalysis.INSTANCE, graph, Map.of())
                        .result()
                        .cycles()
                        .get(0)
                        .stages())
                .isEqualTo(stages);
    }

    @Test
    void theSentenceNamesTheEvidenceAndTheLoop() {
        Detection found = detect(of("Wake NREM 601", "NREM Wake 400", "NREM REM 200", "REM Wake 200"));

        assertThat(found.evidence()).isEqualTo(Detection.Evidence.EVENTS);
        assertThat(found.explanation())
                .containsPattern("(\\w+) → \\w+ → \\w+ → \\1 carries 99% of the net flow")
                .contains("1,401 separate events");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b 500, b c 401, c d 300             | LINEAR
            a b 500, b a 501, b c 300, c b 299    | NONE
            a b 7, b a 6, b c 5, c b 6            | UNDECIDED
            a b 500, b c 500, c a 500             | UNDECIDED
            """)
    void whereNoPairCanBePredictedTheEventsDecideIfTheyAreEnough(String edges, Structure structure) {
        assertThat(detect(of(edges.split(", "))).structure()).isEqualTo(structure);
    }

    @Test
    void straysDoNotMakeNothingOfAStar() {
        SplittableRandom random = new SplittableRandom(1);
        Stream<String> spokes = IntStream.range(1, 40).mapToObj(leaf -> "0 " + leaf + " " + (5_000 + leaf));
        Stream<String> strays = Stream.generate(() -> random.nextInt(40) + " " + random.nextInt(40) + " 1")
                .limit(2_000);

        assertThat(detect(of(Stream.concat(spokes, strays).toArray(String[]::new)))
                        .structure())
                .isEqualTo(Structure.LINEAR);
    }

    /** No ladder foretells either edge of a two-way pair. */
    @Test
    void twoWayPairsCountInTheStrength() {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SINGLE);
        for (int pair = 0; pair < 60 * 60; pair++) {
            if (pair / 60 < pair % 60 || pair % 7 > 0) {
                builder.add(pair / 60, pair % 60);
            }
        }
        Digraph graph = builder.build(60, Work.sequential());
        double oneWay = (double) DirectedPairs.of(graph, Work.sequential()).edgeCount() / graph.edgeCount();

        assertThat(Detection.of(graph, DetectOptions.DEFAULT, Work.sequential()).ladderStrength())
                .isStrictlyBetween(0.0, oneWay);
    }

    private Detection detect(Digraph graph) {
        return Detection.of(graph, names::get, DetectOptions.DEFAULT, Work.sequential());
    }

    private Digraph of(String... edges) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        Stream.of(edges)
                .map(edge -> edge.split(" "))
                .forEach(edge -> builder.add(node(edge[0]), node(edge[1]), Double.parseDouble(edge[2])));
        return builder.build(names.size(), Work.sequential());
    }

    /** The two logs are in order already. */
    private Digraph table(String name) {
        DigraphBuilder builder = new DigraphBuilder(Aggregation.SUM);
        Map<String, Integer> lastOfCase = new HashMap<>();
        for (Map<String, String> row : PublicData.rows("events/" + name + ".csv")) {
            if (row.containsKey("count")) {
                builder.add(node(row.get("source")), node(row.get("target")), Double.parseDouble(row.get("count")));
            } else {
                int state = node(row.getOrDefault("phase", row.get("activity")));
                Optional.ofNullable(lastOfCase.put(row.get("case"), state))
                        .ifPresent(last -> builder.add(last, state, 1));
            }
        }
        return builder.build(names.size(), Work.sequential());
    }

    private int node(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }
}
