package org.directedhierarchy.benchmark;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.directedhierarchy.benchmark.accuracy.AccuracyBenchmark;
import org.directedhierarchy.benchmark.accuracy.EventBenchmark;
import org.directedhierarchy.benchmark.accuracy.TableBenchmark;
import org.directedhierarchy.benchmark.accuracy.UnevenBenchmark;
import org.directedhierarchy.benchmark.measure.Python;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.benchmark.ranking.CutBenchmark;
import org.directedhierarchy.benchmark.ranking.HomeBenchmark;
import org.directedhierarchy.benchmark.ranking.LevelsBenchmark;
import org.directedhierarchy.benchmark.ranking.OrderBenchmark;
import org.directedhierarchy.benchmark.ranking.RankingBenchmark;
import org.directedhierarchy.benchmark.ranking.SteepnessBenchmark;
import org.directedhierarchy.benchmark.speed.CommandBenchmark;
import org.directedhierarchy.benchmark.speed.HeapBenchmark;
import org.directedhierarchy.benchmark.speed.KernelBenchmark;
import org.directedhierarchy.benchmark.speed.ReportBenchmark;
import org.directedhierarchy.benchmark.speed.ShapesBenchmark;
import org.directedhierarchy.benchmark.speed.SolverBenchmark;
import org.directedhierarchy.benchmark.speed.ThinBenchmark;
import org.directedhierarchy.benchmark.speed.TimedLoopsBenchmark;
import org.directedhierarchy.benchmark.speed.VerdictGrowthBenchmark;
import org.directedhierarchy.benchmark.store.GamesBenchmark;
import org.directedhierarchy.benchmark.store.HugeBenchmark;
import org.directedhierarchy.benchmark.store.Inputs;
import org.directedhierarchy.benchmark.store.LoopsBenchmark;
import org.directedhierarchy.benchmark.store.PatternBenchmark;
import org.directedhierarchy.benchmark.store.PeerBenchmark;
import org.directedhierarchy.benchmark.store.ScaleBenchmark;
import org.directedhierarchy.benchmark.store.SelectionBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks and prints their tables. It fails if an answer disagrees with the peer's or has not converged. */
@Command(name = "benchmarks/run", showDefaultValues = true)
public final class Main implements Runnable {
    private static final Path ROOT = Path.of(System.getProperty("hierarchy.root", "."));

    private enum Section {
        SOLVERS,
        COMMAND,
        MANY,
        STEEPNESS,
        PEER,
        GROWTH,
        DRAWS,
        SAFETY,
        HEAP,
        HUGE,
        VERDICTS,
        THIN,
        KERNEL,
        ORDER,
        CUT,
        OPTIMA,
        REPORT,
        LEVELS,
        RANKING,
        HOME,
        GAMES,
        SELECTION,
        TRACKING,
        PATTERN,
        LOOPS,
        TIMED,
        ACCURACY,
        UNEVEN,
        EVENTS,
        TABLES,
        SHAPES,
        REWIRED
    }

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    @Option(names = "--peer", description = "The SciPy script to measure against.")
    Path peer = ROOT.resolve("benchmarks/peers/scipy_peer.py");

    @Option(
            names = "--python",
            description = "A Python that has SciPy, PyAMG, scikit-sparse, NetworkX, igraph and scikit-learn.")
    String python = "python3";

    @Option(names = "--networks", description = "The folder of public networks. Without it, their rows are left out.")
    Path networks = ROOT.resolve("../shared/networks");

    @Option(names = "--stores", description = "Where the databases are built, and kept for the next run.")
    Path stores = ROOT.resolve("benchmarks/target/stores");

    @Option(names = "--events", description = "How many events PATTERN stores as nodes.")
    int events = 2_000_000;

    @Parameters(
            paramLabel = "SECTION",
            description = "Which to run. HUGE and VERDICTS need JAVA_OPTS='-Xms15g -Xmx15g'.")
    List<Section> sections = List.copyOf(EnumSet.complementOf(EnumSet.of(Section.HUGE, Section.VERDICTS)));

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public void run() {
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        Inputs inputs = new Inputs(ROOT.resolve("procedures/target"), new PublicNetworks(networks), stores);
        Map<Section, Runnable> jobs = jobs(inputs, new Python(python, peer, ROOT.resolve("benchmarks/peers")));
        sections.forEach(section -> Objects.requireNonNull(jobs.get(section)).run());
    }

    private Map<Section, Runnable> jobs(Inputs inputs, Python peers) {
        return Map.ofEntries(
                Map.entry(Section.SOLVERS, () -> SolverBenchmark.run(inputs.networks(), peers)),
                Map.entry(Section.COMMAND, () -> CommandBenchmark.run(ROOT, peers)),
                Map.entry(Section.MANY, () -> CommandBenchmark.many(ROOT)),
                Map.entry(Section.STEEPNESS, () -> SteepnessBenchmark.run(inputs.networks())),
                Map.entry(Section.PEER, () -> PeerBenchmark.run(inputs, peers)),
                Map.entry(Section.GROWTH, () -> ScaleBenchmark.growth(inputs)),
                Map.entry(Section.DRAWS, () -> ScaleBenchmark.draws(inputs)),
                Map.entry(Section.SAFETY, () -> ScaleBenchmark.stopping(inputs)),
                Map.entry(Section.HEAP, HeapBenchmark::run),
                Map.entry(Section.HUGE, () -> HugeBenchmark.run(inputs)),
                Map.entry(Section.VERDICTS, VerdictGrowthBenchmark::run),
                Map.entry(Section.THIN, ThinBenchmark::run),
                Map.entry(Section.KERNEL, KernelBenchmark::run),
                Map.entry(Section.ORDER, () -> OrderBenchmark.run(inputs.networks(), peers)),
                Map.entry(Section.CUT, () -> CutBenchmark.writing(ROOT)),
                Map.entry(Section.REPORT, ReportBenchmark::run),
                Map.entry(Section.OPTIMA, CutBenchmark::optima),
                Map.entry(Section.LEVELS, () -> LevelsBenchmark.run(inputs.networks())),
                Map.entry(Section.SELECTION, () -> SelectionBenchmark.reading(inputs)),
                Map.entry(Section.TRACKING, () -> SelectionBenchmark.tracking(inputs)),
                Map.entry(Section.PATTERN, () -> PatternBenchmark.run(inputs, peers, events)),
                Map.entry(Section.LOOPS, () -> LoopsBenchmark.run(inputs, peers)),
                Map.entry(
                        Section.TIMED,
                        () -> TimedLoopsBenchmark.run(
                                inputs.networks().folder().resolveSibling("events/simulated-payments.csv"))),
                Map.entry(Section.RANKING, () -> RankingBenchmark.run(inputs.networks(), peers)),
                Map.entry(Section.HOME, () -> HomeBenchmark.run(inputs.networks(), peers)),
                Map.entry(Section.GAMES, () -> GamesBenchmark.run(inputs, peers)),
                Map.entry(Section.TABLES, TableBenchmark::run),
                Map.entry(Section.ACCURACY, AccuracyBenchmark::run),
                Map.entry(Section.SHAPES, ShapesBenchmark::run),
                Map.entry(
                        Section.EVENTS,
                        () -> EventBenchmark.run(
                                new PublicNetworks(inputs.networks().folder().resolveSibling("events")))),
                Map.entry(Section.UNEVEN, UnevenBenchmark::planted),
                Map.entry(Section.REWIRED, () -> UnevenBenchmark.real(inputs.networks())));
    }
}
