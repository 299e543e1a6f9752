package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.directedhierarchy.engine.Run;
import org.directedhierarchy.engine.config.ComponentChoice;
import org.directedhierarchy.explain.internal.Pull;
import org.directedhierarchy.graph.Components;
import org.directedhierarchy.graph.Order;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.message.Amounts;
import org.directedhierarchy.message.Diagnostic;
import org.directedhierarchy.message.Term;
import org.directedhierarchy.message.Warnings;
import org.directedhierarchy.uncertainty.internal.IntervalDraws;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/** A league table: each player's rating and place, and whichever of their errors and forecasts were asked for. */
public final class Ranking {
    /** Ratings closer than this share of the largest are equal, for all that the solver can tell. */
    private static final double TIE = 1e-8;

    private final Games games;
    private final Shrinkage shrinkage;
    private final double[] ratings;
    private final int[] bestFirst;
    private final int[] places;
    private final Components components;
    private final @Nullable RatingErrors errors;
    private final @Nullable HeldOutGames heldOut;
    private final Optional<HomeAdvantage> home;
    private final Convergence convergence;

    private Ranking(
            Games games,
            Shrinkage shrinkage,
            Ratings solved,
            Optional<HomeAdvantage> home,
            @Nullable RatingErrors errors,
            @Nullable HeldOutGames heldOut,
            Work work) {
        this.games = games;
        this.shrinkage = shrinkage;
        this.errors = errors;
        this.home = home;
        this.heldOut = heldOut;
        ratings = solved.values();
        bestFirst = Order.by(Arrays.stream(ratings).map(rating -> -rating).toArray(), work);
        places = new int[ratings.length];
        sharePlaces(TIE * Vectors.largestMagnitude(ratings, work));
        components = Components.weak(games.graph(), work);
        convergence = shrinkage
                .convergence()
                .and(solved.convergence())
                .and(errors == null ? Convergence.EXACT : errors.convergence())
                .and(heldOut == null ? Convergence.EXACT : heldOut.convergence());
    }

    static Ranking of(Games games, RankingOptions options, Work work) {
        Shrinkage shrinkage = options.shrinkage().isPresent()
                ? Shrinkage.given(options.shrinkage().getAsDouble())
                : Shrinkage.mostLikely(
                        games, options.randomSeed(), options.solver().maxIterations(), work);
        Ratings plain = Ratings.of(games, shrinkage.value(), options.solver(), work);
        Optional<HomeAdvantage> home =
                games.venues().flatMap(venues -> HomeAdvantage.of(games, venues, plain, options.solver(), work));
        Ratings ratings = home.map(HomeAdvantage::ratings).orElse(plain);
        HeldOutGames heldOut = options.wants(RankingOptions.Part.HELD_OUT)
                ? HeldOutGames.of(
                        games,
                        ratings,
                        home,
                        options.randomSeed(),
                        options.solver().maxIterations(),
                        work)
                : null;
        RatingErrors errors = options.wantsErrors() ? RatingErrors.of(ratings, games.count(), options, work) : null;
        work.phase("placing the players");
        return new Ranking(games, shrinkage, ratings, home, errors, heldOut, work);
    }

    /** The peak heap beyond the games, with every part. */
    static long bytes(long playerCount, long edgeCount, IntervalDraws draws) {
        long solving = Ratings.solvingBytes(playerCount, edgeCount) + RatingErrors.bytes(playerCount, edgeCount, draws);
        return Math.max(
                Shrinkage.bytes(playerCount, edgeCount),
                Ratings.bytes(playerCount, edgeCount) + Math.max(solving, HeldOutGames.bytes(playerCount, edgeCount)));
    }

    public Games games() {
        return games;
    }

    public double shrinkage() {
        return shrinkage.value();
    }

    /** Nothing if the shrinkage was given. */
    public Optional<Steepness> steepness() {
        return Optional.ofNullable(shrinkage.steepness());
    }

    /** Equals stand in the order of their numbers. */
    public IntStream bestFirst() {
        return Arrays.stream(bestFirst);
    }

    /** They have mean 0. */
    public double rating(int player) {
        return ratings[player];
    }

    /** One more than the number of players with a higher rating. */
    public long place(int player) {
        return places[player];
    }

    public boolean hasErrors() {
        return errors != null;
    }

    public double standardError(int player) {
        double own = Objects.requireNonNull(errors).standardErrors()[player];
        return home.map(fitted -> Math.hypot(own, fitted.error() * fitted.shifts()[player]))
                .orElse(own);
    }

    /** The best place in the player's interval, which always holds their own. */
    public long placeLow(int player) {
        return Math.min(places[player], Objects.requireNonNull(errors).bestPlaces()[player]);
    }

