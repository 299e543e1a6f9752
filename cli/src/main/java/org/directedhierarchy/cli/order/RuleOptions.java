package org.directedhierarchy.cli.order;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.directedhierarchy.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle some of the order beforehand. */
final class RuleOptions {
    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "An earlier --cut file. Its edges are accepted, so only new loops count.")
    private @Nullable Path baseline;

    @Option(names = "--keep", paramLabel = "FILE", description = "Edges that must not be cut, in columns from and to.")
    private @Nullable Path keep;

    @Option(
            names = "--group-depth",
            paramLabel = "N",
            description = "Order groups: the first N parts of dotted or slashed names.")
    private @Nullable Integer groupDepth;

    @Option(names = "--groups", paramLabel = "FILE", description = "Order groups, from a table of name and group.")
    @Nullable
    Path groups;

    void check() {
        if (groupDepth != null && groupDepth < 1) {
            throw Failure.usage("--group-depth must be 1 or more.");
        }
        if (groupDepth != null && groups != null) {
            throw Failure.usage("Give either --group-depth or --groups, not both.");
        }
    }

    boolean areGiven() {
        return groupDepth != null || !files().isEmpty();
    }

    List<Path> files() {
        return Stream.of(baseline, keep, groups).flatMap(Stream::ofNullable).toList();
    }

    /** Reads the files, for a network of these names. They may still have a label where the network has its path. */
    FileRules read(List<String> names, Map<String, String> paths) {
        Map<String, String> groupOf = Map.of();
        if (groupDepth != null) {
            groupOf = Grouping.byDepth(names, groupDepth);
        } else if (groups != null) {
            groupOf = Grouping.byTable(
                    names, PairFile.ofGroups("--groups", groups).spelledAs(names, paths));
        }
        PairFile accepted = baseline == null
                ? null
                : PairFile.ofEdges("--baseline", baseline).spelledAs(names, paths);
        PairFile kept = keep == null ? null : PairFile.ofEdges("--keep", keep).spelledAs(names, paths);
        return new FileRules(accepted, kept, groupOf);
    }
}
