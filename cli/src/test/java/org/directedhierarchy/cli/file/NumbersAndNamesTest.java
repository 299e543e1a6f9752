package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The quick ways to find a node and to parse a weight agree with the plain ones. */
class NumbersAndNamesTest {
    @Property(tries = 5, seed = "3")
    void aLongFileComesBackAsWritten(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("source,target,weight\n");
        List<String> edges = new ArrayList<>();
        for (int edge = 0; edge < 3000; edge++) {
            String source = word("ab\u00E9", 1 + random.nextInt(12), random);
            String target = word("ab", 1 + random.nextInt(12), random);
            String weight = word("123456789", 1 + random.nextInt(8), random) + "."
                    + word("0123456789", random.nextInt(12), random);
            text.append(String.join(",", source, target, weight)).append("\r\n");
            edges.add(source + ">" + target + "=" + Double.parseDouble(weight));
        }

        NetworkFile file = Readings.read(text.toString(), "--weight weight");

        assertThat(Readings.edges(file)).isEqualTo(String.join(" ", edges));
        assertThat(file.edges().names()).doesNotHaveDuplicates();
    }

    private static String word(String letters, int length, Random random) {
        return random.ints(length, 0, letters.length())
                .mapToObj(index -> letters.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
