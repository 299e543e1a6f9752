package org.directedhierarchy.benchmark.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs other programs, and reads their figures. */
public final class Processes {
    private Processes() {}

    /** What a command prints. It must succeed. */
    public static String output(List<String> command) {
        Process process = start(command);
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Timing.require(process.onExit().join().exitValue() == 0, "It failed: " + String.join(" ", command));
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number in a flat JSON object. */
    public static double figure(String json, String name) {
        Matcher number = Pattern.compile('"' + name + "\": *([^,}]+)").matcher(json);
        Timing.require(number.find(), "There is no " + name + " in " + json);
        return Double.parseDouble(number.group(1));
    }
}
