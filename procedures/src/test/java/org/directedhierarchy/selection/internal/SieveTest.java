package org.directedhierarchy.selection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.selection.internal.time.Time;
import org.directedhierarchy.testing.CountingSupervisor;
import org.directedhierarchy.work.Supervisor;
import org.directedhierarchy.work.Work;
import org.junit.jupiter.api.Test;

/** A window that finds its own end, against one that is cut from the whole list. */
class SieveTest {
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    @Property(seed = "1", tries = 30)
    void lettingOldEventsGoEarlyLosesNoneThatCount(@ForAll long seed, @ForAll boolean sorted) {
        Random random = new Random(seed);
        // Towards the end of March, a later moment may start its month earlier.
        List<LocalDateTime> times = random.longs(5_000, 0, 90 * 86_400L + 3_600)
                .mapToObj(START::plusSeconds)
                .collect(Collectors.toList());
        if (sorted) {
            Collections.sort(times);
        }
        LocalDateTime start = Collections.max(times).minusMonths(1);

        List<Long> kept = sift(times, "P1M", new CountingSupervisor());

        assertThat(kept)
                .containsExactlyElementsOf(LongStream.range(0, times.size())
                        .filter(id -> times.get((int) id).isAfter(start))
                        .boxed()
                        .toList());
    }

    @Test
    void memoryFollowsWhatIsKept() {
        CountingSupervisor memory = new CountingSupervisor();

        List<Long> kept =
                sift(IntStream.range(0, 500_000).mapToObj(START::plusSeconds).toList(), "PT1H", memory);

        assertThat(kept).hasSize(3_600);
        assertThat(memory.everReserved()).isLessThan(2 * EventPages.bytes(kept.size()));
    }

    private static List<Long> sift(List<LocalDateTime> times, String window, Supervisor supervisor) {
        Criteria criteria =
                Criteria.of(Config.parse(Map.of("timeProperty", "at", "window", window), SubgraphKeys.CONNECTED));
        Work work = new Work(1, supervisor);
        List<Long> kept = new ArrayList<>();
        Sieve sieve = new Sieve(criteria, (source, target, weight, time, flags, id) -> kept.add(id), work.reserve(0));
        for (int id = 0; id < times.size(); id++) {
            Time time = Time.of(times.get(id));
            if (sieve.admits(time)) {
                sieve.add(0, 1, 1, time, 0, id);
            } else {
                sieve.drop(id);
            }
        }
        sieve.finish(work);
        assertThat(sieve.particulars(Map.of(), Optional.empty()).filteredRelationshipCount())
                .isEqualTo(times.size() - kept.size());
        return kept;
    }
}
