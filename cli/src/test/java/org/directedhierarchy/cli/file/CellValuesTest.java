package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What --where, --time and --weight make of a cell. */
class CellValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $1500     | $999.50 | amount>=1000
            1.500,5 € | 999 €   | amount>=1000
            ($1500)   | $2      | amount<0
            1.1%      | 2%      | amount=0.011
            """)
    void aConditionReadsAnAmountAsAWeightIsRead(String kept, String dropped, String condition) {
        String table = "from;to;amount\na;b;" + kept + "\nb;c;" + dropped;

        assertThat(Readings.edges(Readings.read(table, "--where " + condition))).isEqualTo("a>b");
    }

    /** 45322 is 31 January 2024. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yyyy-mm-dd hh:mm         | 45322.5 | 2024-01-31T00:00
            yyyy-mm-dd hh:mm:ss.000  | 45322.5 | 2024-01-31T00:00
            yyyy-mm-dd hh:mm         | 45323   | 2024-01-31
            mmm                      | 45323   | 2024-01-31
            _-* #,##0.00\\ _D_M_-    | 45323   | 45322
            0.00 _h                  | 45323   | 45322
            0 Dh                     | 45323   | 45322
            """)
    void aNumbersFormatAndItsColumnSayWhetherItIsADayOrAMoment(String format, double other, String first)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Edges");
            String[] names = {"from", "to", "a", "b", "b", "c"};
            for (int cell = 0; cell < names.length; cell++) {
                sheet.value(cell / 2, cell % 2, names[cell]);
            }
            sheet.value(0, 2, "at");
            sheet.value(1, 2, 45322);
            sheet.value(2, 2, other);
            sheet.range(1, 2, 2, 2).style().format(format).set();
        }

        assertThat(Readings.read(bytes.toByteArray(), "--time at").edges().time(0))
                .hasToString(first);
    }

    @Test
    void aBuiltInEastAsianDateIsADate() {
        NetworkFile file =
                Readings.read(PublicData.file("files/misread/number-formats.xlsx"), "--time date --weight amount");

        assertThat(Readings.edges(file)).isEqualTo("a>b=101.0 b>c=102.0 c>a=103.0");
        assertThat(file.edges().time(0)).isEqualTo(LocalDate.of(2024, 1, 31));
    }

    @Test
    void aGexfEdgeHasItsOwnLabelAndTimes() {
        String gexf = """
                <gexf><graph defaultedgetype="directed" mode="dynamic"><edges>
                <edge source="a" target="b" label="pay" start="2024-01-31"/>
                <edge source="b" target="c" label="pay"><spells><spell start="2024-02-01"/></spells></edge>
                <edge source="c" target="a" label="lend" start="2024-02-02"/>
                </edges></graph></gexf>""";

        NetworkFile file = Readings.read(gexf, "--time start --where label='pay'");

        assertThat(Readings.edges(file)).isEqualTo("a>b b>c");
        assertThat(file.edges().time(1)).isEqualTo(LocalDate.of(2024, 2, 1));
    }
}
