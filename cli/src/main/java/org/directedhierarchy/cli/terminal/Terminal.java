package org.directedhierarchy.cli.terminal;

import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.directedhierarchy.cli.output.internal.StandardOutput;

/**
 * A command's surroundings.
 *
 * @param animated whether a person watches standard error, so that a line there can be redrawn
 * @param passwordPrompt asks for a password, if there is anyone to ask
 */
public record Terminal(
        PrintWriter out,
        PrintWriter err,
        boolean animated,
        Map<String, String> environment,
        Function<String, Optional<String>> passwordPrompt) {

    public static Terminal ofProcess() {
        Optional<Console> console = Optional.ofNullable(System.console());
        // The Windows console has a code page of its own. Everything else reads UTF-8.
        Charset charset = console.filter(any -> File.separatorChar == '\\')
                .map(Console::charset)
                .orElse(StandardCharsets.UTF_8);
        return new Terminal(
                new PrintWriter(new StandardOutput(), true, charset),
                new PrintWriter(System.err, true, charset),
                Boolean.getBoolean("hierarchy.animated"),
                System.getenv(),
                prompt -> console.map(present -> present.readPassword("%s", prompt))
                        .map(String::new));
    }

    /** An environment variable, unless it is unset or empty. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }
}
