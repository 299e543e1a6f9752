package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.directedhierarchy.testing.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadableFilesTest {
    private static final String CHAIN = "a>b b>c";
    private static final String WEIGHTED = "a>b=1.5 b>c=2.0";

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("source,target\na,b\nb,c", "", CHAIN),
                arguments("a,b\rb,c\r", "", CHAIN),
                arguments("a,b", "", "a>b"),
                arguments("Predator,Prey\nb,a\nc,b", "", CHAIN),
                arguments("res.taxonomy,con.taxonomy\na,b\nb,c", "", CHAIN),
                arguments("Importing country,Exporting country\nb,a\nc,b", "", CHAIN),
                arguments("resource,consumer\nconsumer,predator", "", "resource>consumer consumer>predator"),
                arguments("\"V1\" \"V2\" \"V3\"\n\"1\" \"a\" \"b\" 5\n\"2\" \"b\" \"c\" 4", "", CHAIN),
                arguments(",0,1\n0,a,b\n1,b,c", "", CHAIN),
                arguments("0,1\n1,2\n2,3", "", "0>1 1>2 2>3"),
                arguments("_id,name,source,target,_start,_end,_type\n0,a,s,t,,,\n1,b,s,t,,,\n,,,,0,1,R", "", "a>b"),
                arguments("from,to,line,mode\n1,2,red,bus\n2,3,blue,tram", "", "1>2 2>3"),
                arguments("a -> b\nb -> c", "", CHAIN),
                arguments("b <- a\nc <- b", "", CHAIN),
                arguments("a: b c\nb: c", "", "a>b a>c b>c"),
                arguments("a,b,c\nb,c\nc", "", "a>b a>c b>c"),
                arguments("source,target\n1.0,2\n2.0,3", "", "1>2 2>3"),
                arguments("0 1\n2 3\n3 4", "", "0>1 2>3 3>4"),
                arguments("  a \t b\nb   c # why\n", "", CHAIN),
                arguments("a\tb\nb c\n", "", CHAIN),
                arguments("To|From\nb|a\nc|b", "", CHAIN),
                arguments(":START_ID,:END_ID,:TYPE\na,b,R\nb,c,R", "", CHAIN),
                arguments(",src,dst\n0,a,b\n1,b,c", "", CHAIN),
                arguments("start,end,from,to,source\n1,2,a,b,x\n1,2,b,c,x", "", CHAIN),
                arguments("# It's \"odd\n# FromNodeId\tToNodeId\na\tb\nb\tc", "", CHAIN),
                arguments("# target source\nb a\nc b", "", CHAIN),
                arguments("% asym\na b\n#x y\nb c", "", CHAIN),
                arguments("Food web, 2020;;\n;;\nMade:;today\nsource;target;\na;b;\n\n;;\nb;c;", "", CHAIN),
                arguments("Flows from A to B\n\na b\nb c", "", CHAIN),
                arguments("Web\n,,\n,a,b\n,b,c", "", CHAIN),
                arguments("sep=;\na,1;b,2\nb,2;c,3", "", "a,1>b,2 b,2>c,3"),
                arguments("source,target\na,b\nsource,target\nb,c", "", CHAIN),
                arguments("a,b\nb,a\nfrom,to\nto,a", "", "a>b b>a from>to to>a"),
                arguments("source,target,tags\na,b,x;y\nb,c,x;y", "", CHAIN),
                arguments("source,target,note\na,b,\"two\nlines\"\nb,c", "", CHAIN),
                arguments("Lee, A;Kim, B\nKim, B;Roy, C", "", "Lee, A>Kim, B Kim, B>Roy, C"),
                arguments("\"a, \"\"x\"\"\", b\nb ,\u00A0c", "", "a, \"x\">b b>c"),
                arguments("\"sea cow\" b\nb c", "", "sea cow>b b>c"),
                arguments("a,caf\u00E9\ncafe\u0301,c", "", "a>caf\u00E9 caf\u00E9>c"));
    }

    static Stream<Arguments> options() {
        return Stream.of(
                arguments("id,Eater,Eaten\n1,b,a\n2,c,b", "--source eaten --target Eater", CHAIN),
                arguments("b,eats,a\nc,eats,b", "--source 3 --target 1", CHAIN),
                arguments("x,y\na,b\nb,c", "--header", CHAIN),
                arguments("predator,prey\na,b\nb,c", "--header", CHAIN),
                arguments("user,item\n1,1\n1,2", "--header --two-sides", "user 1>item 1 user 1>item 2"),
                arguments("1 2 3\n2 4", "--layout adjacency", "1>2 1>3 2>4"),
                arguments("0 1 0\n0 0 1\n0 0 0", "--layout matrix", "1>2 2>3"),
                arguments("x,y\na,b\nb,c", "--no-header", "x>y a>b b>c"),
                arguments("#a,#b\n#b,c", "--no-comments", "#a>#b #b>c"),
                arguments("a,b,x;y\nb,c,x;z", "--delimiter comma", CHAIN),
                arguments("a,b,x;y\nb,c,x;z", "--delimiter ,", CHAIN),
                arguments("a;b;1.250\nb;c;2", "--weight 3 --decimal comma", "a>b=1250.0 b>c=2.0"),
                arguments("a;b;1.250\nb;c;2", "--weight 3 --decimal point", "a>b=1.25 b>c=2.0"));
    }

    static Stream<Arguments> weights() {
        return Stream.of(
                arguments("source,target,w\na,b,1.5\nb,c,2\nc,d,0", "--weight w", WEIGHTED),
                arguments("source,target,w\na,b,\"1,5\"\nb,c,2e0", "--weight W", WEIGHTED),
                arguments("a;b;1,5\nb;c;2,0", "--weight 3", WEIGHTED),
                arguments("a b 1,5\nb c 2,0", "--weight 3", WEIGHTED),
                arguments("a;b;1.234\nb;c;2 000,5", "--weight 3", "a>b=1234.0 b>c=2000.5"),
                arguments("a,b,1.234\nb,c,2", "--weight 3", "a>b=1.234 b>c=2.0"),
                arguments("source,target,weight\na,b,none\nb,c,", "", CHAIN));
    }

    static Stream<Arguments> matrices() {
        return Stream.of(
                arguments(",a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0", "", CHAIN),
                arguments("Flows;;;\nfrom/to;c;b;a\na;;1,5;\nb;2;;\nc;;;", "", WEIGHTED),
                arguments("a b c\na 0 1 0\nb 0 0 1\nc 0 0 0", "", CHAIN),
                arguments("\t1\t2\n1\t0\t1\n2\t0\t0", "", "1>2"),
                arguments(",source,target\nsource,0,1\ntarget,0,0", "", "source>target"),
                arguments(",a,b,Cod\na,0,1,0\nb,0,0,1\nCodfish,0,0,0", "--pair-by place", "a>b b>Codfish"),
                arguments(",a,b,Cod\na,0,1,0\nb,0,0,1\nEel,0,0,0", "", "a>b b>Cod"),
                arguments(",a,b,c\na,0,1,0\nb,0,0,1", "", CHAIN),
                arguments("Prey,b,c\na,x,\nb,,x", "", CHAIN),
                arguments(",a,b,c\na,-,yes,no\nb,no,-,yes\nc,no,no,-", "", CHAIN),
                arguments(";a;b\na;FALSCH;WAHR\nb;FALSCH;FALSCH", "", "a>b"),
                arguments(";a;b;c\na;0%;12,5%;0%\nb;0%;0%;80 %\nc;0;0;0", "", "a>b=0.125 b>c=0.8"),
                arguments(",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2", "", "a>b b>a"),
                arguments(",a,b,c,Gesamt\na,0,1,1,2\nb,0,0,1,1\nc,0,0,0,0", "", "a>b a>c b>c"),
                arguments(",World,a,b,c\nWorld,3,0,1,2\na,2,0,1,1\nb,1,0,0,1\nc,0,0,0,0", "", "a>b a>c b>c"),
                arguments(",X0,X7.up,a.b\n0,0,1,0\n7 up,0,0,1\na-b,0,0,0", "", "0>7 up 7 up>a-b"),
                arguments(",sea  cow,c\na,1,0\nsea cow,0,1", "", "a>sea cow sea cow>c"),
                arguments("a,b,c\n0,1,0\n0,0,1\n0,0,0", "", CHAIN),
                arguments("a,0,1,0\nb,0,0,1\nc,0,0,0", "", CHAIN),
                arguments("to,a,b,c\nfrom,,,\na,0,1,0\nb,0,0,1\nc,0,0,0", "", CHAIN),
                arguments(
                        "no,name,guild,a,b,c,note\n1,a,plant,0,1,0,seen\n2,b,grazer,0,0,1,\n3,c,hunter,0,0,0,rare",
                        "",
                        CHAIN),
                arguments("c,b,a,\n0,1,0,a\n1,0,0,b\n0,0,0,c", "", CHAIN),
                arguments(",Plants,Animals,Animals\n,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0", "", CHAIN),
                arguments(",A,B,C\na,0,1,0\nb,0,0,1\nc,0,0,0", "", CHAIN),
                arguments("1,2,3\n2,3,1\n3,1,1", "", "1>2 2>3 3>1"));
    }

    @ParameterizedTest
    @MethodSource({"layouts", "options", "weights", "matrices"})
    void readsTheEdges(String text, String options, String edges) {
        assertThat(Readings.edges(Readings.read(text, options))).isEqualTo(edges);
    }

    @Test
    void saysHowItReadTheFile() {
        NetworkFile file =
                Readings.read("Title\n# note\nFrom;To;kg;year\na;b;1,5;2020\nb;A;2;2021\nb;NA;0;2021", "--weight kg");

        assertThat(file.description())
                .isEqualTo("Read 2 edges among 4 nodes as an edge list from 'From' to 'To', weighted by 'kg' with"
                        + " decimal commas (semicolon-separated, UTF-8).");
        assertThat(String.join("\n", file.notes()))
                .contains("1 title row: 'Title'", "1 comment line", "Not used: 'year'", "no edge: 1 row, from line 6")
                .contains("'a' and 'A' are two nodes", "'NA' is a node");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.0,2     | '1' and '1.0' are two nodes
            \uFF11,2  | are two nodes
            Cod,Cod.  | 'Cod' and 'Cod.' are two nodes
            "#REF!,2" | '#REF!' is a node
            about 3,2 | 'about 3' is a node, though nearly all the others are numbers
            """)
    void pointsOutANameThatLooksMistyped(String row, String note) {
        String text = "1,2\n3,4\n5,6\n7,8\n9,10\n" + row;

        assertThat(Readings.read(text, "").notes()).anyMatch(written -> written.contains(note));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "UTF-16LE,UTF-16", "UTF-16BE,UTF-16", "UTF-32LE,UTF-32", "UTF-32BE,UTF-32"})
    void aByteOrderMarkOverrulesANamedEncoding(String encoding, String named) {
        byte[] marked = "\uFEFF\u0141\u00F3d\u017A,b\nb,c".getBytes(Charset.forName(encoding));

        NetworkFile file = Readings.read(marked, "--encoding windows-1250");

        assertThat(file.edges().names()).containsExactly("\u0141\u00F3d\u017A", "b", "c");
        assertThat(file.description()).containsPattern(named + "\\b");
    }

    @Test
    void takesANamedEncodingAndSaysWhenItAssumedOne() {
        byte[] polish = "\u0141\u00F3d\u017A,b\nb,c".getBytes(Charset.forName("windows-1250"));

        assertThat(Readings.read(polish, "--encoding windows-1250").edges().names())
                .startsWith("\u0141\u00F3d\u017A");
        assertThat(Readings.read(polish, "").account()).contains("windows-1252", "--encoding");
    }

    @Test
    void pointsOutAMatrixWithThePredatorsInItsRows() {
        assertThat(Readings.read("Predator/prey,a,b\nb,1,0\nc,0,1", "").account())
                .contains("--reverse");
    }

    @Test
    void readsAGzippedFile() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write("a b\nb c".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(Readings.edges(Readings.read(bytes.toByteArray(), ""))).isEqualTo(CHAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "C-elegans-frontal.txt, c-elegans, ''",
        "polblogs_edges.csv, political-blogs, ''",
        "word_adjacency_edges.csv, word-adjacency, ''",
        "trade_1998.csv, world-trade, ''",
        "US_io_2015.csv, us-input-output-weighted, --weight weight"
    })
    void aPublishedFileHoldsTheEdgesOfItsCleanTwin(String published, String twin, String options) {
        String expected = PublicData.rows("networks/" + twin + ".csv").stream()
                .filter(row -> Double.parseDouble(row.getOrDefault("weight", "1")) > 0)
                .map(row -> row.get("source") + ">" + row.get("target")
                        + (row.containsKey("weight") ? "=" + Double.valueOf(row.get("weight")) : ""))
                .collect(Collectors.joining(" "));

        assertThat(Readings.edges(Readings.read(PublicData.file("networks/as-published/" + published), "")))
                .isEqualTo(expected);
        assertThat(Readings.edges(Readings.read(PublicData.file("networks/" + twin + ".csv"), options)))
                .isEqualTo(expected);
    }
}
