package org.directedhierarchy.cli.network;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.directedhierarchy.cli.database.Cypher;
import org.directedhierarchy.cli.database.Installation;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.many.internal.Gathering;
import org.directedhierarchy.cli.many.internal.Part;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.output.Json;
import org.directedhierarchy.cli.output.OutputFile;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Progress;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command that asks a question of a file or of a live database, with the options that all such commands share.
 *
 * @param <A> its answer, which is the same from either
 */
public abstract class NetworkCommand<A> implements Callable<Integer> {
    private final Terminal terminal;
    private final String sample;

    /** Present once the options have been checked. */
    private @Nullable Progress shown;
    /** How the one file was read. */
    private volatile String reading = "";
    /** Those that are read or written. */
    private final List<Path> used = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "NUMBER", description = "Seeds whatever is drawn at random. Default: 0.")
    private long seed;

    @Option(names = "--json", description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Write a CSV row for each node, or each loop.")
    private @Nullable Path output;

    @Mixin
    private NetworkOptions chosen = new NetworkOptions();

    /** One more file that a command writes if its option is given. */
    public record Extra<A>(
            String option, @Nullable Path path, Function<A, String> content, Function<A, String> description) {}

    /** The sample is analysed if no network is named. */
    protected NetworkCommand(Terminal terminal, String sample) {
        this.terminal = terminal;
        this.sample = sample;
    }

    /** Throws a usage {@link Failure} if the command's own options are wrong. */
    protected void checkOptions() {}

    protected abstract Flags flags();

    protected abstract A ask(FileNetwork network);

    protected abstract A ask(LiveNetwork network);

    protected abstract String text(A answer);

    protected abstract Map<String, @Nullable Object> json(A answer);

    protected abstract CsvTable nodeTable(A answer);

    protected int exitCode(A answer) {
        return Exit.OK;
    }

    /** The options of a command that can answer for many networks. It must then also give their {@link #stats}. */
    protected Optional<ManyOptions> manyOptions() {
        return Optional.empty();
    }

    /** The options of a command that can write a {@link #page}. */
    protected Optional<PageOptions> pageOptions() {
        return Optional.empty();
    }

    protected String page(A answer) {
        throw new UnsupportedOperationException("This command has no page");
    }

    /** What was analysed, in the user's own words, once the file has been read. */
    protected final String account() {
        return (reading + " " + chosen.account()).strip();
    }

    /** A network's row among many. */
    protected Stats stats(A answer) {
        return new Stats(Map.of());
    }

    /** Throws a usage {@link Failure} if the options for that do not go together. */
    protected final boolean isForMany() {
        return manyOptions()
                .filter(many ->
                        many.asksForMany(chosen.files.size(), chosen.file.time().isPresent(), chosen.live.uri != null))
                .isPresent();
    }

    /** The JSON of most commands: the row of {@code stats}, with lists beside its columns. */
    protected static Map<String, @Nullable Object> jsonOf(Stats stats, Map<String, List<?>> lists) {
        Map<String, @Nullable Object> json = new HashMap<>(stats.columns());
        json.putAll(lists);
        return json;
    }

    /** The files that it reads beside the network, which no output may overwrite. */
    protected List<Path> otherInputs() {
        return List.of();
    }

    protected NetworkFile read(Path path, FileOptions options) {
        return NetworkFile.read(path, options);
    }

    protected List<Extra<A>> extraFiles() {
        return List.of();
    }

    /** Whether repeated rows are one edge unless {@code --count} is given, which deserves a note where there are many. */
    protected boolean mergesRepeats() {
        return true;
    }

    /** Whether the members of a {@link #group} become one node. Otherwise the command itself passes that key on. */
    protected boolean mergesGroups() {
        return true;
    }

    /** The property of {@code --group}. */
    protected final Optional<String> group() {
        return Optional.ofNullable(chosen.live.group);
    }

    /** What a row of {@link #nodeTable} stands for. */
    protected String rowNoun() {
        return "node";
    }

    protected final long seed() {
        return seed;
    }

    protected final boolean wantsJson() {
        return json;
    }

    protected final boolean wantsNodeTable() {
        return output != null;
    }

    /** Prints the opening of the text while the rest is still being worked out. */
    protected final void printAhead(String opening) {
        Objects.requireNonNull(shown).println(terminal.out(), opening);
    }

    @Override
    public final Integer call() {
        checkOptions();
        if (!isForMany() && chosen.files.size() > 1) {
            throw Failure.usage("This command takes one file. Only analyze, levels and rank take several.");
        }
        chosen.checkSource();
        checkFiles();
        if (chosen.live.uri != null) {
            return answerLive();
        }
        chosen.ofUnreadFile().ifPresent(this::checked);
        try (Progress progress = showProgress()) {
            return isForMany()
                    ? answerMany(manyOptions().orElseThrow(), progress)
                    : present(ask(read(progress)), progress);
        } catch (InputException refusal) {
            throw Failure.input(refusal.diagnostic().text(flags()));
        }
    }

    private int answerLive() {
        String caption = Objects.requireNonNullElse(chosen.live.caption, "name");
        Request whole = checked(chosen.ofDatabase(mergesGroups(), Map.of()));
        String naming = whole.mergedBy().orElse(caption);
        Request request =
                checked(chosen.ofDatabase(mergesGroups(), LiveFilters.keys(chosen.file, naming, whole.isLog())));
        try (Cypher database = chosen.live.connect(terminal);
                Progress progress = showProgress()) {
            LiveFilters.checkWithout(chosen.file.without(), request, naming, database);
            return present(ask(new LiveNetwork(database, request, caption, progress)), progress);
        }
    }

    /** Throws a usage {@link Failure} if the options do not go together. */
    private Request checked(Request request) {
        asUsage(request::config);
        return request;
    }

    private void asUsage(Runnable check) {
        try {
            check.run();
        } catch (InputException wrong) {
            throw Failure.usage(wrong.diagnostic()
                    .text(
                            chosen.live.uri == null
                                    ? flags()
                                    : term ->
                                            chosen.live.word(term, chosen.file).or(() -> flags().word(term))));
        }
    }

    private int answerMany(ManyOptions options, Progress progress) {
        Optional.ofNullable(options.by).ifPresent(chosen.file::partBy);
        ManyAnswers<A> many = new ManyAnswers<>(this, progress, text -> progress.println(asides(), text));
        List<Part> parts = many.parts(inputs(), options, this::readNoting);
        PageOptions page = pageOptions().orElseThrow();
        String subject = page.title()
                .orElse(
                        chosen.files.size() > 1
                                ? Amounts.count(chosen.files.size(), "file")
                                : inputs().get(0).getFileName() + options.description());
        Consumer<String> writer = html -> page.write(html, used, many.asides());
        return many.answer(
                parts,
                new Gathering.Wanted(
                        subject,
                        account(),
                        parts.size(),
                        options.every != null,
                        json,
                        output,
                        options.summary,
                        page.isWanted() ? writer : null),
                text -> progress.println(terminal.out(), text));
    }

    private Progress showProgress() {
        shown = new Progress(terminal);
        return shown;
    }

    /** The keys that choose a file's network, with those of one period. */
    final Request request(NetworkFile read, Map<String, Object> period) {
        return checked(chosen.of(read, period));
    }

    private FileNetwork read(Progress progress) {
        progress.step("Reading the file");
        NetworkFile read = readNoting(inputs().get(0));
        progress.println(
                asides(),
                (chosen.files.isEmpty()
                                ? "No file was given, so this is the illustrative sample " + sample + ".\n"
                                : "")
                        + read.account()
                        + (chosen.reverse ? "\n  Every edge is reversed." : ""));
        FileNetwork network = new FileNetwork(read, request(read, Map.of()), flags(), progress::step);
        progress.println(
                asides(),
                network.repeatsNote()
                        .filter(any -> mergesRepeats())
                        .map(note -> Words.wrapped("  ", note) + "\n")
                        .orElse(""));
        return network;
    }

    private NetworkFile readNoting(Path path) {
        NetworkFile read = read(path, chosen.file);
        reading = chosen.files.size() > 1 ? "" : read.description();
        return read;
    }

    private int present(A answer, Progress progress) {
        progress.println(terminal.out(), json ? Json.of(json(answer)) : text(answer));
        if (output != null) {
            CsvTable table = nodeTable(answer);
            new OutputFile("--output", output).write(table.text());
            progress.println(asides(), "Wrote " + Amounts.count(table.rows().size(), rowNoun()) + " to " + output);
        }
        for (Extra<A> extra : extraFiles()) {
            Path path = extra.path();
            if (path != null) {
                new OutputFile(extra.option(), path).write(extra.content().apply(answer));
                progress.println(asides(), "Wrote " + extra.description().apply(answer) + " to " + path);
            }
        }
        pageOptions()
                .filter(PageOptions::isWanted)
                .ifPresent(page -> page.write(page(answer), used, text -> progress.println(asides(), text)));
        return exitCode(answer);
    }

    private void checkFiles() {
        used.addAll(inputs());
        used.addAll(otherInputs());
        extraFiles().forEach(extra -> checkFile(extra.option(), extra.path(), used));
        pageOptions().ifPresent(page -> {
            page.check();
            checkFile("--report", page.report, used);
        });
        checkFile("--output", output, used);
        manyOptions().ifPresent(many -> checkFile("--summary", many.summary, used));
    }

    private static void checkFile(String option, @Nullable Path path, List<Path> used) {
        if (path != null) {
            new OutputFile(option, path).check(used);
            used.add(path);
        }
    }

    /** Where all but the result goes. */
    private PrintWriter asides() {
        return json ? terminal.err() : terminal.out();
    }

    private List<Path> inputs() {
        return chosen.files.isEmpty() ? List.of(Installation.sample(sample)) : chosen.files;
    }

    /** Checks an analysis's keys against each other, and against --time and --weight, before any file is read. */
    protected final void checkTogether(Analysis<?> analysis, Map<String, Object> ownKeys) {
        Map<String, Object> keys = new HashMap<>(ownKeys);
        chosen.file.time().ifPresent(name -> keys.put(SelectionKeys.TIME_PROPERTY.name(), name));
        chosen.file.weight().ifPresent(name -> keys.put(SubgraphKeys.WEIGHT_PROPERTY.name(), name));
        asUsage(() -> Config.parse(keys, analysis.keys()));
    }

    /** Checks an option by its key's own range, before any file is read. */
    protected final void check(Key<?> key, Object value) {
        asUsage(() -> key.read(value));
    }
}
