package org.directedhierarchy.cli.loops.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Flags;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.NetworkCommand;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.internal.TimeOptions;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.loops.internal.LoopsAnalysis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hierarchy loops}. */
@Command(
        name = "loops",
        description = "Lists short loops, the shortest first, and if asked in time order.",
        footer = {
            "",
            "Examples:",
            "  hierarchy loops imports.csv --max-length 4 --through billing",
            "  hierarchy loops payments.csv --time date --within 30d --weight amount --amount-tolerance 0.1"
        })
public final class LoopsCommand extends NetworkCommand<FoundLoops> {
    @Option(names = "--max-length", paramLabel = "EDGES", description = "Up to 20. Default: 6.")
    private @Nullable Integer maxLength;

    @Option(names = "--min-length", paramLabel = "EDGES", description = "Default: 2.")
    private @Nullable Integer minLength;

    @Option(
            names = "--through",
            paramLabel = "NAME",
            description = "Only loops that hold this node. May be repeated, for any of several.")
    private List<String> through = new ArrayList<>();

    @Option(names = "--max-loops", paramLabel = "NUMBER", description = "End the search after so many. Default: 10000.")
    private @Nullable Integer maxLoops;

    @Option(names = "--in-time-order", description = "Each edge must be later than the one before.")
    private boolean inTimeOrder;

    @Option(
            names = "--within",
            paramLabel = "SPAN",
            description = "In time order, and the last edge at most so long after the first.")
    private @Nullable String within;

    @Option(
            names = "--amount-tolerance",
            paramLabel = "SHARE",
            description = "In time order, each weight is within this share of the one before.")
    private @Nullable Double amountTolerance;

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Search all (default), or only the largest weak or strong component.")
    private ComponentChoice component = ComponentChoice.ALL;

    public LoopsCommand(Terminal terminal) {
        super(terminal, "payments.csv");
    }

    @Override
    protected void checkOptions() {
        checkTogether(LoopsAnalysis.INSTANCE, keys());
    }

    @Override
    protected Flags flags() {
        return new Flags(
                Map.of(
                        "maxLength", "--max-length",
                        "minLength", "--min-length",
                        "through", "--through",
                        "maxLoops", "--max-loops",
                        "inTimeOrder", "--in-time-order",
                        "within", "--within",
                        "amountTolerance", "--amount-tolerance",
                        "relationshipWeightProperty", "--weight"),
                EnumSet.allOf(ComponentChoice.class));
    }

    @Override
    protected boolean mergesRepeats() {
        return !inTimeOrder && within == null;
    }

    @Override
    protected String rowNoun() {
        return "loop";
    }

    @Override
    protected FoundLoops ask(FileNetwork network) {
        return FoundLoops.of(network, keys(), through, mostLoops());
    }

    @Override
    protected FoundLoops ask(LiveNetwork network) {
        return FoundLoops.of(network, keys(), through, mostLoops());
    }

    @Override
    protected String text(FoundLoops found) {
        return LoopsText.of(found);
    }

    @Override
    protected Map<String, @Nullable Object> json(FoundLoops found) {
        return jsonOf(found.stats(), Map.of("loops", found.loops()));
    }

    @Override
    protected CsvTable nodeTable(FoundLoops found) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map<String, Object> loop : found.loops()) {
            Map<String, Object> row = new HashMap<>(loop);
            row.put("nodes", String.join(" -> ", FoundLoops.names(loop)));
            rows.add(row);
        }
        return new CsvTable(List.of("nodes", "length", "weight", "firstTime", "lastTime"), rows);
    }

    /** A null stands for the default. */
    private Map<String, Object> keys() {
        return Rows.of(
                "component", component.name(),
                "maxLength", maxLength,
                "minLength", minLength,
                "maxLoops", maxLoops,
                "inTimeOrder", inTimeOrder ? true : null,
                "within", within == null ? null : TimeOptions.span("--within", within),
                "amountTolerance", amountTolerance);
    }

    /** Only those that are shown or written are listed. */
    private long mostLoops() {
        return wantsNodeTable() || wantsJson() ? Integer.MAX_VALUE : LoopsText.LOOPS_SHOWN;
    }
}
