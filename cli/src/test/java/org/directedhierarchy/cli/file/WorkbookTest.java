package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    static final Object[][] EDGES = {{"Survey"}, {}, {"From", "To", "kg"}, {"Lee, \"A\"", 7, 1.25}, {7, "c", 2000}};
    private static final Object[][] MATRIX = {{null, "b", "c", "d"}, {"a", true, false, false}, {"b", false, true, true}
    };
    private static final Object[][] NODES = {{"name", "mass"}, {"a", 1}};

    @Test
    void readsAnEdgeListFromTheOneSheetThatNamesTheEnds() {
        assertThat(Readings.edges(Readings.read(workbook(NODES, EDGES), "--weight kg")))
                .isEqualTo("Lee, \"A\">7=1.25 7>c=2000.0");
    }

    @Test
    void asksWhichSheetWhereNoneNamesThem() {
        byte[] file = workbook(NODES, MATRIX);

        assertThatThrownBy(() -> Readings.read(file, "")).hasMessageContaining("'S1', 'S2'. Choose one with --sheet");
        assertThat(Readings.edges(Readings.read(file, "--sheet s2"))).isEqualTo("a>b b>c b>d");
        assertThat(Readings.edges(Readings.read(file, "--sheet 2"))).isEqualTo("a>b b>c b>d");
    }

    @Test
    void knowsDatesThoughTheyAreStoredAsNumbers() {
        LocalDate day = LocalDate.of(2020, 1, 1);
        Object[][] spans = {{"from", "to", "payer", "payee"}, {day.plusDays(9), day, "a", "b"}, {day, day, "b", "c"}};

        assertThatThrownBy(() -> Readings.read(workbook(spans), "")).hasMessageContaining("look like times");
    }

    static byte[] workbook(Object[][]... sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (int index = 0; index < sheets.length; index++) {
                Worksheet sheet = workbook.newWorksheet("S" + (index + 1));
                for (int row = 0; row < sheets[index].length; row++) {
                    for (int column = 0; column < sheets[index][row].length; column++) {
                        put(sheet, row, column, sheets[index][row][column]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof String text) {
            sheet.value(row, column, text);
        }
    }
}
