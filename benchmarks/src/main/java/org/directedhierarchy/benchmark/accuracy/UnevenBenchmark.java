package org.directedhierarchy.benchmark.accuracy;

import java.util.List;
import java.util.Map;
import org.directedhierarchy.benchmark.measure.Table;
import org.directedhierarchy.benchmark.networks.PublicNetworks;
import org.directedhierarchy.detect.DetectAnalysis;
import org.directedhierarchy.detect.Detection;
import org.directedhierarchy.detect.Structure;
import org.directedhierarchy.engine.Engine;
import org.directedhierarchy.message.Amounts;

/** Scores {@code detect} and {@code cycles} where degrees are uneven, on planted networks and on real ones. */
public final class UnevenBenchmark {
    private static final int TRIALS = 100;
    private static final int REWIRINGS = 40;
    private static final List<String> PUBLIC_NETWORKS = List.of(
            "florida-bay",
            "influence",
            "us-migration",
            "us-input-output",
            "world-trade",
            "reachability",
            "flights",
            "c-elegans",
            "yeast",
            "political-blogs",
            "shopping-basket",
            "venues",
            "word-adjacency",
            "ythan",
            "faculty-hiring",
            "email",
            "wiki-vote",
            "gnutella");

    private UnevenBenchmark() {}

    public static void planted() {
        Table whole = Table.start(
                "Verdicts on 100 networks",
                "Family",
                "`LINEAR`",
                "and beyond degrees",
                "`PERIODIC`",
                "and its k",
                "With a cycle");
        for (UnevenFamily family : UnevenFamily.whole()) {
            Verdicts said = Verdicts.of(TRIALS, family::draw);
            whole.row(
                    family.title,
                    Amounts.count(said.ladder()),
                    Amounts.count(said.beyondDegrees()),
                    Amounts.count(said.cycle()),
                    Amounts.count(said.rightLength()),
                    Amounts.count(said.withCycle()));
        }
        Table parts =
                Table.start("Cycles inside 100 networks", "Family", "All found", "Mean overlap", "With one too many");
        for (UnevenFamily family : UnevenFamily.withCyclesInside()) {
            Recovery recovery = Recovery.of(family, TRIALS);
            parts.row(
                    family.title,
                    Amounts.count(recovery.found()),
                    Table.decimal(recovery.overlap(), 2),
                    Amounts.count(recovery.withExtra()));
        }
    }

    public static void real(PublicNetworks networks) {
        Table table = Table.start(
                "Public networks, and 40 rewirings of each",
                "Network",
                "Verdict",
                "Beyond degrees",
                "Cycles",
                "Rewired: beyond degrees",
                "Rewired: with a cycle",
                "Rewired: `PERIODIC`");
        networks.forEach(PUBLIC_NETWORKS, (name, graph) -> {
            Detection own = Engine.run(DetectAnalysis.INSTANCE, graph, Map.of()).result();
            Verdicts said = Verdicts.of(REWIRINGS, seed -> new Trial(Rewired.of(graph, seed), Structure.LINEAR, 0));
            table.row(
                    "`" + name + "`",
                    "`" + own.structure() + "`",
                    String.valueOf(own.beyondDegrees()),
                    Amounts.count(own.cycles().cycles().size()),
                    Amounts.count(said.beyondDegrees()),
                    Amounts.count(said.withCycle()),
                    Amounts.count(said.cycle()));
        });
    }
}
