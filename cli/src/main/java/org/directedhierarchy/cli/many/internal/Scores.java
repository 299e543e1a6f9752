package org.directedhierarchy.cli.many.internal;

import java.util.List;
import java.util.stream.Stream;
import org.directedhierarchy.report.internal.svg.Palette;
import org.directedhierarchy.report.internal.svg.Scale;

/**
 * What the figures plot of each network.
 *
 * @param series the first one sorts the networks
 * @param size the column that says how much data the scores rest on
 */
record Scores(String title, List<Series> series, String size, String reading) {
    record Series(String column, String name, String colour) {}

    static Scores of(List<Overview> all) {
        List<String> columns = Overview.shownColumns(all);
        if (columns.contains("structure")) {
            return new Scores(
                    "Strength",
                    List.of(
                            new Series("ladderStrength", "Ladder", Palette.BLUE),
                            new Series("cycleStrength", "Cycle", Palette.SERIES.get(1))),
                    "relationshipCount",
                    "A strength is the share of the doubt about an edge’s direction that a ladder or a cycle removes. It rises with"
                            + " the amount of data, so compare only networks of like size.");
        }
        if (columns.contains("steepness")) {
            return new Scores(
                    "Steepness",
                    List.of(new Series("steepness", "Steepness, with its 95% interval", Palette.BLUE)),
                    "gameCount",
                    "Steepness is the share of a result that skill explains, from 0 for pure luck to 1. It does not rise with the"
                            + " number of games, but is too low where players mostly meet their like.");
        }
        return columns.contains("incoherence")
                ? new Scores(
                        "Incoherence",
                        List.of(new Series("incoherence", "Incoherence", Palette.BLUE)),
                        "relationshipCount",
                        "Incoherence is 0 for perfect layers and 1 for none. Few edges fit layers by chance, so compare only networks of like size.")
                : new Scores(
                        "Nodes",
                        List.of(new Series("nodeCount", "Nodes", Palette.BLUE)),
                        "relationshipCount",
                        "This analysis gives a network no score.");
    }

    /** From 0 to a round number above all of them. */
    Scale scale(List<Overview> all, double zeroPixel, double endPixel) {
        double most = Stream.concat(series.stream().map(Series::column), Stream.of("steepnessHigh"))
                .mapToDouble(column -> most(all, column))
                .max()
                .orElseThrow();
        return Scale.linear(0, most > 1 ? 1.05 * most : Math.max(1, Math.ceil(10 * most)) / 10, zeroPixel, endPixel);
    }

    static double most(List<Overview> all, String column) {
        return all.stream()
                .mapToDouble(one -> one.number(column))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
