package org.directedhierarchy.cli.analyze;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Flags;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.ManyOptions;
import org.directedhierarchy.cli.network.NetworkCommand;
import org.directedhierarchy.cli.network.PageOptions;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hierarchy analyze}. */
@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Says whether a network is a ladder, a cycle or neither.",
        footer = {
            "",
            "Examples:",
            "  hierarchy analyze edges.csv --report report.html",
            "  hierarchy analyze flows.csv --source Exporter --target Importer --weight Tonnes",
            "  hierarchy analyze --uri bolt://localhost:7687 --label Species --type FEEDS"
        })
public final class AnalyzeCommand extends NetworkCommand<Answer> {
    /** A verdict is on one connected network. */
    private enum Component {
        WEAK,
        STRONG,
        AUTO
    }

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Analyse the largest weak (default) or strong component, or choose as the paper does (auto).")
    private Component component = Component.WEAK;

    @Option(
            names = "--cluster-counts",
            paramLabel = "K",
            split = ",",
            description =
                    "The lengths of cycle to try, such as 7,12, each 3 or more. Default: up to 24 for the verdict, and 6 for the comparison.")
    private List<Integer> clusterCounts = new ArrayList<>();

    @Option(
            names = "--no-compare",
            description = "Leave out the published comparison, which takes as long as the verdict.")
    private boolean noCompare;

    @Mixin
    private PageOptions page = new PageOptions();

    @Mixin
    private ManyOptions many = new ManyOptions();

    public AnalyzeCommand(Terminal terminal) {
        super(terminal, "lake-food-web.csv");
    }

    @Override
    protected void checkOptions() {
        if (clusterCounts.stream().anyMatch(count -> count < 3)) {
            throw Failure.usage("--cluster-counts must each be 3 or more: a cycle of two has no direction.");
        }
    }

    @Override
    protected Flags flags() {
        return new Flags(
                Map.of("clusterCounts", "--cluster-counts", "randomSeed", "--seed"),
                EnumSet.complementOf(EnumSet.of(ComponentChoice.ALL)));
    }

    @Override
    protected Answer ask(FileNetwork network) {
        return FileAnswer.of(network, question(), detect -> announce(detect, network.isWeighted()));
    }

    @Override
    protected Answer ask(LiveNetwork network) {
        return LiveAnswer.of(network, question(), detect -> announce(detect, network.isWeighted()));
    }

    @Override
    protected String text(Answer answer) {
        Findings findings = answer.findings();
        String details = TextResult.details(findings);
        return isAnnounced(findings.detect())
                ? details
                : TextResult.verdict(findings.detect(), findings.weighted()) + "\n" + details;
    }

    @Override
    protected Map<String, @Nullable Object> json(Answer answer) {
        return answer.json();
    }

    @Override
    protected CsvTable nodeTable(Answer answer) {
        return answer.nodeTable();
    }

    @Override
    protected Optional<PageOptions> pageOptions() {
        return Optional.of(page);
    }

    @Override
    protected String page(Answer answer) {
        return answer.report();
    }

    @Override
    protected Optional<ManyOptions> manyOptions() {
        return Optional.of(many);
    }

    /** The verdict's columns, and those that only the comparison has. */
    @Override
    protected Stats stats(Answer answer) {
        Map<String, Object> columns = new HashMap<>(answer.findings().compare().columns());
        columns.putAll(answer.findings().detect().columns());
        columns.put("warnings", answer.findings().warnings());
        return new Stats(columns);
    }

    @Override
    protected int exitCode(Answer answer) {
        return answer.findings().exitCode();
    }

    private void announce(Stats detect, boolean weighted) {
        if (isAnnounced(detect)) {
            printAhead(TextResult.verdict(detect, weighted));
        }
    }

    /** A verdict with warnings waits for them, since a later step may fail or be stopped. */
    private boolean isAnnounced(Stats detect) {
        return !wantsJson()
                && !isForMany()
                && detect.converged()
                && detect.warnings().isEmpty();
    }

    private Question question() {
        return new Question(
                ComponentChoice.valueOf(component.name()),
                clusterCounts,
                seed(),
                !noCompare,
                wantsNodeTable(),
                page.isWanted() && !isForMany(),
                page.title(),
                account() + " Each arrow is one such edge.");
    }
}
