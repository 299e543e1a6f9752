package org.directedhierarchy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.compare.CompareOptions;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.report.internal.figure.LevelLayout;
import org.directedhierarchy.report.internal.svg.Box;
import org.directedhierarchy.report.internal.svg.Markup;
import org.directedhierarchy.report.internal.svg.Numbers;
import org.directedhierarchy.report.internal.svg.Point;
import org.directedhierarchy.report.internal.view.Heading;
import org.directedhierarchy.report.internal.view.Placement;
import org.directedhierarchy.testing.Graphs;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReportTest {
    private static final Work WORK = Work.sequential();
    private static final int TWO_MEGABYTES = 2_000_000;

    static Stream<Digraph> awkwardGraphs() {
        return Stream.of(
                Graphs.path(2),
                Graphs.of(0, 1, 1, 0),
                Graphs.ring(3),
                Graphs.ring(400),
                Graphs.path(150),
                Graphs.path(5_000),
                graph(60, (source, target) -> source == 0),
                graph(300, (source, target) -> target == 0),
                graph(8, (source, target) -> true),
                graph(160, (source, target) -> true),
                Graphs.weighted(Graphs.connected(20, 40, 1), 12, 1));
    }

    @ParameterizedTest
    @MethodSource("awkwardGraphs")
    void drawsEveryFigureWithFiniteNumbersOnThePage(Digraph graph) {
        String html = html(graph, node -> "n" + node);
        assertThat(html).contains("Figure 3.").doesNotContain("NaN", "Infinity", "null");
        assertThat(Pattern.compile("(?:cx|cy)=\"([^\"]*)\"").matcher(html).results())
                .isNotEmpty()
                .allSatisfy(
                        match -> assertThat(Double.parseDouble(match.group(1))).isBetween(0.0, 920.0));
    }

    @Property(tries = 15, seed = "1")
    void namesAndTitlesNeverBecomeMarkup(@ForAll String text) {
        Digraph graph = Graphs.of(0, 1, 1, 2, 2, 0, 2, 3, 3, 1);
        String name = "\"'></title></svg><script>&lt;" + text;
        String html = Report.html(findings(graph), new Report.Context(name, node -> name, List.of(name), name), WORK);
        assertThat(html)
                .doesNotContain("<script", "\0")
                .contains("&quot;'&gt;&lt;/title&gt;&lt;/svg&gt;&lt;script&gt;&amp;lt;");
        assertThat(html.split("</svg>")).hasSameSizeAs(html.split("<svg "));
        assertThat(StandardCharsets.UTF_8.newEncoder().canEncode(html)).isTrue();
    }

    /** Every flow and cell is occupied, and every name is as long as can be shown, in characters that are escaped. */
    @ParameterizedTest
    @CsvSource({"150, 2350", "150, 60000", "3000, 60000"})
    void staysUnderTwoMegabytesAtItsFullest(int nodeCount, int extraEdges) {
        String html = html(Graphs.connected(nodeCount, extraEdges, 1), node -> "\"".repeat(5_000));
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(TWO_MEGABYTES);
    }

    @Test
    void saysWhichPartsIgnoreWeights() {
        Digraph graph = Graphs.connected(20, 40, 1);
        assertThat(html(graph, Integer::toString)).doesNotContain("weights");
        assertThat(html(Graphs.weighted(graph, 2, 1), Integer::toString))
                .contains("A net flow of", "These models ignore the weights", "ignored them", ">Weight<");
    }

    @Test
    void listsTheEdgesToCutOnlyWhereTheyAreFew() {
        assertThat(html(Graphs.of(0, 1, 1, 2, 0, 3, 3, 4, 4, 2, 2, 0), node -> "n" + node))
                .contains("Cutting 1 edge leaves no loop, and no fewer will do", "n0 → n1 → n2 → n0");
        assertThat(html(graph(10, (source, target) -> true), Integer::toString))
                .contains("Cutting 45 edges", "too many for this page")
                .doesNotContain("→");
        assertThat(html(Graphs.path(4), Integer::toString)).contains("no path leads", "no errors or intervals");
    }

    /** Each edge of the triangle misses by 1/3, so the variance of each level is 2/27. */
    @Test
    void givesTheExtremeNodesTheirErrors() {
        assertThat(html(Graphs.of(0, 1, 1, 2, 0, 2), Integer::toString)).contains("±0.27", "95% confidence");
    }

    @Test
    void aCycleOpensWithItsStagesAndFoldsItsFlatLevelsAway() {
        String html = html(graph(40, (source, target) -> (source + 1) % 4 == target % 4), node -> "n" + node);

        assertThat(html.substring(0, html.indexOf("<details>")))
                .containsSubsequence(
                        "a cycle of 4 stages",
                        "It goes round n0, n4 and 8 more → n1, n5",
                        "Figure 1.",
                        "Who is in each stage",
                        "n3, n7, n11")
                .doesNotContain("Highest", "group", "luster");
        assertThat(html).doesNotContain("Nodes by level").doesNotContainIgnoringCase("point at");
    }

    @Test
    void aLadderNamesEveryNode() {
        String html = html(
                graph(200, (source, target) -> source / 20 + 1 == target / 20 && (source + target) % 3 == 0),
                node -> "n" + node);

        assertThat(html).containsPattern("On top: n1[89]\\d, .* At the bottom: n1?\\d, ");
        assertThat(IntStream.range(0, 200)).allSatisfy(node -> assertThat(html).contains(">n" + node + "</td>"));
    }

    @Test
    void namesThatReadFromRightToLeftDoNotTurnALoopRound() {
        assertThat(new Markup().text("אב גד → \u202Eמס 2 → b").toString())
                .isEqualTo("\u2068אב גד\u2069 → \u2068מס\u2069 2 → b");
    }

    @Test
    void listsTheEdgesThatFallFurthestFirst() {
        double[] levels = IntStream.range(0, 14).asDoubleStream().toArray();
        Placement placement = Placement.ofLevels(graph(14, (source, target) -> target == 0), levels, WORK);
        assertThat(placement.count(Heading.AGAINST)).isEqualTo(13);
        assertThat(placement.offenders())
                .extracting(Placement.Offender::source)
                .containsExactly(13, 12, 11, 10, 9, 8, 7, 6, 5, 4);
    }

    @Property(tries = 10, seed = "2")
    void laysOutAShuffledTreeWithoutCrossings(@ForAll long seed) {
        List<Integer> number = IntStream.range(0, 15).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(number, new Random(seed));
        Digraph tree = graph(
                15, (source, target) -> number.get(target) > 0 && (number.get(target) - 1) / 2 == number.get(source));
        double[] ys = number.stream()
                .mapToDouble(place -> 100 * Math.getExponent(place + 1.0))
                .toArray();
        double[] widths = DoubleStream.generate(() -> 40).limit(15).toArray();
        Point[] at = new LevelLayout(tree, new Box(0, 0, 800, 300), ys, widths, 20).arrange(WORK);
        for (int first = 1; first < 15; first++) {
            for (int second = 1; second < 15; second++) {
                double apart = at[number.indexOf(first)].x() - at[number.indexOf(second)].x();
                double parentsApart =
                        at[number.indexOf((first - 1) / 2)].x() - at[number.indexOf((second - 1) / 2)].x();
                if (ys[number.indexOf(first)] == ys[number.indexOf(second)]) {
                    assertThat(apart * parentsApart).isGreaterThanOrEqualTo(0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0",
                "2.4237 | 2.42",
                "859.4 | 859",
                "1e6 | 1,000,000",
                "-2.5e9 | −2.5×10⁹",
                "9.999e-12 | 1×10⁻¹¹"
            })
    void showsThreeDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    private static Digraph graph(int nodeCount, BiPredicate<Integer, Integer> joined) {
        return Graphs.of(IntStream.range(0, nodeCount * nodeCount)
                .filter(pair -> pair / nodeCount != pair % nodeCount && joined.test(pair / nodeCount, pair % nodeCount))
                .flatMap(pair -> IntStream.of(pair / nodeCount, pair % nodeCount))
                .toArray());
    }

    private static Findings findings(Digraph graph) {
        return Findings.of(graph, DetectOptions.DEFAULT, CompareOptions.DEFAULT, WORK);
    }

    private static String html(Digraph graph, IntFunction<String> names) {
        return Report.html(findings(graph), new Report.Context("Test", names, List.of(), ""), WORK);
    }
}
