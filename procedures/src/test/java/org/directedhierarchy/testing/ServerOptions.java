package org.directedhierarchy.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a {@link ServerProcess} is started. By default: this JDK, the Neo4j of the build, and no authentication. */
public final class ServerOptions {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath;
    String mainClass = "org.neo4j.server.CommunityEntryPoint";
    String heap = "512m";
    String password;
    final List<Path> plugins = new ArrayList<>(List.of(Checkout.pluginJar()));
    // The quick compiler alone halves the time to start.
    final List<String> jvmOptions = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
    final Map<String, String> settings = new LinkedHashMap<>();

    public ServerOptions java(Path executable) {
        java = executable;
        return this;
    }

    /** Another Neo4j. The class path may be a folder followed by {@code /*}. */
    public ServerOptions neo4j(String newClassPath, String newMainClass) {
        classPath = newClassPath;
        mainClass = newMainClass;
        return this;
    }

    /** A size such as {@code 1g}. */
    public ServerOptions heap(String size) {
        heap = size;
        return this;
    }

    /** Turns authentication on, as it is in a stock server, with this password for the user {@code neo4j}. */
    public ServerOptions password(String newPassword) {
        password = newPassword;
        return this;
    }

    /** A further jar for the plugins folder. */
    public ServerOptions plugin(Path jar) {
        plugins.add(jar);
        return this;
    }

    /** A line of neo4j.conf. */
    public ServerOptions setting(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** Starts a server in a folder, and returns once it answers. */
    public ServerProcess start(Path home) {
        return new ServerProcess(this, home).start();
    }
}
