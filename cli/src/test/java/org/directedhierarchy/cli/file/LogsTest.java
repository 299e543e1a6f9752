package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogsTest {
    private static final String LOG = """
            Tickets of May
            Case ID,Activity,At,Minutes,Kind
            1,close,30,3,done
            2,open,5,1,done
            1,open,10,1,done
            1,fix,20,9,begun
            2,close,5,2,done
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --state Activity                                      | close>open=1.0 open>open=1.0 open>fix=1.0 fix>close=1.0
            --state Activity --case 1                             | close>open=1.0 open>fix=1.0 open>close=1.0
            --state activity --case 1 --time At                   | open>fix=1.0 fix>close=1.0 open>close=1.0
            --state 2 --case 1 --time 3 --weight 4 --header       | open>fix=9.0 fix>close=3.0 open>close=2.0
            --state Activity --case 1 --time At --where Minutes<9 | open>close=1.0 open>close=1.0
            """)
    void joinsEachEventToTheNextOfItsCase(String options, String edges) {
        assertThat(Readings.edges(Readings.read(LOG, options))).isEqualTo(edges);
    }

    @Test
    void anUnwantedStateIsDroppedBeforeTheEventsAreJoined() {
        NetworkFile file = Readings.read(LOG, "--state Activity --case 1 --time At --without f*");

        assertThat(Readings.edges(file)).isEqualTo("open>close=1.0 open>close=1.0");
        assertThat(file.edges().filteredCount()).isEqualTo(1);
        assertThatThrownBy(() -> Readings.read(LOG, "--state Activity --without mend"))
                .hasMessageContaining("no node 'mend' for --without");
    }

    @Test
    void countsTheTiesAndGivesAStepItsLaterTime() {
        NetworkFile file = Readings.read(LOG, "--state Activity --case 1 --time At");

        assertThat(file.edges().time(0)).isEqualTo(20L);
        assertThat(file.notes())
                .contains("Took events with the same time in the order of their rows: 1 step, from line 7.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case:concept:name,concept:name,time:timestamp | --state concept:name --case case:concept:name --time time:timestamp
            session_id,page,ts                            | --state page --case session_id
            ticketId,newStatus,created_at                 | --state newStatus --case ticketId --time created_at
            """)
    void aLogIsRefusedWithTheOptionsThatReadIt(String header, String advice) {
        String log = header + "\n1,open,2024-01-01\n1,fix,2024-01-02\n2,open,2024-01-03\n2,close,2024-01-04\n";

        assertThatThrownBy(() -> Readings.read(log, "")).hasMessageContaining("use " + advice + ".");
        assertThat(Readings.edges(Readings.read(log, advice))).isEqualTo("open>fix=1.0 open>close=1.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,state;1,a;2,b | --state state --case id | no case has a second event
            id,state;1,a;1,  | --state state           | line 3: the event has no state in 'state'
            id,state;1,a;1,b | --state stage           | no column 'stage' for --state
            a;b;c            | --state 1               | --no-header or --header
            """)
    void namesTheCause(String rows, String options, String cause) {
        assertThatThrownBy(() -> Readings.read(rows.replace(';', '\n'), options))
                .hasMessageContaining(cause);
    }

    @Property(seed = "1", tries = 50)
    void withDistinctTimesTheOrderOfTheRowsChangesNoStep(
            @ForAll @Size(min = 4, max = 30) List<@IntRange(max = 3) Integer> states, @ForAll long seed) {
        List<String> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int time = 0; time < states.size(); time++) {
            rows.add(time % 2 + ",s" + states.get(time) + "," + time);
            if (time >= 2) {
                expected.add("s" + states.get(time - 2) + ">s" + states.get(time) + "=1.0");
            }
        }
        Collections.shuffle(rows, new Random(seed));

        NetworkFile file =
                Readings.read("case,state,time\n" + String.join("\n", rows), "--state state --case case --time time");

        assertThat(Readings.edges(file).split(" ")).containsExactlyInAnyOrderElementsOf(expected);
    }
}
