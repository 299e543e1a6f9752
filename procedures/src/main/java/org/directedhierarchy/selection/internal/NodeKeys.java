package org.directedhierarchy.selection.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.directedhierarchy.selection.internal.condition.CypherValues;

/** The order of nodes by their keys, which is the same in a database as in a file. */
public final class NodeKeys {
    /** Whole numbers first and by value, as a database that was filled from them would have them; then all else. */
    public static final Comparator<String> BY_NAME = (first, second) -> {
        int byDigits = Integer.compare(digitCount(first), digitCount(second));
        return byDigits != 0 ? byDigits : first.compareTo(second);
    };

    private NodeKeys() {}

    /** A stored value as {@link #compare} takes it: a number or text. */
    public static Object key(Object value) {
        Object canonical = CypherValues.canonical(value);
        return canonical instanceof Number ? canonical : canonical.toString();
    }

    /** Numbers by value, and then text {@link #BY_NAME}. */
    public static int compare(Object first, Object second) {
        if (first instanceof Number one && second instanceof Number other) {
            double difference = CypherValues.compare(one, other);
            return Double.isNaN(difference)
                    ? Double.compare(one.doubleValue(), other.doubleValue())
                    : (int) Math.signum(difference);
        }
        return first instanceof String one && second instanceof String other
                ? BY_NAME.compare(one, other)
                : Boolean.compare(first instanceof String, second instanceof String);
    }

    /** The places of distinct names, {@link #BY_NAME}. Each name's digits are counted once, and not in every comparison. */
    public static int[] order(List<String> names) {
        record Keyed(int digits, String name, int place) {}
        Keyed[] keyed = new Keyed[names.size()];
        Arrays.setAll(keyed, place -> new Keyed(digitCount(names.get(place)), names.get(place), place));
        Arrays.parallelSort(
                keyed,
                (one, other) -> one.digits == other.digits
                        ? one.name.compareTo(other.name)
                        : Integer.compare(one.digits, other.digits));
        return Arrays.stream(keyed).mapToInt(Keyed::place).toArray();
    }

    private static int digitCount(String name) {
        for (int index = 0; index < name.length(); index++) {
            if (name.charAt(index) < '0' || name.charAt(index) > '9') {
                return Integer.MAX_VALUE;
            }
        }
        return name.length();
    }
}
