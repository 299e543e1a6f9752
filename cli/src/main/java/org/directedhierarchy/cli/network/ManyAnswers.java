package org.directedhierarchy.cli.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.many.internal.Answered;
import org.directedhierarchy.cli.many.internal.Gathering;
import org.directedhierarchy.cli.many.internal.Overview;
import org.directedhierarchy.cli.many.internal.Part;
import org.directedhierarchy.cli.many.internal.Periods;
import org.directedhierarchy.cli.many.internal.SideBySide;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.selection.internal.Criteria;
import org.directedhierarchy.work.InputException;

/** Asks a command's question of each of many networks. One that fails does not stop the others. */
record ManyAnswers<A>(NetworkCommand<A> command, Progress progress, Consumer<String> asides) {
    /** Reads the file if there is only one. */
    List<Part> parts(List<Path> files, ManyOptions options, Function<Path, NetworkFile> reader) {
        if (files.size() > 1) {
            return Part.ofFiles(files, reader);
        }
        progress.step("Reading the file");
        NetworkFile whole = reader.apply(files.get(0));
        asides.accept(whole.account() + "\n");
        return options.span()
                .map(span -> Periods.of(
                        whole,
                        span,
                        Criteria.of(command.request(whole, Map.of()).config())))
                .orElseGet(() -> Part.ofValues(whole));
    }

    int answer(List<Part> parts, Gathering.Wanted wanted, Consumer<String> out) {
        AtomicInteger done = new AtomicInteger();
        progress.step(
                "Analysing",
                () -> Amounts.count(parts.size(), "network") + ": " + 100L * done.get() / parts.size() + "%");
        try (Gathering gathering = new Gathering(wanted, out, asides)) {
            SideBySide.answer(parts, this::answer, gathering.andThen(any -> done.incrementAndGet()));
            return gathering.finish();
        }
    }

    private Answered answer(Part part) {
        try {
            return part.file().get().map(file -> answer(part, file)).orElseGet(() -> Answered.empty(part.name()));
        } catch (InputException refusal) {
            return Answered.failed(part.name(), refusal.diagnostic().text(command.flags()));
        } catch (Failure failure) {
            if (failure.exitCode() != Exit.INPUT) {
                throw failure;
            }
            return Answered.failed(part.name(), String.valueOf(failure.getMessage()));
        }
    }

    private Answered answer(Part part, NetworkFile file) {
        FileNetwork network =
                new FileNetwork(file, command.request(file, part.keys()), command.flags(), (step, status) -> {});
        A answer = command.ask(network);
        Stats stats = command.stats(answer);
        List<String> warnings = new ArrayList<>(file.notes());
        network.repeatsNote().filter(any -> command.mergesRepeats()).ifPresent(warnings::add);
        warnings.addAll(stats.warnings());
        return new Answered(
                Overview.of(part.name(), stats.columns(), warnings),
                file.description(),
                command.json(answer),
                command.nodeTable(answer),
                command.exitCode(answer));
    }
}