    public long placeHigh(int player) {
        return Math.max(places[player], Objects.requireNonNull(errors).worstPlaces()[player]);
    }

    /** The weak component, from 0 for the largest. */
    public long componentId(int player) {
        return components.componentOf(player);
    }

    public int componentCount() {
        return components.count();
    }

    public HeldOutGames heldOut() {
        return Objects.requireNonNull(heldOut);
    }

    /** Nothing unless it was asked for, and some game had a home side. */
    public Optional<HomeAdvantage> home() {
        return home;
    }

    /** That the second would beat the first on neutral ground, with a draw as half. Null if no chain of games joins them. */
    public @Nullable Double probability(int loser, int winner) {
        return probability(loser, winner, true);
    }

    /** The same, with the first at home unless the ground is neutral. */
    public @Nullable Double probability(int source, int target, boolean neutral) {
        return componentId(source) == componentId(target)
                ? Double.valueOf(Forecasts.logistic(2 * heldOut().beta() * lead(source, target, neutral)))
                : null;
    }

    public Optional<Chances> chances(int source, int target, boolean neutral) {
        return Optional.of(heldOut().chances().at(lead(source, target, neutral)))
                .filter(any -> componentId(source) == componentId(target));
    }

    /** Why a pair has no chances. A player who is not in the network is −1. */
    public String whyNoChances(int source, int target, String sourceName, String targetName) {
        List<String> unknown = IntStream.range(0, 2)
                .filter(side -> (side == 0 ? source : target) < 0 || games.played(side == 0 ? source : target) == 0)
                .mapToObj(side -> side == 0 ? sourceName : targetName)
                .toList();
        return unknown.isEmpty()
                ? "No chain of games joins the two."
                : "No game is known of " + String.join(" or ", unknown) + ".";
    }

    /** Of the run's {@code node}. A win would have the winner 1 above the loser, and a draw level with them. */
    public static List<Pull> pulls(Run<Ranking> run) {
        Ranking ranking = run.result();
        return Pull.of(
                run,
                ranking::rating,
                edge -> (ranking.games.decided(edge)
                                - ranking.games
                                        .venues()
                                        .map(venues -> ranking.advantage() * venues.netHosts(edge))
                                        .orElse(0.0))
                        / run.graph().weight(edge),
                ranking.shrinkage());
    }

    /** Of every solve. */
    Convergence convergence() {
        return convergence;
    }

    Warnings warnings() {
        Warnings ofHome = games.venues().isPresent()
                ? home.map(HomeAdvantage::warnings).orElse(Warnings.of(HomeAdvantage.ALL_NEUTRAL))
                : Warnings.NONE;
        Warnings warnings = shrinkage.warnings().and(separateLeagues()).and(ofHome);
        return heldOut == null || heldOut.beta() > 0
                ? warnings
                : warnings.and(
                        Diagnostic.of(
                                "nothingHeldOut",
                                "The ratings foretold hidden games no better than a coin. So β is 0, and every probability is ½."));
    }

    private double lead(int source, int target, boolean neutral) {
        return ratings[target] - ratings[source] - (neutral ? 0 : advantage());
    }

    private double advantage() {
        return home.map(HomeAdvantage::value).orElse(0.0);
    }

    private Warnings separateLeagues() {
        int leagues = (int) IntStream.range(0, components.count())
                .filter(league -> components.size(league) > 1)
                .count();
        int idle = components.count() - leagues;
        Warnings warnings = Warnings.NONE;
        if (leagues > 1) {
            warnings = warnings.and(Diagnostic.of(
                            "separateLeagues",
                            "The players form " + Amounts.count(leagues) + " leagues that never meet, the largest with "
                                    + Amounts.count(components.size(0)) + " of the " + Amounts.count(ratings.length)
                                    + ". Each is taken to be as strong as the others, so compare places only within one.")
                    .advise("To rank the largest alone, use ", Term.setting("component", ComponentChoice.WEAK), "."));
        }
        return idle == 0
                ? warnings
                : warnings.and(Diagnostic.of(
                        "idlePlayers",
                        Amounts.count(idle, "player has", "players have") + " no game, and so the mean rating of 0."));
    }

    /** Gives equals one rating and one place, so that rounding noise orders nobody. */
    private void sharePlaces(double tie) {
        for (int first = 0, end = 1; first < places.length; first = end++) {
            double rating = ratings[bestFirst[first]];
            while (end < places.length && rating - ratings[bestFirst[end]] <= tie) {
                end++;
            }
            Arrays.sort(bestFirst, first, end);
            for (int index = first; index < end; index++) {
                ratings[bestFirst[index]] = Math.abs(rating) <= tie ? 0 : rating;
                places[bestFirst[index]] = first + 1;
            }
        }
    }
}
