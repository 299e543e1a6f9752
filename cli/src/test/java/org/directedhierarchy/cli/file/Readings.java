package org.directedhierarchy.cli.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Reads a text or a file with options as they are typed. */
final class Readings {
    /** Parsing options takes longer than reading a small file. */
    private static final Map<String, FileOptions> PARSED = new ConcurrentHashMap<>();

    private Readings() {}

    static NetworkFile read(Path file, String options) {
        return NetworkFile.read(file, PARSED.computeIfAbsent(options, Readings::parsed));
    }

    private static FileOptions parsed(String options) {
        FileOptions parsed = new FileOptions();
        new CommandLine(parsed)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(options.isEmpty() ? new String[0] : options.split(" "));
        return parsed;
    }

    static NetworkFile read(String text, String options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static NetworkFile read(byte[] bytes, String options) {
        try {
            Path file = Files.write(Files.createTempFile("edges", ".csv"), bytes);
            try {
                return read(file, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "a>b b>c", or with weights "a>b=1.5 b>c=2.0". */
    static String edges(NetworkFile file) {
        EdgeList edges = file.edges();
        return IntStream.range(0, edges.size())
                .mapToObj(edge -> edges.names().get(edges.source(edge)) + ">"
                        + edges.names().get(edges.target(edge)) + (file.weighted() ? "=" + edges.weight(edge) : ""))
                .collect(Collectors.joining(" "));
    }
}
