package org.directedhierarchy.cli.levels;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.Flags;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.NetworkCommand;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.terminal.Terminal;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hierarchy levels}. */
@Command(
        name = "levels",
        description = "Ranks the nodes by trophic level, and says how sure each rank is.",
        footer = {
            "",
            "Edges point upwards, as from prey to predator. For 'eats' or 'beats', add --reverse.",
            "",
            "Examples:",
            "  hierarchy levels matches.csv --source loser --target winner --output ranks.csv",
            "  hierarchy levels food-web.csv --classical"
        })
public final class LevelsCommand extends NetworkCommand<Levels> {
    @Option(names = "--classical", description = "Levine's levels, from 1 at the basal nodes, with omnivory.")
    private boolean classical;

    @Option(
            names = "--component",
            paramLabel = "KIND",
            description = "Analyse the largest weak or strong component, or all. Default: weak, or all if classical.")
    private @Nullable ComponentChoice component;

    public LevelsCommand(Terminal terminal) {
        super(terminal, "lake-food-web.csv");
    }

    @Override
    protected Flags flags() {
        return new Flags(Map.of("randomSeed", "--seed"), EnumSet.allOf(ComponentChoice.class));
    }

    @Override
    protected Levels ask(FileNetwork network) {
        return classical ? Levels.classical(network, keys()) : Levels.of(network, keys());
    }

    @Override
    protected Levels ask(LiveNetwork network) {
        return classical ? Levels.classical(network, keys()) : Levels.of(network, keys());
    }

    @Override
    protected String text(Levels levels) {
        return LevelsText.of(levels);
    }

    @Override
    protected Map<String, @Nullable Object> json(Levels levels) {
        Map<String, @Nullable Object> result = new HashMap<>(levels.stats().columns());
        result.put("nodes", levels.nodes());
        return result;
    }

    @Override
    protected CsvTable nodeTable(Levels levels) {
        return new CsvTable(levels.columns(), levels.nodes());
    }

    @Override
    protected int exitCode(Levels levels) {
        return levels.stats().exitCode();
    }

    private Map<String, Object> keys() {
        Map<String, Object> keys = new HashMap<>(classical ? Map.of() : Map.of("randomSeed", seed()));
        if (component != null) {
            keys.put("component", component.name());
        }
        return keys;
    }
}
