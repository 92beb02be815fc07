package org.texgl.algebra;

import java.util.Arrays;

/** A Bézier curve or surface, as an evaluator map defines it (OpenGL 1.5, section 5.1). */
public final class Patch {
    public static final int MAX_ORDER = 30;

    public final int components;
    public final int orderU;
    public final int orderV;
    /** u1, u2, v1 and v2. */
    public final double[] domain;
    /** Control points, with v changing faster than u. */
    public final double[] points;

    public Patch(int components, int orderU, int orderV, double[] domain, double[] points) {
        this.components = components;
        this.orderU = orderU;
        this.orderV = orderV;
        this.domain = domain;
        this.points = points;
    }

    /** Evaluates patches. It has scratch space, so it belongs to one context. */
    public static final class Evaluator {
        private final double[] weightsU = new double[MAX_ORDER];
        private final double[] weightsV = new double[MAX_ORDER];
        private final double[] alongU = new double[4];
        private final double[] alongV = new double[4];

        public void value(Patch patch, double u, double v, double[] out) {
            evaluate(patch, u, v, false, false, out);
        }

        /** The unit normal of a vertex patch whose value at (u, v) is {@code position}. */
        public void normal(Patch patch, double u, double v, double[] position, float[] out, int at) {
            evaluate(patch, u, v, true, false, alongU);
            evaluate(patch, u, v, false, true, alongV);
            for (int c = 0; c < 3 && patch.components == 4; c++) {
                alongU[c] = alongU[c] * position[3] - alongU[3] * position[c];
                alongV[c] = alongV[c] * position[3] - alongV[3] * position[c];
            }
            for (int c = 0; c < 3; c++) {
                out[at + c] =
                        (float) (alongU[(c + 1) % 3] * alongV[(c + 2) % 3] - alongU[(c + 2) % 3] * alongV[(c + 1) % 3]);
            }
            float scale = Vectors.normalizer(out[at], out[at + 1], out[at + 2]);
            for (int c = 0; c < 3; c++) {
                out[at + c] *= scale;
            }
        }

        private void evaluate(Patch patch, double u, double v, boolean slopeU, boolean slopeV, double[] out) {
            weigh(weightsU, patch.orderU, u, patch.domain[0], patch.domain[1], slopeU);
            weigh(weightsV, patch.orderV, v, patch.domain[2], patch.domain[3], slopeV);
            Arrays.fill(out, 0, patch.components, 0);
            int at = 0;
            for (int i = 0; i < patch.orderU; i++) {
                for (int j = 0; j < patch.orderV; j++) {
                    for (int c = 0; c < patch.components; c++) {
                        out[c] += weightsU[i] * weightsV[j] * patch.points[at++];
                    }
                }
            }
        }

        /** The Bernstein polynomials or their derivatives, raised one degree at a time. */
        private static void weigh(
                double[] weights, int order, double position, double start, double end, boolean slope) {
            double t = (position - start) / (end - start);
            weights[0] = slope && order == 1 ? 0 : 1;
            for (int degree = 1; degree < order; degree++) {
                boolean differentiates = slope && degree == order - 1;
                double up = differentiates ? degree / (end - start) : t;
                double stay = differentiates ? -up : 1 - t;
                weights[degree] = 0;
                for (int i = degree; i >= 0; i--) {
                    weights[i] = weights[i] * stay + (i > 0 ? weights[i - 1] * up : 0);
                }
            }
        }
    }
}
