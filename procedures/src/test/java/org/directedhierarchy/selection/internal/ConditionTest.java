package org.directedhierarchy.selection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.condition.Condition;
import org.directedhierarchy.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors of conditions. SelectionTest checks their meaning against Cypher itself. */
class ConditionTest {
    private static final Term KEY = Term.key("relationshipFilter");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            amount => 5                       | amount =^> 5                  | a number
            amount != 5                       | amount ^!= 5                  | <>
            currency = EUR                    | = ^EUR                        | in quotes
            currency = 'EUR                   | 'EUR^                         | a closing '
            a > 1 AND b > 1                   | 1 ^AND                        | on its own
            a = 1 RETURN 1                    | 1 ^RETURN                     | the end
            a = null                          | = ^null                       | IS NULL
            a IS 5                            | IS ^5                         | NULL or NOT NULL
            a IN 5                            | IN ^5                         | a list
            a IN [1 2]                        | [1 ^2]                        | a comma
            a IN [[[1]]]                      | [[^[1                         | a number
            a > date('2024-02-30')            | > ^date                       | date('2024-01-31')
            a > $limit                        | > ^$limit                     | a number
            a > 99999999999999999999          | > ^999                        | a number
            `a > 1                            | 1^                            | backtick
            ""                                | ^                             | name
            """)
    void aBadOneGetsAnErrorThatPointsAtThePlace(String text, String place, String advice) {
        assertThatThrownBy(() -> Condition.parse(text, KEY))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("`relationshipFilter`", place, advice);
    }

    @Test
    void oneIsReadUpToTheLimitAndRefusedPastIt() {
        String longest = "a = '" + "x".repeat(Condition.LONGEST - 6) + "'";

        assertThat(Condition.parse(longest, KEY).holds("x".repeat(Condition.LONGEST - 6)))
                .isTrue();
        assertThatThrownBy(() -> Condition.parse(longest + " ", KEY)).hasMessageContaining("limit of 10,000");
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsAConditionOrAnErrorForTheUser(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> parts = List.of(
                "a", "`", " ", "=", "<", "IN", "NOT", "IS", "null", "[", "]", ",", "'", "\\", "u00", "1", ".", "e", "-",
                "date(", ")");
        String text = "a "
                + random.ints(random.nextInt(8), 0, parts.size())
                        .mapToObj(parts::get)
                        .collect(Collectors.joining());

        try {
            assertThat(Condition.parse(text, KEY).text()).isEqualTo(text);
        } catch (InputException refused) {
            assertThat(refused).hasMessageContaining("^");
        }
    }
}
