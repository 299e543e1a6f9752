package org.directedhierarchy.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.testing.Eventually;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    @Test
    void drawsABarOnATerminalAndErasesItBeforeTheResult() {
        StringWriter screen = new StringWriter();
        PrintWriter writer = new PrintWriter(screen);
        try (Progress progress =
                new Progress(new Terminal(writer, writer, true, Map.of(), prompt -> Optional.empty()))) {
            progress.step("Comparing", () -> "solving: 50%");
            Eventually.holds("the bar", () -> screen.toString().contains("(solving: 50%)"));
            progress.println(writer, "Result");
        }

        assertThat(screen.toString()).contains("[#####     ]").containsPattern("\r +\rResult");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        assertThat(Words.name("a\u001B[2Jb\nc")).isEqualTo("a [2Jb c");
    }

    @ParameterizedTest
    @CsvSource({"-0.001, 0.00", "-0.01, -0.01", "1234.567, 1234.57"})
    void numbersHaveAPointAndNoNegativeZero(double number, String text) {
        assertThat(Words.decimal(number, 2)).isEqualTo(text);
    }
}
