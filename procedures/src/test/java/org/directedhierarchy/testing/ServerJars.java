package org.directedhierarchy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars of a profile in src/test/servers/pom.xml, which Maven fetches. */
public final class ServerJars {
    private ServerJars() {}

    public static List<Path> of(String profile) {
        Path classPath = Checkout.file("procedures/target/" + profile + "-class-path.txt");
        Path log = classPath.resolveSibling(profile + "-maven.log");
        try {
            Process maven = new ProcessBuilder(
                            "mvn",
                            "--batch-mode",
                            "--file=" + Checkout.file("procedures/src/test/servers/pom.xml"),
                            "--activate-profiles=" + profile,
                            "dependency:build-classpath",
                            "-Dmdep.outputFile=" + classPath)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(maven.onExit().join().exitValue())
                    .as(() -> Checkout.read(log))
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Stream.of(Checkout.read(classPath).strip().split(File.pathSeparator))
                .map(Path::of)
                .toList();
    }
}
