package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GraphFormatsTest {
    private static final String CHAIN = "a>b b>c";
    private static final String WEIGHTED = "a>b=1.5 b>c=2.0";

    static Stream<Arguments> readable() {
        return Stream.of(
                arguments("// deps\n/* all */ strict digraph{a->b->c}", "", CHAIN),
                arguments(
                        "digraph { a -> {b c}; subgraph s { edge [weight=2]; c:p -> d } }",
                        "--weight weight",
                        "a>b=1.0 a>c=1.0 c>d=2.0"),
                arguments(
                        "digraph { 0 [name=a]; 1 [label=<<b>b</b>>]; 1 -> 0 [dir=back]; 0 -> 2 [style=invis] }",
                        "",
                        "a>b"),
                arguments("digraph \"m:1\" { a -> b ; }\ndigraph \"m:2\" { b -> c ; }", "", CHAIN),
                arguments("digraph { 1 [label=a]; 2 [label=a]; 1 -> 2 }", "", "a (1)>a (2)"),
                arguments(
                        "# web\nCreator \"x\"\ngraph [ directed 1 node [ id 1 label \"&#233;\" graphics [ x 1 ] ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]",
                        "--weight value",
                        "\u00E9>2=3.0"),
                arguments(
                        "<!-- web -->\n<?xml version=\"1.0\"?><graphml><key id=\"d\" for=\"edge\" attr.name=\"kg\"><default>2</default></key><graph edgedefault=\"directed\"><edge source=\"a\" target=\"b\"><data key=\"d\">1.5</data></edge><edge source=\"b\" target=\"c\"/></graph></graphml>",
                        "--weight kg",
                        WEIGHTED),
                arguments(
                        "<gexf><graph defaultedgetype=\"directed\"><edge source=\"a\" target=\"b\" type=\"mutual\"/></graph></gexf>",
                        "",
                        "a>b b>a"),
                arguments(
                        "% web\n*Network n\n*vertices 3\n1 a 0.1 0.2\n2 \"b\"\n3 c\n*arcs\n1 2 1.5 c Blue\n2 3 2\n*Edges\n*Partition p\n*Vertices 3\n1\n1\n2",
                        "", WEIGHTED),
                arguments("*Vertices 3\n*Arcslist\n1 2 3", "", "1>2 1>3"),
                arguments("*Vertices 2\n1 a\n2 b\n*Matrix\n0 1\n0 0", "", "a>b"),
                arguments(
                        "%%MatrixMarket matrix coordinate pattern general\n% web\n2 3 2\n1 1\n2 3",
                        "", "row 1>column 1 row 2>column 3"),
                arguments("%%MatrixMarket matrix array real general\n2 2\n0\n0\n2.5\n0", "", "1>2=2.5"),
                arguments("7 a\n8 b\n9 c\n#\n7 8 1.5\n8 9 2", "--weight weight", WEIGHTED),
                arguments("1 2\n2 3\n#\n1 3", "", "1>2 2>3 1>3"),
                arguments(
                        "% asym posweighted\n1 2 1 5\n2 3 2 6\n3 1 1 7\n1 3 1 9",
                        "--weight weight", "1>2=1.0 2>3=2.0 3>1=1.0 1>3=1.0"));
    }

    static Stream<Arguments> drawn() {
        return Stream.of(
                arguments(
                        "digraph { edge [dir=both, arrowtail=none]; a -> b; c -> b [arrowhead=none, arrowtail=vee] }",
                        "",
                        CHAIN),
                arguments(
                        "digraph { subgraph s { b; edge [dir=back] } a -> subgraph s {} subgraph s { c -> b } }",
                        "",
                        CHAIN),
                arguments("digraph { subgraph s { a } subgraph t { subgraph s { b } -> c } a -> b }", "", "b>c a>b"),
                arguments("digraph { { a b } [label=x] a -> b -> c }", "", CHAIN),
                arguments(
                        "strict digraph { a -> b [w=9]; a -> b [w=1.5]; b -> c [w=2]; edge [w=7]; b -> c }",
                        "--weight w",
                        WEIGHTED),
                arguments(
                        "digraph { a -> b [key=k, w=9]; a -> b [key=k, w=1.5]; b -> c [key=k, w=2] }",
                        "--weight w",
                        WEIGHTED),
                arguments(
                        "<graphml><graph edgedefault=\"directed\"><edge source=\"b\" target=\"a\"><data key=\"d\"><y:Arrows source=\"delta\" target=\"none\"/></data></edge><edge source=\"b\" target=\"c\"/></graph></graphml>",
                        "",
                        CHAIN),
                arguments(
                        "graph [ directed 1 edge [ source \"b\" target \"a\" graphics [ sourceArrow \"standard\" ] ] edge [ source \"b\" target \"c\" graphics [ arrow \"both\" ] ] ]",
                        "",
                        "a>b b>c c>b"),
                arguments("A web, in spring\n*Vertices 3\n*Arcslist\n-1 2 -3", "", "1>2 1>3"));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("graph { a -- b }", "undirected"),
                arguments("digraph { edge [dir=none]; a -> b }", "undirected"),
                arguments("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]", "undirected"),
                arguments(
                        "<graphml><graph edgedefault=\"directed\"><edge source=\"a\" target=\"b\" directed=\"false\"/></graph></graphml>",
                        "undirected"),
                arguments("<gexf><graph><edge source=\"a\" target=\"b\"/></graph></gexf>", "undirected"),
                arguments("*Vertices 2\n*Edges\n1 2", "undirected"),
                arguments("%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 1", "undirected"),
                arguments("# Undirected graph: roads.txt\n1 2\n2 3", "undirected"),
                arguments("a -- b\nb -- c", "undirected"),
                arguments("source,target,directed\na,b,false", "undirected"),
                arguments("digraph {\na -> b", "line 2: expected a name or a value, but the file ends"),
                arguments("digraph " + "{".repeat(5000), "nested more than 100 deep"),
                arguments("<graphml>\n<graph>", "the XML is broken"),
                arguments("*Vertices 2\n*Arcs\n1 3", "line 3: there is no node 3"),
                arguments("*Vertices 999999999\n*Arcs\n1 2", "do not fit in memory"),
                arguments("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", "ends before the last"),
                arguments("%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 -1", "is negative"),
                arguments("[INFO] digraph \"m\" {\n[INFO] a -> b ;\n[INFO] }", "-DoutputFile"),
                arguments("[[1, 2]]", "no edge list or matrix"));
    }

    @ParameterizedTest
    @MethodSource({"readable", "drawn"})
    void readsTheEdges(String text, String options, String edges) {
        assertThat(Readings.edges(Readings.read(text, options))).isEqualTo(edges);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void givesTheReason(String text, String message) {
        assertThatThrownBy(() -> Readings.read(text, ""))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    @Test
    void aValueThatChangesOverTimeIsNoWeight() {
        String text = "<gexf><graph defaultedgetype=\"directed\" mode=\"dynamic\"><edge source=\"a\" target=\"b\">"
                + "<attvalue for=\"weight\" value=\"9\" end=\"2\"/><attvalue for=\"weight\" value=\"1\" start=\"2\"/>"
                + "</edge></graph></gexf>";

        assertThat(Readings.read(text, "").notes())
                .contains(
                        "Weights and other values change over time, so --weight and --time cannot take these: 'weight'.");
        assertThatThrownBy(() -> Readings.read(text, "--weight weight")).hasMessageContaining("changes over time");
    }

    @Test
    void keepsTheDefaultThatMattersAmongVeryMany() {
        String defaults = IntStream.range(0, 30_000)
                .mapToObj(key -> "k" + key + "=" + key)
                .collect(Collectors.joining(","));
        EdgeList edges = Readings.read(
                        "digraph { edge [" + defaults + "] " + "{a -> b}".repeat(30_000) + "}", "--weight k29999")
                .edges();

        assertThat(edges.size()).isEqualTo(30_000);
        assertThat(edges.weight(29_999)).isEqualTo(29_999);
    }

    @Test
    void readsNoExternalEntity(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("name.txt"), "outside");
        Path dtd = Files.writeString(folder.resolve("g.dtd"), "<!ENTITY e \"outside\">");
        String graph =
                "<graphml><key id=\"name\"/><graph edgedefault=\"directed\"><node id=\"a\"><data key=\"name\">&e;"
                        + "</data></node><edge source=\"a\" target=\"b\"/></graph></graphml>";

        for (String type : List.of(
                "[<!ENTITY e SYSTEM \"" + entity.toUri() + "\">]",
                "SYSTEM \"" + dtd.toUri() + "\"",
                "\n[\n<!ENTITY e \"outside\">]")) {
            assertThatThrownBy(
                            () -> Readings.read("<?xml version=\"1.0\"?><!DOCTYPE graphml " + type + ">" + graph, ""))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("entit")
                    .hasMessageNotContaining("outside");
        }
    }
}
