package org.directedhierarchy.neo4j.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the known name that a misspelt one most likely means. */
public final class Nearest {
    private static final int LONGEST_COMPARED = 200;
    private static final int MOST_LISTED = 30;

    private Nearest() {}

    /** A sentence that suggests the nearest name, or lists the names where none is near. */
    public static String advice(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none.";
        }
        return suggestion(given, known).orElseGet(() -> listing(given, known));
    }

    /** "Did you mean …?", if a name is near. */
    public static Optional<String> suggestion(String given, Collection<String> known) {
        return known.stream()
                .filter(name -> isNear(folded(given), folded(name)))
                .min(byDistanceFrom(given))
                .map(name -> "Did you mean " + Show.name(name) + "?");
    }

    private static String listing(String given, Collection<String> known) {
        List<String> nearest =
                known.stream().sorted(byDistanceFrom(given)).limit(MOST_LISTED).toList();
        return "Choose from " + Show.names(nearest) + (known.size() > MOST_LISTED ? " and others." : ".");
    }

    private static Comparator<String> byDistanceFrom(String given) {
        return Comparator.<String>comparingInt(name -> distance(folded(given), folded(name)))
                .thenComparing(Comparator.naturalOrder());
    }

    private static boolean isNear(String given, String name) {
        boolean onePartOfOther =
                Math.min(given.length(), name.length()) >= 4 && (name.contains(given) || given.contains(name));
        return onePartOfOther || distance(given, name) <= Math.max(2, given.length() / 3);
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's distance, one row of the table at a time. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < second.length(); j++) {
                int replaced = diagonal + (first.charAt(i) == second.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[second.length()];
    }
}
