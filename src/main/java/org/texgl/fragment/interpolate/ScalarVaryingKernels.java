package org.texgl.fragment.interpolate;

import java.util.Arrays;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** The definition of the {@link VaryingKernels}. */
@NotInlined
final class ScalarVaryingKernels implements VaryingKernels {
    @Override
    public void place(int[] pixels, int flip, Corners planes, Shares out, int at, int from, int end) {
        for (int i = from; i < end; i += Loops.one) {
            float x = ((pixels[i] ^ flip) & (Tile.SIDE - 1)) - (planes.origin & (Tile.SIDE - 1));
            float y = ((pixels[i] ^ flip) >> Tile.SHIFT) - (planes.origin >> Tile.SHIFT);
            out.ofB[at + i] = x * planes.slopeBx + y * planes.slopeBy + planes.shareB;
            out.ofC[at + i] = x * planes.slopeCx + y * planes.slopeCy + planes.shareC;
        }
    }

    @Override
    public void weigh(int[] owners, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            weigh(ratiosB[owners[i]], ratiosC[owners[i]], shares, out, at + i, at + i + 1);
        }
    }

    private static void weigh(float ratioB, float ratioC, Shares shares, Shares out, int from, int end) {
        for (int i = from; i < end; i += Loops.one) {
            float b = shares.ofB[i];
            float c = shares.ofC[i];
            float heavyB = b * ratioB;
            float heavyC = c * ratioC;
            float scale = 1 / ((heavyB - b) + (heavyC - c) + 1);
            out.ofB[i] = heavyB * scale;
            out.ofC[i] = heavyC * scale;
        }
    }

    @Override
    public void weighByRuns(
            int[] runs, int primitives, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at) {
        for (int p = 0; p < primitives; p += Loops.one) {
            weigh(ratiosB[p], ratiosC[p], shares, out, at + runs[p], at + runs[p + 1]);
        }
    }

    @Override
    public void mixByRuns(
            int[] runs, int primitives, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at) {
        for (int p = 0; p < primitives; p += Loops.one) {
            for (int i = at + runs[p]; i < at + runs[p + 1]; i += Loops.one) {
                out[i] = weights.ofB[i] * toB[p] + weights.ofC[i] * toC[p] + starts[p];
            }
        }
    }

    @Override
    public void spreadByRuns(int[] runs, int primitives, float[] table, float[] out, int at) {
        for (int p = 0; p < primitives; p += Loops.one) {
            Arrays.fill(out, at + runs[p], at + runs[p + 1], table[p]);
        }
    }

    @Override
    public void mix(
            int[] owners, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at, int count) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int i = 0; i < count; i += Loops.one) {
            out[at + i] = ofB[at + i] * toB[owners[i]] + ofC[at + i] * toC[owners[i]] + starts[owners[i]];
        }
    }

    @Override
    public void spread(int[] owners, float[] table, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[at + i] = table[owners[i]];
        }
    }

    @Override
    public void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[at + i] = ((pixels[i] >> shift & (Tile.SIDE - 1)) ^ flip) + start;
        }
    }
}
