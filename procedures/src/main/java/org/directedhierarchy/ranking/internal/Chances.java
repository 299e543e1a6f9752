package org.directedhierarchy.ranking.internal;

/** Of a game's three results. They add up to 1. */
public record Chances(double targetWins, double draw, double sourceWins) {
    /** With d the target's lead, it wins with the probability σ(bd − c), and loses with σ(−bd − c). */
    record Model(double b, double c) {
        Chances at(double lead) {
            double wins = Forecasts.logistic(b * lead - c);
            double loses = Forecasts.logistic(-b * lead - c);
            // This equals 1 − wins − loses, and is exactly 0 where c is.
            return new Chances(wins, Math.expm1(2 * c) * wins * loses, loses);
        }
    }
}
