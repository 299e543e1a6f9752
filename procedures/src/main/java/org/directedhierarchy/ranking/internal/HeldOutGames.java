package org.directedhierarchy.ranking.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.directedhierarchy.graph.Digraph;
import org.directedhierarchy.holdout.Folds;
import org.directedhierarchy.linalg.Convergence;
import org.directedhierarchy.linalg.Solution;
import org.directedhierarchy.linalg.internal.matrix.Vectors;
import org.directedhierarchy.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * How well the ratings foretell games that they have not seen. The games are dealt into five folds, and each fold is
 * forecast from the other four.
 *
 * <p>Single games are hidden, and not whole pairs as for levels. The question is who wins the next game, for which the
 * pair's other games are fair evidence, and in a league of two the only evidence.
 *
 * @param beta 0 where the ratings say nothing of an unseen game
 * @param accuracy null if every game was drawn
 */
public record HeldOutGames(
        double beta, @Nullable Double accuracy, double logLoss, Chances.Model chances, Convergence convergence) {
    /** More games than this are dealt by the normal curve, and not one by one. */
    private static final int MOST_DEALT_SINGLY = 100;

    /** The home advantage, like α, sees all folds. */
    static HeldOutGames of(
            Games games, Ratings ratings, Optional<HomeAdvantage> home, long seed, int maxIterations, Work work) {
        work.phase("forecasting hidden games");
        double largest = Vectors.largestMagnitude(ratings.values(), work);
        // Where all are level, a fold's ratings are about those of one win.
        double highest = largest > 0 ? largest : 1 / (1 + ratings.shrinkage());
        double advantage = home.map(HomeAdvantage::value).orElse(0.0);
        Forecasts forecasts = new Forecasts(2 * highest + Math.abs(advantage));
        Convergence convergence = Convergence.EXACT;
        for (int index = 0; index < Folds.COUNT; index++) {
            Fold fold = new Fold(games, advantage, index, new SplittableRandom(seed).nextLong());
            double[] netWins = games.netWins();
            home.ifPresent(fitted ->
                    Arrays.setAll(netWins, player -> netWins[player] - advantage * fitted.netHomeGames()[player]));
            Solution visible =
                    RoughRatings.solve(fold.visible(netWins, work), netWins, ratings, highest, maxIterations, work);
            fold.forecast(visible.values(), forecasts, work);
            convergence = convergence.and(visible.convergence());
        }
        double beta = forecasts.mostLikelyBeta();
        return new HeldOutGames(
                beta, forecasts.accuracy(), forecasts.logLoss(beta), forecasts.mostLikelyChances(beta), convergence);
    }

    /** Beyond the ratings. */
    static long bytes(long playerCount, long edgeCount) {
        return Double.BYTES * edgeCount + RoughRatings.BYTES_PER_PLAYER * playerCount + Forecasts.BYTES;
    }

    /** Each edge seeds the dealing of its own games, so that nothing need be stored. */
    private record Fold(Games games, double advantage, int index, long salt) {
        void forecast(double[] ratings, Forecasts forecasts, Work work) {
            forEachHidden(
                    work,
                    (loser, winner, edge, host, decided, drawn) ->
                            forecasts.add(ratings[winner] - ratings[loser] + advantage * host, decided, drawn));
        }

        /** Takes the hidden games from the net wins too. */
        Digraph visible(double[] netWins, Work work) {
            double[] weights = new double[games.graph().edgeCount()];
            Arrays.setAll(weights, games.graph()::weight);
            forEachHidden(work, (loser, winner, edge, host, decided, drawn) -> {
                double lead = decided - advantage * host * (decided + drawn);
                netWins[winner] -= lead;
                netWins[loser] += lead;
                weights[edge] = Math.max(0, weights[edge] - decided - drawn);
            });
            return games.graph().withWeights(weights);
        }

        private void forEachHidden(Work work, Visitor visitor) {
            Digraph graph = games.graph();
            // An edge of draws alone may point either way, so it must not shift the seeds of the others.
            long seed = salt;
            int lastHost = games.venues().isPresent() ? 1 : 0;
            for (int loser = 0; loser < graph.nodeCount(); loser++) {
                work.checkpoint(loser);
                for (int edge = graph.firstEdge(loser), end = graph.endEdge(loser); edge < end; edge++) {
                    for (int host = -lastHost; host <= lastHost; host++) {
                        double decided = games.decided(edge, host) > 0 ? hidden(games.decided(edge, host), seed++) : 0;
                        double drawn = games.drawn(edge, host) > 0 ? hiddenDraws(loser, edge, host) : 0;
                        if (decided + drawn > 0) {
                            visitor.visit(loser, graph.target(edge), edge, host, decided, drawn);
                        }
                    }
                }
            }
        }

        /** A pair's draws are dealt together, whichever way they point, and each edge takes its share. */
        private double hiddenDraws(int one, int edge, int host) {
            int other = games.graph().target(edge);
            int back = games.graph().findEdge(other, one);
            double draws = games.drawn(edge) + (back < 0 ? 0 : games.drawn(back));
            long pair = (long) Math.min(one, other) * games.playerCount() + Math.max(one, other);
            return hidden(draws, ~(salt + pair)) * games.drawn(edge, host) / draws;
        }

        /** This fold's part of so many games. A weight that is not whole is cut into equal parts of at most one game. */
        private double hidden(double weight, long seed) {
            if (weight == 0) {
                return 0;
            }
            SplittableRandom random = new SplittableRandom(seed);
            double parts = Math.ceil(weight);
            double own = 0;
            if (parts <= MOST_DEALT_SINGLY) {
                for (int part = 0; part < parts; part++) {
                    own += random.nextInt(Folds.COUNT) == index ? 1 : 0;
                }
            } else {
                double left = parts;
                for (int fold = 0; fold <= index; fold++) {
                    double chance = 1.0 / (Folds.COUNT - fold);
                    double drawn = left * chance + random.nextGaussian() * Math.sqrt(left * chance * (1 - chance));
                    own = Math.max(0, Math.min(left, Math.rint(drawn)));
                    left -= own;
                }
            }
            return weight * (own / parts);
        }
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(int loser, int winner, int edge, int host, double decided, double drawn);
    }
}
