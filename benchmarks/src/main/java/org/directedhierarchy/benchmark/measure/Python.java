package org.directedhierarchy.benchmark.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The peers' scripts, and a Python that has their libraries.
 *
 * @param baseline the SciPy script that does what the plugin does, from a file to the figures
 */
public record Python(String executable, Path baseline, Path scripts) {
    public List<String> baselineCommand(String analysis, Path edges) {
        return List.of(executable, baseline.toString(), analysis, edges.toString());
    }

    public List<String> command(String script, String... arguments) {
        return Stream.concat(Stream.of(executable, scripts.resolve(script).toString()), Stream.of(arguments))
                .toList();
    }
}
