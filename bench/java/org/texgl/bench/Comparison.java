package org.texgl.bench;

import java.util.Arrays;
import java.util.Locale;

/**
 * One row of the results.
 *
 * @param ratio texgl's figure over llvmpipe's: the median over the rounds, each of which ran both
 * @param isCost whether less is better
 */
record Comparison(
        String name, String unit, double texgl, double llvmpipe, double ratio, double target, boolean isCost) {
    static Comparison of(String name, String unit, double[] texgl, double[] llvmpipe, double target, boolean isCost) {
        double[] ratios = new double[texgl.length];
        Arrays.setAll(ratios, i -> texgl[i] / llvmpipe[i]);
        return new Comparison(name, unit, median(texgl), median(llvmpipe), median(ratios), target, isCost);
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The target, marked if it is missed. */
    String verdict() {
        return (isCost ? "≤ " : "≥ ") + target + ((isCost ? ratio <= target : ratio >= target) ? "" : " **missed**");
    }

    /** Above 1 where texgl is ahead. */
    double advantage() {
        return isCost ? 1 / ratio : ratio;
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, value >= 20 ? "%,.0f" : "%.2f", value);
    }
}
