package org.directedhierarchy.message;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** Counts, shares and sizes in words, the same in every locale. */
@API(status = INTERNAL)
public final class Amounts {
    private static final double SMALLEST_P_SHOWN = 0.001;
    private static final double HALF_A_PERCENT = 0.005;
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

    private Amounts() {}

    /** Such as "62,561". */
    public static String count(long count) {
        // String.format would load the locale data for grouping, which a short command notices.
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int place = digits.length() - 3; place > (count < 0 ? 1 : 0); place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }

    /** Such as "1 node" or "62,561 nodes". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    /** Such as "1 node has" or "2 nodes have". */
    public static String count(long count, String one, String many) {
        return count(count) + " " + (count == 1 ? one : many);
    }

    /** A count in about four characters, such as "6250", "63K" or "1.5M". */
    public static String briefly(long count) {
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
        compact.setMaximumFractionDigits(count >= 1_000_000 && count < 10_000_000 ? 1 : 0);
        return count < 10_000 ? Long.toString(count) : compact.format(count);
    }

    /** Never 0% for something, nor 100% for less than everything. */
    public static String percent(double share) {
        if (share > 0 && share < HALF_A_PERCENT) {
            return "under 1%";
        }
        return share < 1 && share >= 1 - HALF_A_PERCENT ? "over 99%" : Math.round(100 * share) + "%";
    }

    /** Such as "p = 0.012" or "p &lt; 0.001". */
    public static String pValue(double p) {
        return p < SMALLEST_P_SHOWN ? "p < " + SMALLEST_P_SHOWN : String.format(Locale.ROOT, "p = %.3f", p);
    }

    /** Such as "1.5 GiB". */
    public static String bytes(long bytes) {
        double size = bytes / 1024.0;
        int unit = 0;
        while (size >= 1024) {
            size /= 1024;
            unit++;
        }
        return String.format(Locale.ROOT, "%.1f %s", size, UNITS.get(unit));
    }
}
