package org.directedhierarchy.benchmark.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A few of the benchmark's tables. */
class TableAccuracyTest {
    @ParameterizedTest
    @EnumSource(names = {"RING", "UNEVEN_STAGES", "RESTARTS", "LINE"})
    void aTableGetsItsVerdictAndLength(TableFamily family) {
        assertThat(Detections.of(10, family::draw).answers()).allMatch(Detections.Answer::right);
    }

    @ParameterizedTest
    @CsvSource({"false, 1000", "false, 100000", "true, 1000", "true, 100000"})
    void moreEventsLeaveTheVerdictRight(boolean closed, int events) {
        assertThat(Detections.of(4, seed -> new TableTrials(new SplittableRandom(seed)).sparse(closed, events))
                        .answers())
                .allMatch(Detections.Answer::right);
    }

    @ParameterizedTest
    @MethodSource("org.directedhierarchy.benchmark.accuracy.TableFamily#withoutACycle")
    void noCycleIsMadeUp(TableFamily family) {
        assertThat(Detections.of(8, family::draw).answers()).noneMatch(Detections.Answer::withCycle);
    }
}
