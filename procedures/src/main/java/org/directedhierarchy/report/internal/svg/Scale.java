package org.directedhierarchy.report.internal.svg;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Maps a range of values to pixels. A logarithmic scale's values are all positive or all negative. */
public record Scale(double low, double high, double lowPixel, double highPixel, boolean logarithmic) {
    private static final double ROUNDING = 1e-9;

    public static Scale linear(double low, double high, double lowPixel, double highPixel) {
        return new Scale(low, high, lowPixel, highPixel, false);
    }

    /** The smallest of 1, 2 or 5 times a power of ten that is at least the value. */
    public static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * power >= (1 - ROUNDING) * value)
                        .findFirst()
                        .orElse(10);
    }

    public double pixel(double value) {
        double share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        return lowPixel + share * (highPixel - lowPixel);
    }

    /** Round values in the range, at least about so many pixels apart. */
    public double[] ticks(double spacing) {
        double most = Math.abs(highPixel - lowPixel) / spacing;
        if (!logarithmic) {
            double step = roundUp((high - low) / most);
            return LongStream.rangeClosed(
                            (long) Math.ceil(low / step - ROUNDING), (long) Math.floor(high / step + ROUNDING))
                    .mapToDouble(index -> index * step)
                    .toArray();
        }
        double[] digits = 3.3 * Math.abs(Math.log10(high / low)) <= most ? new double[] {1, 2, 5} : new double[] {1};
        return IntStream.rangeClosed(-3, 20)
                .boxed()
                .flatMapToDouble(power ->
                        Arrays.stream(digits).map(digit -> Math.copySign(digit * Math.pow(10, power), low)))
                .filter(tick -> tick >= low - ROUNDING * Math.abs(low) && tick <= high + ROUNDING * Math.abs(high))
                .toArray();
    }
}
