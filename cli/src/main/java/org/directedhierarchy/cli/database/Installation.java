package org.directedhierarchy.cli.database;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;

/** The folder that holds lib/, plugins/ and samples/. */
public final class Installation {
    private Installation() {}

    public static Path plugins() {
        return home().resolve("plugins");
    }

    public static Path sample(String fileName) {
        return home().resolve("samples").resolve(fileName);
    }

    private static Path home() {
        String given = System.getProperty("hierarchy.home");
        if (given != null) {
            return Path.of(given).toAbsolutePath();
        }
        try {
            CodeSource jar = Installation.class.getProtectionDomain().getCodeSource();
            return Path.of(jar.getLocation().toURI()).resolve("../..").normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
