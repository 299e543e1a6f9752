package org.directedhierarchy.message;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the known name that a misspelt one most likely means. */
@API(status = INTERNAL)
public final class Nearest {
    private static final int LONGEST_COMPARED = 200;
    private static final int MOST_LISTED = 50;
    private static final int MOST_SUGGESTED = 3;

    private Nearest() {}

    /** A sentence that suggests the nearest name, or lists the names where none is near. */
    public static String advice(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none.";
        }
        return suggestion(given, known).orElseGet(() -> listing(given, known));
    }

    /** "Did you mean …?", with the name that is a few letters away, or else those that share a part with it. */
    public static Optional<String> suggestion(String given, Collection<String> known) {
        List<String> near = nearest(given, known, name -> isMisspelling(folded(given), folded(name)), 1);
        if (near.isEmpty()) {
            near = nearest(given, known, name -> isPartOfOther(folded(given), folded(name)), MOST_SUGGESTED);
        }
        return near.isEmpty()
                ? Optional.empty()
                : Optional.of(near.stream().map(Show::name).collect(Collectors.joining(" or ", "Did you mean ", "?")));
    }

    private static String listing(String given, Collection<String> known) {
        return "Choose from " + Show.names(nearest(given, known, name -> true, MOST_LISTED))
                + (known.size() > MOST_LISTED ? " and others." : ".");
    }

    /** The nearest few that pass the test, in alphabetical order. */
    private static List<String> nearest(String given, Collection<String> known, Predicate<String> test, int most) {
        return known.stream()
                .filter(test)
                .sorted(byDistanceFrom(given))
                .limit(most)
                .sorted()
                .toList();
    }

    private static Comparator<String> byDistanceFrom(String given) {
        return Comparator.<String>comparingInt(name -> distance(folded(given), folded(name)))
                .thenComparing(Comparator.naturalOrder());
    }

    /** Many keys end in "property", which makes them no more alike. */
    private static boolean isMisspelling(String given, String name) {
        int telling = given.length() - (given.endsWith("property") ? "property".length() : 0);
        return distance(given, name) <= Math.max(2, telling / 3);
    }

    private static boolean isPartOfOther(String given, String name) {
        return Math.min(given.length(), name.length()) >= 4 && (name.contains(given) || given.contains(name));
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
