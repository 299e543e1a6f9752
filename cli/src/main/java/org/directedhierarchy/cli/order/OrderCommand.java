package org.directedhierarchy.cli.order;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Flags;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.NetworkCommand;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.order.OrderAnalysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hierarchy order}. */
@Command(
        name = "order",
        description = "Says what comes first, and which edges to cut so that no loop is left.",
        footer = {
            "",
            "Edges point from what comes first to what needs it. For 'depends on', add --reverse.",
            "",
            "Examples:",
            "  hierarchy order dependencies.csv --cut cut.csv",
            "  hierarchy order modules.dot --reverse --check",
            "  hierarchy order imports.csv --reverse --group-depth 2 --baseline accepted.csv --check"
        })
public final class OrderCommand extends NetworkCommand<Ordering> {
    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Order all (default), or only the largest weak or strong component.")
    private ComponentChoice component = ComponentChoice.ALL;

    @Option(names = "--effort", paramLabel = "FACTOR", description = "Scales the search in large tangles. Default: 1.")
    private double effort = 1;

    @Option(names = "--cut", paramLabel = "FILE", description = "Write a CSV row for each edge to cut.")
    private @Nullable Path cut;

    @Option(names = "--check", description = "Exit with code 6 if there is a loop, for use in a build.")
    private boolean check;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    public OrderCommand(Terminal terminal) {
        super(terminal, "dependencies.csv");
    }

    @Override
    protected void checkOptions() {
        check(OrderAnalysis.EFFORT, effort);
        rules.check();
    }

    @Override
    protected List<Path> otherInputs() {
        return rules.files();
    }

    @Override
    protected Flags flags() {
        Map<String, String> options = new HashMap<>(Map.of("effort", "--effort", "randomSeed", "--seed"));
        options.putAll(Map.of("acceptedProperty", "--baseline", "keepProperty", "--keep"));
        options.put("groupProperty", rules.groups == null ? "--group-depth" : "--groups");
        return new Flags(options, EnumSet.allOf(ComponentChoice.class));
    }

    @Override
    protected NetworkFile read(Path path, FileOptions options) {
        return NetworkFile.readDependencies(path, options, check);
    }

    @Override
    protected Ordering ask(FileNetwork network) {
        Ordering ordering = FileOrdering.of(
                network, rules.read(network.names(), network.rows().paths()), keys(), mostEdges());
        Optional<String> doubt = network.rows()
                .doubt()
                .or(() -> ordering.suffixes().filter(Suffixes::hidesLoop).map(Suffixes::message));
        if (check && doubt.isPresent() && !ordering.hasLoop()) {
            throw Failure.input("This file cannot be checked. " + doubt.get());
        }
        return ordering;
    }

    @Override
    protected Ordering ask(LiveNetwork network) {
        if (rules.areGiven()) {
            throw Failure.usage(
                    "--baseline, --keep, --groups and --group-depth are for a file. In a database, use --group, or give"
                            + " hierarchy.order its acceptedProperty or keepProperty.");
        }
        Map<String, Object> keys = new HashMap<>(keys());
        group().ifPresent(name -> keys.put(OrderAnalysis.GROUP_PROPERTY.name(), name));
        return Ordering.of(network, keys, mostEdges());
    }

    @Override
    protected boolean mergesGroups() {
        return false;
    }

    @Override
    protected String text(Ordering ordering) {
        return OrderText.of(ordering);
    }

    @Override
    protected Map<String, @Nullable Object> json(Ordering ordering) {
        return jsonOf(ordering.stats(), Map.of("cut", ordering.cut(), "paid", ordering.paid()));
    }

    @Override
    protected CsvTable nodeTable(Ordering ordering) {
        return new CsvTable(
                columns("name,rank,layer,tangleId" + (ordering.grouped() ? ",group" : "")), ordering.nodes());
    }

    @Override
    protected List<Extra<Ordering>> extraFiles() {
        return List.of(new Extra<>(
                "--cut",
                cut,
                OrderCommand::cutTable,
                ordering -> Amounts.count(ordering.cut().size(), "edge")));
    }

    @Override
    protected int exitCode(Ordering ordering) {
        return check && ordering.hasLoop() ? Exit.LOOP : ordering.stats().exitCode();
    }

    private Map<String, Object> keys() {
        return Map.of("component", component.name(), "effort", effort, "randomSeed", seed());
    }

    /** Each edge's loop is a search, so only those that are shown or written are asked for. */
    private long mostEdges() {
        return cut != null || wantsJson() ? Integer.MAX_VALUE : OrderText.EDGES_SHOWN;
    }

    private static String cutTable(Ordering ordering) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map<String, Object> edge : ordering.cut()) {
            Map<String, Object> row = new HashMap<>(edge);
            row.put("loop", String.join(" -> ", Ordering.loop(edge)));
            rows.add(row);
        }
        String groups = ordering.grouped() ? ",sourceGroup,targetGroup" : "";
        return new CsvTable(columns("source,target,weight,tangleId,loop,from,to" + groups), rows).text();
    }

    private static List<String> columns(String header) {
        return List.of(header.split(","));
    }
}
