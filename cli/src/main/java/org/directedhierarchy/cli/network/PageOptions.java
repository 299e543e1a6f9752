package org.directedhierarchy.cli.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.directedhierarchy.cli.output.OutputFile;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.report.internal.figure.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that can write an HTML page. */
public final class PageOptions {
    @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page with pictures.")
    @Nullable
    Path report;

    @Option(names = "--title", paramLabel = "TEXT", description = "Heads that page. Default: the file's name.")
    private @Nullable String title;

    @Option(
            names = "--figures",
            paramLabel = "FOLDER",
            description = "Also save each of its figures there, as an SVG file.")
    private @Nullable Path figures;

    public boolean isWanted() {
        return report != null;
    }

    public Optional<String> title() {
        return Optional.ofNullable(title).filter(text -> !text.isBlank());
    }

    /** Throws a {@link Failure} if the options do not go together. */
    void check() {
        if (report == null && (title != null || figures != null)) {
            throw Failure.usage("--title and --figures are for the page of --report, so add that.");
        }
        if (figures != null && Files.exists(figures) && !Files.isDirectory(figures)) {
            throw Failure.input("Cannot write in " + figures + " for --figures: it is no folder.");
        }
    }

    /** No figure may replace one of the other files. */
    void write(String page, List<Path> others, Consumer<String> asides) {
        new OutputFile("--report", Objects.requireNonNull(report)).write(page);
        asides.accept("Wrote the report to " + report);
        Path folder = figures;
        if (folder == null) {
            return;
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw Failure.cannot("make", folder, e);
        }
        Map<String, String> files = Figure.filesOf(page);
        files.forEach((name, svg) -> {
            OutputFile file = new OutputFile("--figures", folder.resolve(name));
            file.check(others);
            file.write(svg);
        });
        asides.accept("Wrote " + Amounts.count(files.size(), "figure") + " to " + folder);
    }
}
