package org.directedhierarchy.cli.loops.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.output.Page;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.loops.internal.LoopOptions;
import org.directedhierarchy.message.Amounts;

/** Loops as a person reads them: how many of each length, and the shortest. */
final class LoopsText {
    static final int LOOPS_SHOWN = 50;

    private LoopsText() {}

    static String of(FoundLoops found) {
        Stats stats = found.stats();
        Map<?, ?> keys = (Map<?, ?>) Objects.requireNonNull(stats.columns().get("configuration"));
        Map<?, ?> byLength = (Map<?, ?>) Objects.requireNonNull(stats.columns().get("loopCounts"));
        long count = stats.count("loopCount");
        boolean complete = stats.text("isComplete").equals("true");
        Page page = new Page();
        page.heading("Loops of " + keys.get("minLength") + " to " + keys.get("maxLength") + " edges"
                + (String.valueOf(keys.get("inTimeOrder")).equals("true") ? ", in time order: " : ": ")
                + (count == 0 ? "none" : (complete ? "" : "more than ") + Amounts.count(count)));
        page.paragraph((count == 0
                        ? ""
                        : (complete ? "They hold " : "Those found hold ")
                                + Amounts.count(stats.count("loopNodeCount"), "node") + ". ")
                + stats.extent(found.weighted())
                + (stats.count("selfLoopCount") > 0
                        ? " Self-loops are not listed, of which there are "
                                + Amounts.count(stats.count("selfLoopCount")) + "."
                        : ""));
        for (int length = 2; length <= LoopOptions.LONGEST; length++) {
            if (byLength.get(String.valueOf(length)) instanceof Number number) {
                page.field(length + " edges", Amounts.count(number.longValue()));
            }
        }
        if (count > 0) {
            page.heading("The shortest first");
        }
        found.loops().stream().limit(LOOPS_SHOWN).forEach(loop -> page.line(line(loop, found.weighted())));
        if (count > LOOPS_SHOWN) {
            page.paragraph("And " + Amounts.count(count - LOOPS_SHOWN) + " more. --output FILE writes them all.");
        }
        page.warnings(stats.warnings());
        return page.toString();
    }

    private static String line(Map<String, Object> loop, boolean weighted) {
        List<String> names = FoundLoops.names(loop);
        List<String> details = new ArrayList<>();
        if (loop.get("firstTime") != null) {
            details.add(Rows.text(loop, "firstTime") + " to " + Rows.text(loop, "lastTime"));
        }
        if (weighted) {
            details.add("lightest " + Rows.text(loop, "weight").replaceFirst("\\.0$", ""));
        }
        return Stream.concat(names.stream(), Stream.of(names.get(0)))
                        .map(Words::name)
                        .collect(Collectors.joining(" -> "))
                + (details.isEmpty() ? "" : " (" + String.join(", ", details) + ")");
    }
}
