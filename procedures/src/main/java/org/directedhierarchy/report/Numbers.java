package org.directedhierarchy.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the page shows them, the same in every locale. */
final class Numbers {
    private Numbers() {}

    static String count(long count) {
        return fixed((double) count, 0);
    }

    /** Such as "1 edge" or "2,106 edges". */
    static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** With a true minus sign, and none on a zero. */
    static String fixed(double value, int decimals) {
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && digits.chars().anyMatch(digit -> digit > '0') ? "−" + digits : digits;
    }

    /** Never 0% for something, nor 100% for less than everything. */
    static String percent(double share) {
        if (share > 0 && share < 0.005) {
            return "under 1%";
        }
        return share < 1 && share >= 0.995 ? "over 99%" : fixed(100 * share, 0) + "%";
    }

    /** To three significant digits. */
    static String brief(double value) {
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)) {
            return scientific(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }

    /** Such as "−2.5×10⁶". */
    static String scientific(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        int exponent = rounded.precision() - rounded.scale() - 1;
        StringBuilder text =
                new StringBuilder(brief(rounded.movePointLeft(exponent).doubleValue())).append("×10");
        Integer.toString(exponent)
                .chars()
                .forEach(sign -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))));
        return text.toString();
    }

    /** To a hundredth of a pixel, without needless digits. */
    static String coordinate(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
