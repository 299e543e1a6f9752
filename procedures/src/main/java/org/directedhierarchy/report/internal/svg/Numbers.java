package org.directedhierarchy.report.internal.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the page shows them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With a true minus sign, and none on a zero. */
    public static String fixed(double value, int decimals) {
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && digits.chars().anyMatch(digit -> digit > '0') ? "−" + digits : digits;
    }

    /** To three significant digits. */
    public static String brief(double value) {
        if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)) {
            return scientific(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        return fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }

    /** Such as "−2.5×10⁶". */
    public static String scientific(double value) {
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
    public static String coordinate(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
