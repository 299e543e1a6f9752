package org.directedhierarchy.engine.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.selection.internal.packed.PackedEdges;
import org.directedhierarchy.selection.internal.pattern.PathPattern;
import org.directedhierarchy.work.InputException;

/** The keys that say where edges come from, if not from stored relationships one by one, and which nodes are one. */
public final class SourceKeys {
    public static final Key<String> PATTERN = Key.of("pattern", Types.name());
    public static final Key<byte[]> NETWORK = Key.of("network", Types.network());
    public static final Key<String> STATE_PROPERTY = Key.property("stateProperty", PropertyUse.readsNodes("states"));
    public static final Key<String> CASE_PROPERTY = Key.property("caseProperty", PropertyUse.readsNodes("cases"));
    public static final Key<String> GROUP_PROPERTY = Key.property("groupProperty", PropertyUse.readsNodes("groups"));

    private SourceKeys() {}

    /** The property whose equal values make nodes one. An analysis with a key of its own for groups sees their members. */
    public static Optional<String> mergedBy(Config config) {
        return config.find(STATE_PROPERTY)
                .or(() -> config.find(GROUP_PROPERTY).filter(any -> config.declares(GROUP_PROPERTY)));
    }

    /** The default of a key that names an entry of the {@code network}'s maps: that entry, if they had it. */
    public static Optional<String> entryOfNetwork(Config config, String entry) {
        int field = switch (entry) {
            case "weight" -> PackedEdges.WEIGHT;
            case "time" -> PackedEdges.TIME;
            default -> PackedEdges.DRAW;
        };
        return config.find(NETWORK)
                .filter(bytes -> new PackedEdges(bytes).has(field))
                .map(bytes -> entry);
    }

    static List<Key<?>> all() {
        return List.of(
                PATTERN.checkedBy(SourceKeys::checkOneSource),
                STATE_PROPERTY.checkedBy(SourceKeys::checkLog),
                CASE_PROPERTY,
                GROUP_PROPERTY,
                NETWORK);
    }

    /** Where a property of a relationship really lies: on an event, or on another element of the pattern. */
    static Stream<NamedProperty> resolved(NamedProperty property, Config config) {
        PropertyUse use = property.use();
        NamedProperty onNodes =
                new NamedProperty(property.name(), property.key(), new PropertyUse(true, use.writes(), use.contents()));
        if (use.onNodes() || config.isGiven(STATE_PROPERTY)) {
            return Stream.of(onNodes);
        }
        if (config.isGiven(PATTERN)) {
            PathPattern pattern = PathPattern.parse(config.get(PATTERN));
            PathPattern.Property own = use.writes()
                    ? new PathPattern.Property(pattern.middle(), property.name())
                    : pattern.property(property.name());
            return Stream.of(new NamedProperty(
                    own.name(), property.key(), PathPattern.isNode(own.place()) ? onNodes.use() : use));
        }
        return Stream.of(property);
    }

    private static void checkOneSource(Config config) {
        config.find(PATTERN).ifPresent(PathPattern::parse);
        refuseTwo(
                config, SubgraphKeys.RELATIONSHIP_TYPES, PATTERN, STATE_PROPERTY, SubgraphKeys.RELATIONSHIPS, NETWORK);
        refuseTwo(config, SubgraphKeys.NODE_LABELS, PATTERN);
        refuseTwo(config, STATE_PROPERTY, GROUP_PROPERTY);
    }

    private static void refuseTwo(Config config, Key<?>... keys) {
        List<Term> given =
                Stream.of(keys).filter(config::isGiven).map(Key::term).toList();
        if (given.size() > 1) {
            throw new InputException(
                    Diagnostic.of("keysConflict", "Give either ", given.get(0), " or ", given.get(1), ", not both."));
        }
    }

    private static void checkLog(Config config) {
        if (config.isGiven(CASE_PROPERTY) && !config.isGiven(STATE_PROPERTY)) {
            throw new InputException(Diagnostic.of(
                    "needsLog", CASE_PROPERTY.term(), " is for a log, so add ", STATE_PROPERTY.term(), "."));
        }
        boolean ordered =
                config.isGiven(SelectionKeys.TIME_PROPERTY) || config.isGiven(SelectionKeys.NODE_KEY_PROPERTY);
        if (config.isGiven(STATE_PROPERTY) && !(ordered && config.isGiven(SubgraphKeys.NODE_LABELS))) {
            throw new InputException(Diagnostic.of(
                    "needsLog",
                    STATE_PROPERTY.term(),
                    " needs ",
                    SubgraphKeys.NODE_LABELS.term(),
                    ", which selects the events, and ",
                    SelectionKeys.TIME_PROPERTY.term(),
                    ", which puts them in order."));
        }
    }
}
