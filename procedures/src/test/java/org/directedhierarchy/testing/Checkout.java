package org.directedhierarchy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files in the checkout, which {@code hierarchy.root} names. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String relativePath) {
        return Path.of(System.getProperty("hierarchy.root", ".."))
                .resolve(relativePath)
                .toAbsolutePath()
                .normalize();
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The built plugin. It exists from the package phase on, so only integration tests may ask for it. */
    public static Path pluginJar() {
        return file("procedures/target/directed-hierarchy.jar");
    }
}
