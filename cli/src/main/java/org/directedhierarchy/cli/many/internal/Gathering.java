package org.directedhierarchy.cli.many.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.directedhierarchy.cli.output.CsvTable;
import org.directedhierarchy.cli.output.Json;
import org.directedhierarchy.cli.output.OutputFile;
import org.directedhierarchy.cli.terminal.Exit;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.message.Amounts;
import org.jspecify.annotations.Nullable;

/** Takes the answers in turn, and keeps in memory only a row of each. */
public final class Gathering implements Consumer<Answered>, AutoCloseable {
    private static final String MARK = "\uFEFF";

    private final Wanted wanted;
    private final Consumer<String> out;
    private final Consumer<String> asides;
    private final Set<String> forms = new HashSet<>();
    private final List<Overview> overviews = new ArrayList<>();
    private final Spool nodes = new Spool();
    private final Leaders leaders = new Leaders();
    private String header = "network\n";
    private boolean hasAccents;
    private int exitCode = Exit.OK;

    /**
     * What is to be printed and written.
     *
     * @param account of what was analysed
     * @param count of the networks
     * @param report takes the page
     */
    public record Wanted(
            String subject,
            String account,
            int count,
            boolean periods,
            boolean json,
            @Nullable Path output,
            @Nullable Path summary,
            @Nullable Consumer<String> report) {}

    public Gathering(Wanted wanted, Consumer<String> out, Consumer<String> asides) {
        this.asides = asides;
        this.wanted = wanted;
        this.out = out;
    }

    @Override
    public void accept(Answered answer) {
        String network = answer.overview().network();
        // Of the files that were read in one way, the first speaks for all.
        if (!answer.reading().isEmpty() && forms.add(StringUtils.substringAfter(answer.reading(), " as "))) {
            asides.accept(Words.wrapped("", Words.name(network) + ": " + answer.reading()) + "\n");
        }
        if (wanted.json()) {
            Map<String, @Nullable Object> json = new HashMap<>(answer.json());
            json.put("network", network);
            out.accept((overviews.isEmpty() ? "{\"networks\" : [\n" : "")
                    + Json.of(json)
                    + (overviews.size() + 1 < wanted.count() ? "," : "\n]}"));
        }
        overviews.add(answer.overview());
        exitCode = exitCode == Exit.INPUT || answer.exitCode() == Exit.OK ? exitCode : answer.exitCode();
        if (wanted.output() != null && !answer.nodes().rows().isEmpty()) {
            addNodes(network, answer.nodes());
        }
        if (wanted.report() != null && wanted.periods()) {
            leaders.add(answer.nodes());
        }
    }

    /** Prints the table, writes the files and tells of them. Gives the exit code. */
    public int finish() {
        if (!wanted.json()) {
            out.accept(OverviewText.of(overviews));
        }
        if (wanted.output() != null) {
            new OutputFile("--output", wanted.output()).write((hasAccents ? MARK : "") + header, nodes.file());
            asides.accept("Wrote the nodes of each network to " + wanted.output());
        }
        if (wanted.summary() != null) {
            new OutputFile("--summary", wanted.summary())
                    .write(OverviewText.summary(overviews).text());
            asides.accept("Wrote " + Amounts.count(overviews.size(), "network") + " to " + wanted.summary());
        }
        if (wanted.report() != null) {
            wanted.report()
                    .accept(
                            wanted.periods()
                                    ? ComparisonPage.ofPeriods(wanted, overviews, leaders.measure(), leaders.lines())
                                    : ComparisonPage.ofGroups(wanted, overviews));
        }
        return exitCode;
    }

    @Override
    public void close() {
        nodes.close();
        leaders.close();
    }

    private void addNodes(String network, CsvTable table) {
        List<Map<String, Object>> rows = table.rows().stream()
                .map(row -> {
                    Map<String, Object> named = new HashMap<>(row);
                    named.put("network", network);
                    return named;
                })
                .toList();
        String text = new CsvTable(
                        Stream.concat(Stream.of("network"), table.columns().stream())
                                .toList(),
                        rows)
                .text();
        hasAccents |= text.startsWith(MARK);
        header = text.substring(text.startsWith(MARK) ? 1 : 0, text.indexOf('\n') + 1);
        nodes.add(text.substring(text.indexOf('\n') + 1));
    }
}
