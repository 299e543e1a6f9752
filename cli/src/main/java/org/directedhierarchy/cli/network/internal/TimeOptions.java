package org.directedhierarchy.cli.network.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.selection.internal.time.IsoText;
import org.directedhierarchy.selection.internal.time.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that count repeats, and that choose and weigh edges by their times. */
public final class TimeOptions {
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
    private static final Pattern SHORT_SPAN = Pattern.compile("(\\d++) ?([a-z]++)");
    private static final Map<String, String> UNITS =
            Map.of("y", "P%sY", "mo", "P%sM", "w", "P%sW", "d", "P%sD", "h", "PT%sH", "min", "PT%sM", "s", "PT%sS");

    @Option(names = "--count", description = "Repeated rows or relationships count. Default: they are one edge.")
    private boolean count;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description = "Keep the edges from this time on, such as 2024-01-31.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Keep the edges up to and including this time.")
    private @Nullable String until;

    @Option(
            names = "--window",
            paramLabel = "SPAN",
            description = "Keep the last so long: 90d, 6mo, 1y, or a number for numeric times.")
    private @Nullable String window;

    @Option(
            names = "--half-life",
            paramLabel = "SPAN",
            description = "Halve an edge's weight for each such span of its age.")
    private @Nullable String halfLife;

    /** A span as a key takes it: a number, or ISO text. */
    public static Object span(String option, String text) {
        Matcher brief = SHORT_SPAN.matcher(text.toLowerCase(Locale.ROOT));
        String unit = brief.matches() ? UNITS.get(brief.group(2)) : null;
        Object span = unit == null ? numberOrText(text) : unit.replace("%s", brief.group(1));
        if (Span.of(span).isEmpty()) {
            throw Failure.usage(
                    option + " must be above 0: a whole number with y, mo, w, d, h, min or s, as in 30d; ISO text"
                            + " such as P1Y6M; or a bare number for numeric times. It was " + Words.quoted(text) + ".");
        }
        return span;
    }

    /**
     * The options as keys.
     *
     * @param weighted whether the edges have weights, which add up anyway
     * @param dated whether the times are known to be dates, so that 20240131 is one too
     */
    public Map<String, Object> keys(boolean weighted, boolean dated) {
        Map<String, Object> keys = new HashMap<>();
        if (count && !weighted) {
            keys.put(SubgraphKeys.AGGREGATION.name(), Aggregation.COUNT.name());
        }
        if (since != null) {
            keys.put(SelectionKeys.SINCE.name(), bound(since, dated));
        }
        if (until != null) {
            keys.put(SelectionKeys.UNTIL.name(), bound(until, dated));
        }
        if (window != null) {
            keys.put(SelectionKeys.WINDOW.name(), span("--window", window));
        }
        if (halfLife != null) {
            keys.put(SelectionKeys.HALF_LIFE.name(), span("--half-life", halfLife));
        }
        return keys;
    }

    /** The options as they were typed, in sentences. */
    public List<String> account() {
        return Stream.of(
                        count ? "Repeated rows count." : null,
                        since == null ? null : "Only edges since " + since + " count.",
                        until == null ? null : "Only edges until " + until + " count.",
                        window == null ? null : "Only a window of the last " + window + " counts.",
                        halfLife == null ? null : "Weights fade with a half-life of " + halfLife + ".")
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether a bound such as 20240131 can be told from a number only by the data. */
    public boolean dependsOnData() {
        return !keys(false, true).equals(keys(false, false));
    }

    private static Object bound(String text, boolean dated) {
        return dated && IsoText.parse(text) != null ? text : numberOrText(text);
    }

    private static Object numberOrText(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return text;
        }
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException notWhole) {
            return Double.valueOf(text);
        }
    }
}
