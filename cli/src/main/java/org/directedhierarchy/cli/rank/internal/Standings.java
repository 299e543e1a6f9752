package org.directedhierarchy.cli.rank.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.directedhierarchy.cli.database.NodeNumbering;
import org.directedhierarchy.cli.explain.internal.Explanation;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.network.FileNetwork;
import org.directedhierarchy.cli.network.LiveNetwork;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.network.Stats;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.SelectionKeys;
import org.directedhierarchy.engine.config.SolverKeys;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.ranking.internal.Ranking;
import org.directedhierarchy.ranking.internal.RankingAnalysis;

/**
 * What {@code rank} found, as the rows of its procedures with names in place of nodes.
 *
 * @param subject where the games came from
 * @param players the best first, and equals by name
 */
record Standings(
        String subject,
        Stats stats,
        List<Map<String, Object>> players,
        Optional<Explanation> explanation,
        List<Map<String, Object>> forecasts) {
    private static final String COLUMNS =
            "place, rating, standardError, placeLow, placeHigh, wins, losses, draws, componentId";
    static final List<String> TABLE_COLUMNS = List.of(("name, " + COLUMNS).split(", "));

    Standings {
        players = players.stream()
                .sorted(Comparator.<Map<String, Object>>comparingLong(row -> Rows.count(row, "place"))
                        .thenComparing(row -> Rows.text(row, "name"), NodeNumbering.BY_NAME))
                .toList();
    }

    static Standings of(
            FileNetwork network, Map<String, Object> keys, Optional<String> explained, Optional<EdgeList> fixtures) {
        Run<Ranking> run = network.run("Ranking", RankingAnalysis.WHOLE, Explanation.keys(keys, explained));
        Ranking ranking = run.result();
        List<Map<String, Object>> players = ranking.bestFirst()
                .mapToObj(player -> Rows.of(
                        "name", network.name(run, player),
                        "place", ranking.place(player),
                        "rating", ranking.rating(player),
                        "standardError", ranking.standardError(player),
                        "placeLow", ranking.placeLow(player),
                        "placeHigh", ranking.placeHigh(player),
                        "wins", ranking.games().wins(player),
                        "losses", ranking.games().losses(player),
                        "draws", ranking.games().draws(player),
                        "componentId", ranking.componentId(player)))
                .toList();
        return new Standings(
                network.fileName(),
                Stats.of(RankingAnalysis.WHOLE.stats(run)),
                players,
                explained.map(name ->
                        Explanation.of(name, "rating", Ranking.pulls(run), player -> network.name(run, player))),
                fixtures.map(games -> Fixtures.forecasts(games, run, player -> network.name(run, player)))
                        .orElse(List.of()));
    }

    static Standings of(LiveNetwork network, Map<String, Object> keys, Optional<String> explained) {
        Stats stats = network.stats("Ranking", RankingAnalysis.INSTANCE, keys);
        // That row does not cover the errors' own solves, so those must converge unless the result is already marked.
        Map<String, Object> strict = new HashMap<>(keys);
        strict.put(SolverKeys.ALLOW_UNCONVERGED.name(), !stats.converged());
        return new Standings(
                "A Neo4j database",
                stats,
                network.namedNodes("Estimating errors", "ranking.stream", COLUMNS, strict),
                explained.map(name -> Explanation.of(name, "rating", network, keys)),
                List.of());
    }

    /** A number of games, which decay or weights may leave fractional. */
    static String games(double count) {
        return count == Math.rint(count) ? Amounts.count((long) count) : Words.decimal(count, 1);
    }

    static String interval(Map<String, Object> player) {
        long low = Rows.count(player, "placeLow");
        long high = Rows.count(player, "placeHigh");
        return low == high ? Long.toString(low) : low + " to " + high;
    }

    /** Such as "3=" for a place that is shared. */
    String place(int row) {
        long place = Rows.count(players.get(row), "place");
        boolean shared =
                place != row + 1 || (row + 1 < players.size() && Rows.count(players.get(row + 1), "place") == place);
        return place + (shared ? "=" : "");
    }

    /** Enough to tell the ratings apart, which a large shrinkage makes small. */
    int decimals() {
        double span = Rows.number(players.get(0), "rating") - Rows.number(players.get(players.size() - 1), "rating");
        return span == 0 ? 3 : (int) Math.max(3, Math.min(9, 2 - Math.floor(Math.log10(span))));
    }

    boolean hasSeveralLeagues() {
        return stats.count("componentCount") > 1;
    }

    /** Such as "120 games among 16 players." */
    String extent() {
        double count = stats.number("gameCount");
        boolean fades = stats.columns().get("configuration") instanceof Map<?, ?> keys
                && keys.get(SelectionKeys.HALF_LIFE.name()) != null;
        return (fades
                        ? "older and newer games that weigh as much as " + games(count) + " new ones,"
                        : games(count) + (count == 1 ? " game" : " games"))
                + " among " + Amounts.count(players.size(), "player")
                + (stats.has("firstTime") ? ", from " + stats.text("firstTime") + " to " + stats.text("lastTime") : "")
                + ".";
    }

    /** Whether the first place is settled, in a sentence. */
    String lead() {
        long rivals = players.stream()
                .skip(1)
                .filter(player -> Rows.count(player, "placeLow") == 1)
                .count();
        long sharing = players.stream()
                .filter(player -> Rows.count(player, "place") == 1)
                .count();
        if (sharing > 1) {
            return Amounts.count(sharing) + " players share first place.";
        }
        String best = Words.name(Rows.text(players.get(0), "name"));
        if (rivals > 0) {
            return best + " is first, but " + Amounts.count(rivals, "other") + " could be.";
        }
        return best
                + (Rows.count(players.get(0), "placeHigh") == 1
                        ? " is clearly first."
                        : " is first, but not beyond doubt.");
    }
}
