package org.directedhierarchy.neo4j.procedure;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.detect.DetectOptions;
import org.directedhierarchy.neo4j.config.Config;
import org.directedhierarchy.neo4j.config.Key;
import org.directedhierarchy.neo4j.config.ModelKeys;
import org.directedhierarchy.neo4j.config.SolverKeys;
import org.directedhierarchy.neo4j.config.SubgraphKeys;
import org.directedhierarchy.neo4j.config.Types;
import org.directedhierarchy.neo4j.message.Show;
import org.directedhierarchy.neo4j.projection.ComponentChoice;
import org.directedhierarchy.neo4j.projection.Network;
import org.directedhierarchy.neo4j.projection.NetworkSize;
import org.directedhierarchy.neo4j.projection.StoredEdges;
import org.directedhierarchy.report.Findings;
import org.directedhierarchy.report.Report;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** {@code hierarchy.report}. */
public class ReportProcedure extends ProcedureBase {
    private static final int LONGEST_TITLE = 200;

    private static final Key<String> TITLE = Key.of("title", Types.name());

    @Procedure(name = "hierarchy.report", mode = Mode.READ)
    @Description(
            "One self-contained HTML page: the verdict, pictures of the levels and phases, and the edges against the flow.")
    public Stream<Page> report(@Name(value = "config", defaultValue = "{}") Map<String, Object> config) {
        return stream(new Finding(), config, run -> Stream.of(Page.of(run)));
    }

    private record Found(Findings findings, Captions captions) {}

    private static final class Finding implements Analysis<Found> {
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
                    size.nodes(),
                    size.edges(),
                    size.weighted(),
                    detectOptions(config),
                    config.get(SolverKeys.CONCURRENCY));
        }

        @Override
        public Outcome<Found> compute(Network network, Call call) {
            Config config = call.config();
            Captions captions = new Captions(call, network);
            Findings findings =
                    Findings.of(network.graph(), detectOptions(config), CompareAnalysis.options(config), call.work());
            return new Outcome<>(
                    new Found(findings, captions),
                    findings.convergence(),
                    findings.detection().warnings());
        }

        // Two clusters have no direction to predict, so that count is for the comparison alone.
        private static DetectOptions detectOptions(Config config) {
            List<Integer> counts = config.get(CompareAnalysis.CLUSTER_COUNTS).stream()
                    .filter(k -> k > 2)
                    .toList();
            return new DetectOptions(
                    counts.isEmpty() ? DetectOptions.DEFAULT.clusterCounts() : counts,
                    config.get(SolverKeys.RANDOM_SEED),
                    SolverKeys.options(config));
        }
    }

    /** The row of {@code report}. */
    public record Page(String html) {
        private static Page of(Run<Found> run) {
            Report.Context context = new Report.Context(
                    title(run),
                    run.result().captions()::of,
                    run.warnings(),
                    settings(run.call().config()));
            return new Page(
                    Report.html(run.result().findings(), context, run.call().work()));
        }

        private static String title(Run<Found> run) {
            Config config = run.call().config();
            String selection = Stream.of(SubgraphKeys.NODE_LABELS, SubgraphKeys.RELATIONSHIP_TYPES)
                    .flatMap(key -> config.find(key).stream())
                    .filter(names -> !names.contains(StoredEdges.ANY))
                    .map(names -> String.join(", ", names))
                    .distinct()
                    .collect(Collectors.joining(" / "));
            String title = config.find(TITLE).orElse(selection.isEmpty() ? "Hierarchy report" : selection);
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
}
