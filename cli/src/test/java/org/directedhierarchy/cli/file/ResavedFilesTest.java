package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random network, saved in a random one of the ways that people save them, is read back whole. */
class ResavedFilesTest {
    private static final List<String> NAMES =
            List.of("Pike", "Water flea", "Gr\u00FCnalge", "Lee, A.", "a;b", "5\" disk", "007", "\u20AC zone", "it's");
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", " ");
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252");

    @Property(tries = 200, seed = "1")
    void asAnEdgeList(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] weights = network(random);
        boolean decimalCommas = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Source", "Target", "Weight", "Note")));
        forEachEdge(
                weights,
                (from, to) -> rows.add(
                        List.of(NAMES.get(from), NAMES.get(to), number(weights[from][to], decimalCommas), "seen")));

        check(saved(rows, random), "--weight weight", weights);
    }

    @Property(tries = 200, seed = "2")
    void asAMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] weights = network(random);
        boolean decimalCommas = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(random.nextBoolean() ? "" : "name"), NAMES.stream())
                .toList());
        for (int from = 0; from < NAMES.size(); from++) {
            rows.add(Stream.concat(
                            Stream.of(NAMES.get(from)),
                            Arrays.stream(weights[from]).mapToObj(weight -> number(weight, decimalCommas)))
                    .toList());
        }

        check(saved(rows, random), "", weights);
    }

    private static void check(byte[] file, String options, double[][] weights) {
        assertThatCode(() ->
                        assertThat(Readings.edges(Readings.read(file, options))).isEqualTo(expected(weights)))
                .as(() -> new String(file, StandardCharsets.ISO_8859_1)
                        .replace("\0", "")
                        .replace('\r', '\n'))
                .doesNotThrowAnyException();
    }

    private static double[][] network(Random random) {
        return IntStream.range(0, NAMES.size())
                .mapToObj(from -> random.ints(NAMES.size(), -400, 400)
                        .mapToDouble(draw -> Math.max(0, draw) / 4.0)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String expected(double[][] weights) {
        List<String> edges = new ArrayList<>();
        forEachEdge(weights, (from, to) -> edges.add(NAMES.get(from) + ">" + NAMES.get(to) + "=" + weights[from][to]));
        return String.join(" ", edges);
    }

    private static void forEachEdge(double[][] weights, BiConsumer<Integer, Integer> action) {
        for (int from = 0; from < weights.length; from++) {
            for (int to = 0; to < weights.length; to++) {
                if (weights[from][to] > 0) {
                    action.accept(from, to);
                }
            }
        }
    }

    private static String number(double value, boolean decimalComma) {
        return String.valueOf(value).replace('.', decimalComma ? ',' : '.');
    }

    private static byte[] saved(List<List<String>> rows, Random random) {
        String delimiter = pick(DELIMITERS, random);
        boolean quoteAll = random.nextBoolean();
        List<String> lines = new ArrayList<>(pick(
                List.of(List.of(), List.of("Survey", ""), List.of("Survey" + delimiter + delimiter), List.of("# a, b")),
                random));
        for (List<String> row : rows) {
            lines.add(row.stream()
                    .map(cell -> quoteAll || cell.contains(delimiter) || cell.contains("\"")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(delimiter)));
            if (random.nextInt(10) == 0) {
                lines.add(pick(List.of("", delimiter + delimiter, "# checked"), random));
            }
        }
        String encoding = pick(ENCODINGS, random);
        String mark = encoding.equals("UTF-8") && random.nextBoolean() ? "\uFEFF" : "";
        return (mark + String.join(pick(List.of("\n", "\r\n", "\r"), random), lines))
                .getBytes(Charset.forName(encoding));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
