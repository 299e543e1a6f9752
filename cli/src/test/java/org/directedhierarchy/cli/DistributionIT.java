package org.directedhierarchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get the command: the archive, and a clone. */
class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void theArchiveRunsTheMainJobWithOnlyJava() throws IOException {
        Path place = Files.createDirectory(folder.resolve("a folder"));
        Launched.run(place, "unzip", "-q", Checkout.file("cli/target/directed-hierarchy-cli.zip"))
                .text();
        Path link =
                Files.createSymbolicLink(folder.resolve("hierarchy"), place.resolve("directed-hierarchy/hierarchy"));
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        Map<String, String> bare = Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + scratch,
                "PATH", toolsOnly("dirname", "readlink").toString());

        try (Launched launched = Launched.in(folder, bare, link, "analyze", "--json")) {
            assertThat(launched.finish().json().at("/detect/structure").asText())
                    .isEqualTo("LINEAR");
        }
        assertThat(scratch).isEmptyDirectory();
        assertThat(Launched.run(folder, link, "--version").text()).matches("hierarchy \\d+\\.\\d+\\.\\d+ ");

        // Java 17 shares no classes from a path with a space in it.
        assertLoadsNoNeo4jClass(Files.move(place, folder.resolve("moved")).resolve("directed-hierarchy/hierarchy"));
    }

    @Test
    void aFreshCloneBuildsOnceAndRunsTheMainJobFromAnotherFolder() throws IOException {
        Prerequisites.require(Files.exists(Checkout.file(".git")), "this is not a git checkout");
        Launched.run(folder, "git", "clone", "--quiet", "file://" + Checkout.file(""), "a clone")
                .text();
        Path launcher = folder.resolve("a clone/hierarchy");
        Files.writeString(folder.resolve("edges.csv"), "0,1\n1,2\n2,0\n2,3\n");

        Outcome first = Launched.run(folder, launcher, "analyze", "edges.csv", "--json");

        assertThat(first.json().at("/compare/incoherence").asDouble()).isCloseTo(0.75, within(1e-9));
        assertThat(first.err()).contains("Building");
        assertThat(Launched.run(folder, launcher, "--help").err()).isEmpty();

        // Without Maven, the attempt to build shows at once.
        Files.delete(folder.resolve("a clone/cli/src/main/dist/README.txt"));
        Map<String, String> noMaven =
                Map.of("PATH", toolsOnly("dirname", "find", "mkdir").toString());
        try (Launched stale = Launched.in(folder, noMaven, launcher, "--help")) {
            stale.finish().assertFailed(1, "building needs Maven");
        }
    }

    private void assertLoadsNoNeo4jClass(Path launcher) {
        Map<String, String> verbose = Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -verbose:class");
        try (Launched launched =
                Launched.in(folder, verbose, launcher, "analyze", "--output", "nodes.csv", "--report", "page.html")) {
            assertThat(launched.finish().text())
                    .contains("org.directedhierarchy.detect.Detection source: shared objects file")
                    .doesNotContain("org.neo4j.", "org.directedhierarchy.neo4j.");
        }
    }

    /** A folder for the PATH that holds these programs alone. */
    private Path toolsOnly(String... tools) throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        for (String tool : tools) {
            Files.createSymbolicLink(
                    bin.resolve(tool),
                    Path.of(Launched.run(folder, "sh", "-c", "command -v " + tool)
                            .text()
                            .strip()));
        }
        return bin;
    }
}
