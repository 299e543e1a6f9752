package org.directedhierarchy.model;

import java.util.random.RandomGenerator;

/** The law of one ordered pair's weight x, whose probability falls as exp(−γ·x·cost). */
enum EdgeLaw {
    /** The weight is 0 or 1. */
    BINARY {
        @Override
        void add(double cost, double count, double gamma, PairSums sums) {
            if (gamma * cost < UNDERFLOW) {
                double odds = Math.exp(-gamma * cost);
                double chance = odds / (1 + odds);
                addMoments(PairSums.logOnePlus(odds), chance, chance * (1 - chance), cost, count, sums);
            }
        }

        @Override
        double draw(double rate, RandomGenerator random) {
            return random.nextDouble() < 1 / (1 + Math.exp(rate)) ? 1 : 0;
        }
    },

    /** The weight is anywhere in [0, 1], and Z = (1 − exp(−t))/t with t = γ·cost. */
    WEIGHTED {
        @Override
        void add(double cost, double count, double gamma, PairSums sums) {
            double t = gamma * cost;
            if (t < 0.1) { // The closed forms cancel here, so take their series.
                double s = t * t;
                double logZ = -t / 2 + s * (1. / 24 - s * (1. / 2880 - s * (1. / 181_440 - s / 9_676_800)));
                double mean = 0.5 - t * (1. / 12 - s * (1. / 720 - s * (1. / 30_240 - s / 1_209_600)));
                double variance = 1. / 12 - s * (1. / 240 - s * (1. / 6048 - s / 172_800));
                addMoments(logZ, mean, variance, cost, count, sums);
            } else {
                double tail = t < UNDERFLOW ? Math.exp(-t) : 0;
                double odds = tail / (1 - tail);
                addMoments(Math.log((1 - tail) / t), 1 / t - odds, 1 / (t * t) - odds * (1 + odds), cost, count, sums);
            }
        }

        @Override
        double draw(double rate, RandomGenerator random) {
            double uniform = random.nextDouble();
            return rate < 1e-16 ? uniform : Math.min(1, -Math.log1p(uniform * Math.expm1(-rate)) / rate);
        }
    };

    /** Past this, exp(−x) is 0 in double precision. */
    static final double UNDERFLOW = 746;

    /** Adds the terms of so many ordered pairs of one cost. */
    abstract void add(double cost, double count, double gamma, PairSums sums);

    /** A random weight, where {@code rate} is γ·cost. */
    abstract double draw(double rate, RandomGenerator random);

    private static void addMoments(
            double logZ, double mean, double variance, double cost, double count, PairSums sums) {
        sums.logPartition += count * logZ;
        sums.edges += count * mean;
        sums.cost += count * mean * cost;
        sums.edgeDecline += count * variance * cost;
        sums.costDecline += count * variance * cost * cost;
    }
}
