package org.directedhierarchy.cli.rank.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.directedhierarchy.cli.file.EdgeList;
import org.directedhierarchy.cli.network.Rows;
import org.directedhierarchy.cli.terminal.Words;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Nearest;
import org.directedhierarchy.ranking.internal.Chances;
import org.directedhierarchy.ranking.internal.Ranking;

/** The chances of games that are yet to be played. */
final class Fixtures {
    private Fixtures() {}

    /** The rows of {@code ranking.predict} with names in place of nodes, in the file's order. */
    static List<Map<String, Object>> forecasts(EdgeList fixtures, Run<Ranking> run, IntFunction<String> names) {
        Ranking ranking = run.result();
        Map<String, Integer> players = IntStream.range(0, run.graph().nodeCount())
                .boxed()
                .collect(Collectors.toMap(names::apply, player -> player));
        return IntStream.range(0, fixtures.size())
                .mapToObj(game -> {
                    String source = fixtures.names().get(fixtures.source(game));
                    String target = fixtures.names().get(fixtures.target(game));
                    int from = players.getOrDefault(source, -1);
                    int to = players.getOrDefault(target, -1);
                    boolean neutral = fixtures.host(game) == 0;
                    Optional<Chances> chances =
                            from < 0 || to < 0 ? Optional.empty() : ranking.chances(from, to, neutral);
                    return Rows.of(
                            "source",
                            source,
                            "target",
                            target,
                            "probability",
                            chances.isEmpty() ? null : ranking.probability(from, to, neutral),
                            "beta",
                            ranking.heldOut().beta(),
                            "sourceWins",
                            chances.map(Chances::sourceWins).orElse(null),
                            "draw",
                            chances.map(Chances::draw).orElse(null),
                            "targetWins",
                            chances.map(Chances::targetWins).orElse(null),
                            "warnings",
                            chances.isPresent()
                                    ? List.of()
                                    : List.of(ranking.whyNoChances(
                                            from, to, named(source, players), named(target, players))));
                })
                .toList();
    }

    /** A heading and then a row each: the three chances, and the two sides with any warning. */
    static List<List<String>> table(List<Map<String, Object>> forecasts) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("First wins", "Draw", "Second wins", "Game")));
        for (Map<String, Object> game : forecasts) {
            Stream<String> chances = Stream.of("sourceWins", "draw", "targetWins")
                    .map(column -> game.get(column) == null ? "-" : Amounts.percent(Rows.number(game, column)));
            String sides = Words.name(Rows.text(game, "source")) + " v " + Words.name(Rows.text(game, "target"));
            rows.add(Stream.concat(
                            chances,
                            Stream.of(
                                    game.get("warnings") instanceof List<?> warnings && !warnings.isEmpty()
                                            ? sides + ". " + warnings.get(0)
                                            : sides))
                    .toList());
        }
        return rows;
    }

    private static String named(String name, Map<String, Integer> players) {
        return Words.quoted(name)
                + (players.containsKey(name)
                        ? ""
                        : Nearest.suggestion(name, players.keySet())
                                .map(words -> " (" + words + ")")
                                .orElse(""));
    }
}
