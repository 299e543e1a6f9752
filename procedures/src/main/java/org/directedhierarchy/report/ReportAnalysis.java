package org.directedhierarchy.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.compare.CompareAnalysis;
import org.directedhierarchy.compare.Curves;
import org.directedhierarchy.compare.CurvesAnalysis;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.engine.Analysis;
import org.directedhierarchy.engine.Call;
import org.directedhierarchy.engine.Captions;
import org.directedhierarchy.engine.Network;
import org.directedhierarchy.engine.NetworkSize;
import org.directedhierarchy.engine.Outcome;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.model.ModelKeys;
import org.directedhierarchy.report.internal.figure.CurvesFigure;
import org.directedhierarchy.uncertainty.LevelUncertainty;
import org.jspecify.annotations.Nullable;

/** The analyses behind the report, and the page that is made from them. */
public final class ReportAnalysis implements Analysis<Findings> {
    public static final ReportAnalysis INSTANCE = new ReportAnalysis(null);

    /** {@code compare}, with the curves that the page draws, for a caller that wants both its row and the page. */
    public static final Analysis<Curves> COMPARISON = CurvesAnalysis.at(CurvesFigure.GAMMAS);

    private static final int LONGEST_TITLE = 200;
    private static final Key<String> TITLE = Key.of("title", Types.name());

    private final @Nullable Known known;

    private record Known(Detection detection, Curves curves, LevelUncertainty uncertainty) {}

    private ReportAnalysis(@Nullable Known known) {
        this.known = known;
    }

    /** For a caller that has run {@code detect}, {@link #COMPARISON} and {@code trophic.uncertainty} with the same keys. */
    public static ReportAnalysis reusing(Detection detection, Curves curves, LevelUncertainty uncertainty) {
        return new ReportAnalysis(new Known(detection, curves, uncertainty));
    }

    /** The page of a run that has this analysis's keys. */
    public static String html(Run<Findings> run) {
        return html(run, Account.of(run.call().config()));
    }

    /** The same, with the caller's own sentences on what was analysed. */
    public static String html(Run<Findings> run, String account) {
        Call call = run.call();
        Report.Context context = new Report.Context(
                title(run), new Captions(call, run.network())::of, run.warnings(), settings(call.config()));
        return Report.html(run.result(), context, account, call.vocabulary(), call.work());
    }

    @Override
    public String name() {
        return "report";
    }

    @Override
    public List<Key<?>> keys() {
        return Key.join(
                SubgraphKeys.CONNECTED,
                SolverKeys.ITERATIVE,
                List.of(
                        CompareAnalysis.CLUSTER_COUNTS,
                        ModelKeys.GAMMA_FIT,
                        SolverKeys.RANDOM_SEED,
                        Captions.PROPERTY,
                        TITLE));
    }

    @Override
    public long bytes(NetworkSize size, Config config) {
        return Findings.bytes(
                size.nodes(), size.edges(), size.weighted(), detectOptions(config), config.get(SolverKeys.CONCURRENCY));
    }

    @Override
    public Outcome<Findings> compute(Network network, Call call) {
        Config config = call.config();
        if (config.isGiven(Captions.PROPERTY)) {
            call.source().checkProperty(Captions.PROPERTY, config.get(Captions.PROPERTY));
        }
        DetectOptions options = detectOptions(config);
        Known parts = known == null ? find(network, options, call) : known;
        boolean hasErrors = parts.uncertainty().convergence().converged();
        Findings findings = new Findings(
                network.graph(),
                parts.detection(),
                parts.curves(),
                hasErrors ? parts.uncertainty() : null,
                Findings.order(network.graph(), options, call.work()));
        Warnings warnings = findings.detection().diagnostics();
        if (!hasErrors) {
            warnings = warnings.and(leftOut("levels’ errors", "they are left out"));
        }
        if (!findings.hasComparison()) {
            warnings = warnings.and(
                    leftOut("published comparison", "its figures are left out, and its phases may be wrong"));
        }
        // The page stands on the verdict and the levels, and can do without the rest.
        return new Outcome<>(findings, findings.detection().convergence(), warnings);
    }

    private static Diagnostic leftOut(String part, String consequence) {
        return Diagnostic.of(
                "partUnconverged", "The solver did not converge for the " + part + ", so " + consequence + ".");
    }

    private static Known find(Network network, DetectOptions options, Call call) {
        Detection detection = Detection.of(network.graph(), new Captions(call, network)::of, options, call.work());
        boolean counted = call.config().get(SubgraphKeys.AGGREGATION) == Aggregation.COUNT;
        return new Known(
                detection,
                COMPARISON.compute(network, call).result(),
                LevelUncertainty.of(
                        network.graph(),
                        detection.levels(),
                        Findings.uncertaintyOptions(options, counted),
                        call.work()));
    }

    // Two clusters have no direction to predict, so that count is for the comparison alone.
    private static DetectOptions detectOptions(Config config) {
        List<Integer> counts = config.get(CompareAnalysis.CLUSTER_COUNTS).stream()
                .filter(k -> k > 2)
                .toList();
        return new DetectOptions(
                counts.isEmpty() ? DetectOptions.DEFAULT.clusterCounts() : counts,
                config.get(SolverKeys.RANDOM_SEED),
                SolverKeys.options(config),
                counts.isEmpty() || !config.isGiven(CompareAnalysis.CLUSTER_COUNTS));
    }

    private static String title(Run<Findings> run) {
        Config config = run.call().config();
        String selection = Stream.of(SubgraphKeys.NODE_LABELS, SubgraphKeys.RELATIONSHIP_TYPES)
                .flatMap(key -> config.find(key).stream())
                .filter(names -> !names.contains(SubgraphKeys.ANY))
                .map(names -> String.join(", ", names))
                .distinct()
                .collect(Collectors.joining(" / "));
        String title = config.find(TITLE)
                .or(() -> config.find(SourceKeys.PATTERN))
                .orElse(selection.isEmpty() ? "Hierarchy report" : selection);
        return (title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title)
                + (run.network().component() == ComponentChoice.STRONG ? " (largest strong component)" : "");
    }

    /** Without the concurrency, on which nothing depends. */
    private static String settings(Config config) {
        return config.echo().entrySet().stream()
                .filter(entry -> entry.getValue() != null && !entry.getKey().equals(SolverKeys.CONCURRENCY.name()))
                .map(entry -> entry.getKey() + ": " + Show.value(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
