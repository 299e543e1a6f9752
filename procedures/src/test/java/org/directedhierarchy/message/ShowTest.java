package org.directedhierarchy.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes as users read them. */
class ShowTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "9999, 9999", "62561, 63K", "250000, 250K", "1540000, 1.5M", "31000000, 31M"})
    void aCountIsBriefEnoughForACaption(long count, String shown) {
        assertThat(Amounts.briefly(count)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"512, 0.5 KiB", "1048576, 1.0 MiB", "1610612736, 1.5 GiB", "9223372036854775807, 8.0 EiB"})
    void bytesHaveAUnit(long bytes, String shown) {
        assertThat(Amounts.bytes(bytes)).isEqualTo(shown);
    }
}
