package org.directedhierarchy.selection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.directedhierarchy.selection.internal.time.Span;
import org.directedhierarchy.selection.internal.time.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times and spans, against the JDK's own calendar. */
class TimeTest {
    @Property(seed = "1", tries = 300)
    void isoTextIsReadAsTheJdkWritesIt(@ForAll long seed) {
        Random random = new Random(seed);
        ZoneId zone = List.of(ZoneOffset.UTC, ZoneOffset.ofHoursMinutes(-3, -30), ZoneId.of("Europe/Berlin"))
                .get(random.nextInt(3));
        ZonedDateTime time = Instant.ofEpochSecond(
                        random.nextLong(-2_000_000_000L, 9_000_000_000L),
                        random.nextInt(2) * random.nextInt(1_000_000_000))
                .atZone(zone);

        for (Temporal value : List.of(time, time.toLocalDateTime(), time.toLocalDate())) {
            assertThat(IsoText.parse(value.toString())).isEqualTo(value);
        }
        assertThat(Time.of(time.toString()).value()).isEqualTo(time.withZoneSameInstant(ZoneOffset.UTC));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2024",
                "2024-02-30",
                "2024-1-5",
                "31/01/2024",
                "2024-01-31T25:00",
                "2024-01-31T10:00 soon",
                "2024-01-31T",
                "17"
            })
    void otherTextIsNoTime(String text) {
        assertThat(Time.of(text)).isNull();
    }

    @Property(seed = "1", tries = 300)
    void everyIntegerKeepsItsValueAndItsOrder(@ForAll long number) {
        assertThat(Time.of(number).value()).isEqualTo(number);
        assertThat(Time.of(number).compareTo(Time.of(number ^ 1))).isEqualTo(Long.compare(number, number ^ 1));
    }

    @Test
    void monthsFollowTheCalendar() {
        Time end = Time.of("2024-03-31T12:00Z");

        assertThat(Span.of("P1M").orElseThrow().before(end)).isEqualByComparingTo(Time.of("2024-02-29T12:00Z"));
        assertThat(Span.of("P1Y2DT3H").orElseThrow().after(end)).isEqualByComparingTo(Time.of("2025-04-02T15:00Z"));
        assertThat(Stream.of("P0D", "-P1D", "90", 0, -1.5, Double.NaN).flatMap(value -> Span.of(value).stream()))
                .isEmpty();
    }
}
