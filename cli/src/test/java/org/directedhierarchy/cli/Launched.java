package org.directedhierarchy.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.directedhierarchy.testing.Checkout;

/** A program in a process of its own, with what it prints kept in files. */
record Launched(Process process, Path out, Path err) implements AutoCloseable {
    static Launched in(Path folder, Map<String, String> environment, Object... command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
            builder.environment().putAll(environment);
            return new Launched(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Outcome run(Path folder, Object... command) {
        try (Launched launched = in(folder, Map.of(), command)) {
            return launched.finish();
        }
    }

    /** The built command's script. */
    static Path script() {
        return Path.of(System.getProperty("hierarchy.home"), "hierarchy");
    }

    Outcome finish() {
        process.onExit().orTimeout(10, TimeUnit.MINUTES).join();
        return new Outcome(process.exitValue(), Checkout.read(out), Checkout.read(err));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
