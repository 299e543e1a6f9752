package org.directedhierarchy.selection.internal;

import java.util.List;
import java.util.Set;
import org.directedhierarchy.engine.config.Config;
import org.directedhierarchy.engine.config.Key;
import org.directedhierarchy.engine.config.PropertyUse;
import org.directedhierarchy.engine.config.SubgraphKeys;
import org.directedhierarchy.engine.config.Types;
import org.directedhierarchy.graph.Aggregation;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Show;
import org.directedhierarchy.work.InputException;
import org.jspecify.annotations.Nullable;

/** The keys by which an edge joins two sides, and their scores say who won. */
public final class ScoreKeys {
    public static final Key<List<String>> SCORES = Key.of("scoreProperties", Types.listOf(Types.name(), 2))
            .naming(PropertyUse.readsRelationships("scores"), List::stream)
            .checkedBy(ScoreKeys::check);
    public static final Key<Boolean> HOME =
            Key.of("homeAdvantage", Types.flag()).orElse(false);
    public static final Key<String> NEUTRAL = Key.property("neutralProperty", PropertyUse.readsRelationships("marks"));

    // The parts of the network beside its draws. They go by the edges as they are read, from loser to winner.
    public static final String HOME_WINS = "homeWins";
    public static final String HOME_LOSSES = "homeLosses";
    /** Each is an edge from the home side. */
    public static final String HOME_DRAWS = "homeDraws";

    private ScoreKeys() {}

    /** In the order of the bits of {@link #flags}. */
    static List<String> parts(Config config) {
        if (config.find(SCORES).isEmpty()) {
            return List.of();
        }
        return config.get(HOME)
                ? List.of(FlagKeys.DRAW.name(), HOME_WINS, HOME_LOSSES, HOME_DRAWS)
                : List.of(FlagKeys.DRAW.name());
    }

    /** Takes 1 if the edge's target is at home, −1 if its source is, and otherwise 0. */
    public static int flags(boolean drawn, int host) {
        if (drawn) {
            return host == 0 ? 0b0001 : 0b1001;
        }
        return (host > 0 ? 0b0010 : 0) | (host < 0 ? 0b0100 : 0);
    }

    /** The source's score less the target's, or NaN for a fixture. Throws an {@link InputException} if one is no number. */
    static double lead(List<String> properties, Subject game) {
        Object first = game.property(properties.get(0));
        Object second = game.property(properties.get(1));
        return first == null && second == null
                ? Double.NaN
                : score(first, properties.get(0), game) - score(second, properties.get(1), game);
    }

    private static double score(@Nullable Object value, String property, Subject game) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new InputException(Diagnostic.of(
                "badScore",
                "The score " + Show.name(property) + " of " + game.describe() + " is ",
                value == null ? "missing" : Diagnostic.stored(Show.value(value), "no number"),
                ". A game has two numbers, or a fixture neither." + (value == null ? game.suggestion(property) : "")));
    }

    private static void check(Config config) {
        if (config.find(SCORES).filter(names -> Set.copyOf(names).size() != 2).isPresent()) {
            throw new InputException(Diagnostic.of(
                    "badValue", SCORES.term(), " must be two properties: the source's score and the target's."));
        }
        if (config.isGiven(SCORES) && config.find(FlagKeys.DRAW).isPresent()) {
            throw new InputException(Diagnostic.of(
                    "keysConflict", "The scores say which games were drawn, so leave out ", FlagKeys.DRAW.term(), "."));
        }
        if (config.get(HOME) && !config.isGiven(SCORES)) {
            throw new InputException(Diagnostic.of(
                    "needsScores",
                    HOME.term(),
                    " needs ",
                    SCORES.term(),
                    ", since an edge from loser to winner does not say who was at home."));
        }
        if (config.isGiven(NEUTRAL) && !config.get(HOME)) {
            throw new InputException(Diagnostic.of("needsHome", NEUTRAL.term(), " needs ", HOME.term(), "."));
        }
        if (config.get(HOME)
                && !Set.of(Aggregation.COUNT, Aggregation.SUM).contains(config.get(SubgraphKeys.AGGREGATION))) {
            throw new InputException(Diagnostic.of(
                    "keysConflict",
                    HOME.term(),
                    " counts every game, so leave out ",
                    SubgraphKeys.AGGREGATION.term(),
                    "."));
        }
    }
}
