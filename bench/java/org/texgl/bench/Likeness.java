package org.texgl.bench;

import java.util.stream.IntStream;

/** How alike two pictures of the same layout are. */
final class Likeness {
    private Likeness() {}

    /** The correlation of every {@code step}th byte from the second on, which is green. */
    static double correlation(byte[] a, byte[] b, int step) {
        return covariance(a, b, step) / Math.sqrt(covariance(a, a, step) * covariance(b, b, step));
    }

    private static double covariance(byte[] a, byte[] b, int step) {
        double sumA = 0;
        double sumB = 0;
        double products = 0;
        for (int i = 1; i < a.length; i += step) {
            sumA += a[i] & 0xFF;
            sumB += b[i] & 0xFF;
            products += (a[i] & 0xFF) * (b[i] & 0xFF);
        }
        return products - sumA * sumB * step / a.length;
    }

    /** The share of the pixels, of three bytes each, that differ by at most 8 in every channel. */
    static double shareOfClosePixels(byte[] a, byte[] b) {
        return IntStream.range(0, a.length / 3)
                        .filter(pixel -> IntStream.range(3 * pixel, 3 * pixel + 3)
                                .allMatch(i -> Math.abs((a[i] & 0xFF) - (b[i] & 0xFF)) <= 8))
                        .count()
                * 3.0
                / a.length;
    }
}
