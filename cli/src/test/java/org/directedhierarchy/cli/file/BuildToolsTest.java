package org.directedhierarchy.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What build tools write. The JDK's own jdeps is run, and the others' output is kept as they wrote it. */
class BuildToolsTest {
    private static final Map<String, String> SHOP = Map.of(
            "web/Page", "package shop.web; public class Page { shop.core.Order o; public static class Part {} }",
            "core/Order", "package shop.core; public class Order { shop.store.Table t; }",
            "store/Table", "package shop.store; public class Table { shop.web.Page.Part p; }");
    private static final String PACKAGES = "shop.core>shop.store shop.store>shop.web shop.web>shop.core";
    private static final String CLASSES =
            "shop.core.Order>shop.store.Table shop.store.Table>shop.web.Page shop.web.Page>shop.core.Order";
    private static final String JARS = "core.jar>store.jar store.jar>web.jar web.jar>core.jar";

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildTheShop() throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("-d", folder.resolve("classes")));
        for (Map.Entry<String, String> source : SHOP.entrySet()) {
            Path file = folder.resolve(source.getKey() + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()));
        }
        run("javac", arguments.toArray());
        for (String part : List.of("web", "core", "store")) {
            run("jar", "cf", folder.resolve(part + ".jar"), "-C", folder.resolve("classes"), "shop/" + part);
        }
    }

    static Stream<Arguments> jdeps() {
        return Stream.of(
                arguments("-verbose:package", "classes", "classes.dot", PACKAGES),
                arguments("-verbose:class", "classes", "classes.dot", CLASSES),
                arguments("-v", "classes", "classes.dot", CLASSES),
                arguments("-s", "web.jar core.jar store.jar", "summary.dot", JARS));
    }

    @ParameterizedTest
    @MethodSource("jdeps")
    void jdepsShowsTheLoopAsTextAndAsDot(String detail, String inputs, String dot, String loop, @TempDir Path out) {
        List<Object> arguments = new ArrayList<>(List.of(detail));
        Stream.of(inputs.split(" ")).map(folder::resolve).forEach(arguments::add);
        NetworkFile text = Readings.read(run("jdeps", arguments.toArray()), "");
        arguments.addAll(0, List.of("--dot-output", out));
        run("jdeps", arguments.toArray());

        for (NetworkFile file : List.of(text, Readings.read(out.resolve(dot), ""))) {
            assertThat(file.description()).contains("jdeps");
            assertThat(sorted(file).replaceAll(" ?\\S+>java\\.\\S+", "").strip())
                    .isEqualTo(loop);
        }
    }

    @Test
    void saysWhenJdepsWasNotGivenEveryJar() {
        assertThat(Readings.read(run("jdeps", folder.resolve("web.jar"), folder.resolve("core.jar")), "")
                        .account())
                .contains("did not find some classes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cmake.dot   | CMake  | core>m core>store (shop::store) store (shop::store)>core web>core
            madge.json  | JSON   | core/order.js>core/money.js core/order.js>store/table.js store/table.js>web/page.js web/page.js>core/order.js
            madge.dot   | DOT    | core/order.js>core/money.js core/order.js>store/table.js store/table.js>web/page.js web/page.js>core/order.js
            pydeps.dot  | DOT    | shop.web>shop.core shop.core>shop.store shop.a_long_module_name_here>shop.web shop.store>shop.web
            pydeps.json | pydeps | shop.a_long_module_name_here>shop shop.a_long_module_name_here>shop.web shop.core>shop shop.core>shop.store shop.store>shop shop.store>shop.web shop.web>shop shop.web>shop.core
            go.txt      | go mod | example.com/a>example.com/b example.com/b>example.com/c example.com/c>example.com/a
            """)
    void readsWhatAToolWrote(String name, String tool, String edges) throws IOException {
        NetworkFile file = kept(name);

        assertThat(file.description()).contains(tool);
        assertThat(Readings.edges(file).split(" ")).containsExactlyInAnyOrder(edges.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"maven.dot", "maven.log"})
    void aMavenModuleIsOneNodeWhateverItsScopeOrClassifier(String name) throws IOException {
        NetworkFile file = kept(name);

        assertThat(sorted(file).replaceAll("[\\w.]+:([\\w-]+):jar:[\\d.]+", "$1"))
                .isEqualTo("junit>hamcrest-core core>junit core>store store>junit web>junit web>core web>store");
        assertThat(file.notes()).contains("3 edges are of scope test.");
    }

    static Stream<Arguments> readable() {
        return Stream.of(
                arguments(
                        "digraph \"g:a:jar:2\" { \n\"g:a:jar:2\" -> \"g:b:jar:2:compile\" ;\n\"g:b:jar:2:compile\" -> \"(g:a:jar:1:test - omitted for cycle)\" }",
                        "",
                        "g:a:jar:2>g:b:jar:2 g:b:jar:2>g:a:jar:1"),
                arguments(
                        "g:a:jar:1\n\\- g:b:jar:1:test\n   \\- g:a:jar:1:test",
                        "",
                        "g:a:jar:1>g:b:jar:1 g:b:jar:1>g:a:jar:1"),
                arguments(
                        "digraph mygraph {\n  node [shape=box];\n  \"//a\" -> \"//b\\n@c//d\\n...and 2 more items\"\n}",
                        "",
                        "//a>//b //a>@c//d"),
                arguments("digraph \"x\" {\n\"a\" -> \"b (old)\";\n\"b\" -> \"a:test\" }", "", "a>b (old) b>a:test"),
                arguments(
                        "[\u001B[1;34mINFO\u001B[m] g:a:jar:1\n[\u001B[1;34mINFO\u001B[m] \\- g:b:jar:1:test",
                        "",
                        "g:a:jar:1>g:b:jar:1"),
                arguments("a.jar -> b.jar\n   a -> b   b.jar\n   b -> c   not found", "", "a>b b>c"),
                arguments("m b@v1.0.0\nb@v1.0.0 m@v0.1.0", "", "m>b b>m"),
                arguments("m b@v1.0.0\nb@v1.0.0 m@v0.1.0", "--layout edges", "m>b@v1.0.0 b@v1.0.0>m@v0.1.0"),
                arguments("c loop\np sp 3 2\na 1 2 5\na 2 3 1", "", "1>2=5.0 2>3=1.0"),
                arguments("p s27 3 2\na 1 2 5 7\na 2 3 1 9", "", "1>2 2>3"),
                arguments("p s27 3 2\na 1 2 5 7\na 2 3 1 9", "--weight 5", "1>2=7.0 2>3=9.0"),
                arguments("% c\n4 4 0\n2\n\n1 4\n3\n", "", "1>2 3>1 3>4 4>3"),
                arguments("{\"a\": [\"b\", 3], \"nodes\": [], \"edges\": [\"a\"]}", "", "a>b a>3 edges>a"),
                arguments(
                        "{\"directed\": true, \"nodes\": [{\"id\": 1}, {\"id\": 0}], \"edges\": [{\"source\": 0, \"target\": 1, \"weight\": 2}]}",
                        "--weight weight",
                        "0>1=2.0"),
                arguments(
                        "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0}]}",
                        "",
                        "b>a"),
                arguments("{\"links\": [{\"source\": {\"id\": \"a\"}, \"target\": [1, 2]}]}", "", "a>[1,2]"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void mergesNamesOnlyOnASureSign(String text, String options, String edges) {
        assertThat(Readings.edges(Readings.read(text, options))).isEqualTo(edges);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("4 4 0\n2\n3\n1", "starts as a PACE graph of 4 edges does, but lists 3"),
                arguments("p sp 3 3\na 1 2 5\na 2 3 1", "has 2 arcs, and declares 3"),
                arguments("p edge 2 1\ne 1 2", "undirected"),
                arguments("{\"directed\": false, \"nodes\": [{\"id\": 1}], \"links\": []}", "undirected"),
                arguments(
                        "{\"nodes\": [{\"id\": 1}], \"links\": [{\"source\": 1, \"target\": 2}]}", "'2' is not among"),
                arguments("{\"a\": [\"b\"],\n\"a\": []}", "line 2: the JSON is broken: Duplicate field 'a'"),
                arguments("{\"a\": [\"b\"]} {\"b\": [\"a\"]}", "the JSON is broken"),
                arguments("{\"name\": \"shop\"}", "'name' is not a list of names"),
                arguments("runtimeClasspath\n+--- project :core\n\\--- project :web", "a tree that a tool drew"),
                arguments("shop v1\n\u2514\u2500\u2500 core v1", "a tree that a tool drew"),
                arguments("Processed 2 files (1s)\n\na.js\n  b.js\nb.js", "Have it write DOT"),
                arguments("{}", "it has no edges"),
                arguments("[INFO] g:a:jar:1\n[INFO] \\- g:b:jar:1:test\n[INFO] BUILD FAILURE", "Maven failed"),
                arguments("1 g:a:jar:1\n2 g:b:jar:1:test\n#\n1 2 test\n3 g:b:jar:1\n#", "-DoutputType=dot"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void givesTheReason(String text, String message) {
        assertThatThrownBy(() -> Readings.read(text, ""))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    private static NetworkFile kept(String name) throws IOException {
        try (InputStream stream = BuildToolsTest.class.getResourceAsStream("/builds/" + name)) {
            return Readings.read(stream.readAllBytes(), "");
        }
    }

    private static String sorted(NetworkFile file) {
        return Stream.of(Readings.edges(file).split(" ")).sorted().collect(Collectors.joining(" "));
    }

    private static String run(String tool, Object... arguments) {
        StringWriter out = new StringWriter();
        int exitCode = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(
                        new PrintWriter(out),
                        new PrintWriter(out),
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(exitCode).as(out.toString()).isZero();
        return out.toString();
    }
}
