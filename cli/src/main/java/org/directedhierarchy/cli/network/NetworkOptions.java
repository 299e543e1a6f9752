package org.directedhierarchy.cli.network;

import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cli.file.FileOptions;
import org.directedhierarchy.cli.file.NetworkFile;
import org.directedhierarchy.cli.network.internal.TimeOptions;
import org.directedhierarchy.cli.terminal.Failure;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SourceKeys;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.graph.Aggregation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose a network, in files or in a database, and the keys that they stand for. */
final class NetworkOptions {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "An edge list, an adjacency matrix or a graph file. Default: a sample.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--reverse", description = "Turn every edge, as for 'eats', 'reports to' or 'depends on'.")
    boolean reverse;

    @Mixin
    FileOptions file = new FileOptions();

    @Mixin
    TimeOptions times = new TimeOptions();

    @Mixin
    LiveOptions live = new LiveOptions();

    /** Throws a usage {@link Failure} if options for a file and for a database are mixed. */
    void checkSource() {
        if (live.uri == null && (live.pattern != null || live.group != null)) {
            throw Failure.usage(
                    "--pattern and --group are for a live database, so add --uri. In a file, name the columns of the two ends or their groups with --source and --target.");
        }
        if (live.uri == null && live.needUri()) {
            throw Failure.usage(
                    "--label, --type, --user, --database and --caption are for a live database. Add --uri.");
        }
        if (live.uri != null && (!files.isEmpty() || file.needFile())) {
            throw Failure.usage(
                    "--uri reads a live database, so it takes no file and no options for reading one, such as --header or --negative absolute.");
        }
    }

    /** As far as it can be known before the file is read. */
    Optional<Request> ofUnreadFile() {
        return times.dependsOnData() && file.time().isPresent()
                ? Optional.empty()
                : Optional.of(Request.ofFile(false, reverse, keys(false, false)));
    }

    /** With the keys of one period, or none. */
    Request of(NetworkFile read, Map<String, Object> period) {
        // As in a database, a log's steps are counted, which makes each an observation of its own.
        boolean counted = !file.logKeys().isEmpty() && file.weight().isEmpty();
        boolean weighted = read.weighted() && !counted;
        Map<String, Object> keys = keys(weighted, read.edges().time(0) instanceof Temporal);
        if (counted && !keys.containsKey(SelectionKeys.HALF_LIFE.name())) {
            keys.put(SubgraphKeys.AGGREGATION.name(), Aggregation.COUNT.name());
        }
        keys.putAll(period);
        return Request.ofFile(weighted, reverse, keys);
    }

    Request ofDatabase(boolean mergesGroups, Map<String, Object> filters) {
        Map<String, Object> keys = keys(file.weight().isPresent(), false);
        keys.putAll(file.logKeys());
        keys.putAll(filters);
        Optional.ofNullable(live.pattern).ifPresent(text -> keys.put(SourceKeys.PATTERN.name(), text));
        Optional.ofNullable(live.group)
                .filter(any -> mergesGroups)
                .ifPresent(name -> keys.put(SourceKeys.GROUP_PROPERTY.name(), name));
        return new Request(live.labels, live.types, reverse, file.weight(), keys);
    }

    /** Those that narrow or weigh a file, in the user's own words. */
    String account() {
        List<String> sentences = new ArrayList<>(reverse ? List.of("Every edge is reversed.") : List.of());
        file.where().forEach(condition -> sentences.add("Only rows with " + condition + " count."));
        file.without().forEach(name -> sentences.add(name + " is left out."));
        sentences.addAll(times.account());
        return String.join(" ", sentences);
    }

    private Map<String, Object> keys(boolean weighted, boolean dated) {
        Map<String, Object> keys = times.keys(weighted, dated);
        file.time().ifPresent(name -> keys.put(SelectionKeys.TIME_PROPERTY.name(), name));
        return keys;
    }
}
