package org.directedhierarchy.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.directedhierarchy.benchmark.accuracy.AccuracyBenchmark;
import org.directedhierarchy.benchmark.ranking.LevelsBenchmark;
import org.directedhierarchy.benchmark.ranking.OrderBenchmark;
import org.directedhierarchy.benchmark.speed.Inputs;
import org.directedhierarchy.benchmark.speed.KernelBenchmark;
import org.directedhierarchy.benchmark.speed.PeerBenchmark;
import org.directedhierarchy.benchmark.speed.ScaleBenchmark;
import org.directedhierarchy.benchmark.speed.ThinBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks and prints their tables. It fails if an answer disagrees with the peer's or has not converged. */
@Command(name = "benchmarks/run", showDefaultValues = true)
public final class Main implements Runnable {
    private static final Path ROOT = Path.of(System.getProperty("hierarchy.root", "."));

    private enum Section {
        PEER,
        GROWTH,
        SAFETY,
        THIN,
        ORDER,
        LEVELS,
        KERNEL,
        ACCURACY
    }

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    @Option(names = "--peer", description = "The SciPy script to measure against.")
    Path peer = ROOT.resolve("../shared/peer/scipy_peer.py");

    @Option(names = "--python", description = "A Python that has NumPy and SciPy.")
    String python = "python3";

    @Option(names = "--networks", description = "The folder with gnutella.csv and wiki-vote.csv.")
    Path networks = ROOT.resolve("../shared/networks");

    @Option(names = "--stores", description = "Where the databases are built, and kept for the next run.")
    Path stores = ROOT.resolve("benchmarks/target/stores");

    @Parameters(paramLabel = "SECTION", description = "Which to run.")
    List<Section> sections = List.of(Section.values());

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public void run() {
        Inputs inputs = new Inputs(ROOT.resolve("procedures/target"), networks, stores);
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        for (Section section : sections) {
            switch (section) {
                case PEER -> PeerBenchmark.run(inputs, List.of(python, peer.toString()));
                case GROWTH -> ScaleBenchmark.growth(inputs);
                case SAFETY -> ScaleBenchmark.safety(inputs);
                case THIN -> ThinBenchmark.run();
                case ORDER ->
                    OrderBenchmark.run(
                            networks,
                            List.of(
                                    python,
                                    ROOT.resolve("benchmarks/peers/igraph_cut.py")
                                            .toString()));
                case LEVELS -> LevelsBenchmark.run(networks);
                case KERNEL -> KernelBenchmark.run();
                case ACCURACY -> AccuracyBenchmark.run();
            }
        }
    }
}
