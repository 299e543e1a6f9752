package org.directedhierarchy.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.directedhierarchy.testing.Checkout;
import org.directedhierarchy.testing.Database;
import org.directedhierarchy.testing.Row;
import org.directedhierarchy.testing.ServerOptions;
import org.directedhierarchy.testing.ServerProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, alone in the plugins folder of a real server with default security and a 1 GB heap. */
class PluginJarIT {
    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path home) {
        server = new ServerOptions().password("only-for-this-test").heap("1g").start(home);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void holdsNoClassOutsideOurPackageAndCreditsItsLibraries() throws IOException {
        try (JarFile jar = new JarFile(Checkout.pluginJar().toFile())) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.startsWith("org/directedhierarchy/"))
                    .anyMatch(name -> name.startsWith("org/directedhierarchy/shaded/ejml/"));
            assertThat(text(jar, "META-INF/NOTICE.txt")).contains("EJML", "Hipparchus");
            assertThat(text(jar, "META-INF/LICENSE.txt")).contains("Apache License");
        }
    }

    @Test
    void loadsWithoutComplaint() {
        assertThat(server.log().lines().filter(line -> line.contains("directedhierarchy")))
                .noneMatch(line -> line.matches(".*(WARN|ERROR).*"));
    }

    @Test
    void givesItsVersion() {
        assertThat(server.database()
                        .row("RETURN hierarchy.version() AS version")
                        .text("version"))
                .matches("\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void answersOverBolt() {
        Database database = server.database().create(0, 1, 1, 2, 2, 0, 2, 3);

        assertThat(database.row("CALL hierarchy.trophic.write({nodeLabels: 'N'})")
                        .number("incoherence"))
                .isCloseTo(0.75, within(1e-9));
        assertThat(database.row("CALL hierarchy.magnetic.stats({nodeLabels: 'N', clusterCount: 3})")
                        .number("eigenvalue"))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void compareConvergesOnGnutella() {
        Row stats = server.database().load("gnutella").row("CALL hierarchy.compare.stats({nodeLabels: 'gnutella'})");

        assertThat(stats.integer("nodeCount")).isEqualTo(62_561);
        assertThat(stats.get("didConverge").asBoolean()).isTrue();
        assertThat(stats.number("incoherence")).isCloseTo(0.23653267815127868, within(1e-9));
    }

    private static String text(JarFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
