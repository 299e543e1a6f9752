package org.directedhierarchy.cli.levels;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.directedhierarchy.classical.ClassicalAnalysis;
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
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.message.Nearest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hierarchy levels}. */
@Command(
        name = "levels",
        description = "Ranks the nodes by trophic level, and says how sure each rank is.",
        footer = {
            "",
            "Edges point upwards, as from prey to predator. For 'eats', add --reverse.",
            "For games and other contests, use 'hierarchy rank'.",
            "",
            "Examples:",
            "  hierarchy levels trade.csv --source seller --target buyer --output levels.csv",
            "  hierarchy levels food-web.csv --classical"
        })
public final class LevelsCommand extends NetworkCommand<Levels> {
    @Option(names = "--classical", description = "Levine's levels, from 1 at the basal nodes, with omnivory.")
    private boolean classical;

    @Option(
            names = "--basal",
            paramLabel = "NAME",
            description = "With --classical: a node at level 1 whatever flows into it, as detritus. May be repeated.")
    private List<String> basal = new ArrayList<>();

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Analyse the largest weak or strong component, or all. Default: weak, or all if classical.")
    private @Nullable ComponentChoice component;

    @Option(names = "--explain", paramLabel = "NAME", description = "Say which edges put this node at its level.")
    private @Nullable String explained;

    @Mixin
    private PageOptions page = new PageOptions();

    @Mixin
    private ManyOptions many = new ManyOptions();

    public LevelsCommand(Terminal terminal) {
        super(terminal, "lake-food-web.csv");
    }

    @Override
    protected void checkOptions() {
        if (page.isWanted() && !isForMany()) {
            throw Failure.usage(
                    "Here --report compares many networks. For a picture of one, use hierarchy analyze --report.");
        }
        if (explained != null && classical) {
            throw Failure.usage("--explain is not for Levine's levels. Leave out --classical.");
        }
        if (!basal.isEmpty() && !classical) {
            throw Failure.usage("--basal is for Levine's levels. Add --classical.");
        }
    }

    @Override
    protected Flags flags() {
        return new Flags(
                Map.of("randomSeed", "--seed", "basalProperty", "--basal", "node", "--explain"),
                EnumSet.allOf(ComponentChoice.class));
    }

    @Override
    protected Levels ask(FileNetwork network) {
        for (String name : basal) {
            if (!network.names().contains(name)) {
                throw Failure.input("There is no node " + Words.quoted(name) + " for --basal."
                        + Nearest.suggestion(name, network.names())
                                .map(words -> " " + words)
                                .orElse(""));
            }
        }
        return classical
                ? Levels.classical(network, keys(), Set.copyOf(basal)::contains)
                : Levels.of(network, keys(), Optional.ofNullable(explained));
    }

    @Override
    protected Levels ask(LiveNetwork network) {
        if (!basal.isEmpty()) {
            throw Failure.usage("--basal is for a file. In a database, give hierarchy.classical its basalProperty.");
        }
        return classical
                ? Levels.classical(network, keys())
                : Levels.of(network, keys(), Optional.ofNullable(explained));
    }

    @Override
    protected String text(Levels levels) {
        return LevelsText.of(levels);
    }

    @Override
    protected Map<String, @Nullable Object> json(Levels levels) {
        Map<String, @Nullable Object> json = jsonOf(levels.stats(), Map.of("nodes", levels.nodes()));
        levels.explanation().ifPresent(why -> json.put("explanation", why.pulls()));
        return json;
    }

    @Override
    protected CsvTable nodeTable(Levels levels) {
        return new CsvTable(levels.columns(), levels.nodes());
    }

    @Override
    protected Optional<PageOptions> pageOptions() {
        return Optional.of(page);
    }

    @Override
    protected Optional<ManyOptions> manyOptions() {
        return Optional.of(many);
    }

    @Override
    protected Stats stats(Levels levels) {
        return levels.stats();
    }

    @Override
    protected int exitCode(Levels levels) {
        return levels.stats().exitCode();
    }

    private Map<String, Object> keys() {
        Map<String, Object> keys = new HashMap<>(classical ? Map.of() : Map.of("randomSeed", seed()));
        if (!basal.isEmpty()) {
            keys.put(ClassicalAnalysis.BASAL_PROPERTY.name(), "basal");
        }
        if (component != null) {
            keys.put("component", component.name());
        }
        return keys;
    }
}
