package org.directedhierarchy.selection.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.work.InputException;

class PathPatternTest {
    private static final String VALID = "(a:`A b`|C)<-[line:R|S]-(:T:U)-->(a)";
    private static final String LETTERS = "()[]<>-:|`{}*$ aW.\0'\n";

    @Property(tries = 2_000, seed = "7")
    void aMutatedPatternIsAPathOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(VALID);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int place = random.nextInt(text.length());
            text.replace(
                    place,
                    place + random.nextInt(3),
                    random.nextBoolean() ? "" : String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length()))));
        }
        try {
            assertThat(PathPattern.parse(text.toString()).elements().size()).isIn(3, 5);
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("`pattern`");
        }
    }

    @Example
    void theEventIsTheMiddleElement() {
        PathPattern pattern = PathPattern.parse(VALID);

        assertThat(pattern.property("amount")).isEqualTo(new PathPattern.Property(2, "amount"));
        assertThat(pattern.property("line.amount")).isEqualTo(new PathPattern.Property(1, "amount"));
        assertThat(pattern.endLabels()).containsExactly("A b", "C");
    }
}
