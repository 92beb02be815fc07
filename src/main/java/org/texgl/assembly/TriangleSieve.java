package org.texgl.assembly;

import static org.texgl.assembly.sieve.SieveKernels.FACES;
import static org.texgl.assembly.sieve.SieveKernels.TOUCHES;

import org.texgl.assembly.sieve.SieveGate;
import org.texgl.assembly.sieve.SieveKernels;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Samples;
import org.texgl.raster.tile.SampleScan;
import org.texgl.raster.tile.VertexStore;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.transform.ViewVolume;

/**
 * Drops triangles that are sure to draw nothing, a block at a time: those out of sight, those that are culled, and those between
 * the samples. In a dense mesh that is most. It belongs to one thread at a time.
 */
@NotInlined
final class TriangleSieve {
    private final int[] w = new int[SieveKernels.SIZE];
    private final int[] corners = new int[PrimitiveList.STRIDE * Block.SIZE];

    /** Lists those that are left, of up to a block, in {@code kept} from {@code at} on. Returns where that list then ends. */
    int sift(PrimitiveCuller.Inputs in, int from, int count, int[] kept, int at) {
        PrimitiveState state = in.state;
        DrawSettings drawState = in.scene.state;
        SieveKernels kernels = SieveGate.ALL.kernels(drawState.policy);
        gather(in, from, count);
        kernels.face(
                w,
                (state.frontIsClockwise ? state.back : state.front).culled ? 0 : -1,
                (state.frontIsClockwise ? state.front : state.back).culled ? 0 : -1,
                count);
        if (drawState.smoothPolygons) {
            System.arraycopy(w, FACES, w, TOUCHES, count);
        } else {
            int step = drawState.multisample ? SampleScan.STEP : 0;
            for (int sample = 0; sample < (drawState.multisample ? Samples.COUNT : 1); sample++) {
                kernels.touch(
                        w, Subpixel.HALF + Samples.x(sample) * step, Subpixel.HALF + Samples.y(sample) * step, count);
            }
        }
        if (in.hasCodes) {
            heedCodes(in.vertices, in.codesRow, in.vertexState.volume.hiding, count);
        }
        int end = at;
        for (int i = 0; i < count; i++) {
            kept[end] = from + i;
            end -= w[TOUCHES + i];
        }
        return end;
    }

    private void gather(PrimitiveCuller.Inputs in, int from, int count) {
        float[] v = in.vertices;
        int[] numbers = in.list.vertices;
        int first = in.first;
        int rows = in.rows;
        int lowest = in.lowest;
        int[] places = corners;
        int[] rowsOut = w;
        System.arraycopy(numbers, PrimitiveList.STRIDE * from, places, 0, PrimitiveList.STRIDE * count);
        for (int i = 0; i < PrimitiveList.STRIDE * count; i++) {
            places[i] = VertexStore.locate(first, rows, places[i] - lowest);
        }
        for (int i = 0; i < count; i++) {
            int a = places[PrimitiveList.STRIDE * i];
            int b = places[PrimitiveList.STRIDE * i + 1];
            int c = places[PrimitiveList.STRIDE * i + 2];
            rowsOut[SieveKernels.X0 + i] = Varying.bits(v, a, Varying.X);
            rowsOut[SieveKernels.Y0 + i] = Varying.bits(v, a, Varying.Y);
            rowsOut[SieveKernels.X1 + i] = Varying.bits(v, b, Varying.X);
            rowsOut[SieveKernels.Y1 + i] = Varying.bits(v, b, Varying.Y);
            rowsOut[SieveKernels.X2 + i] = Varying.bits(v, c, Varying.X);
            rowsOut[SieveKernels.Y2 + i] = Varying.bits(v, c, Varying.Y);
        }
    }

    /** The window coordinates of a triangle that must be clipped say nothing. */
    private void heedCodes(float[] v, int row, int hiding, int count) {
        for (int i = 0; i < count; i++) {
            int a = Varying.bits(v, corners[PrimitiveList.STRIDE * i], row);
            int b = Varying.bits(v, corners[PrimitiveList.STRIDE * i + 1], row);
            int c = Varying.bits(v, corners[PrimitiveList.STRIDE * i + 2], row);
            int clips = -((a | b | c) & ~ViewVolume.SIDES & Integer.MAX_VALUE) >> 31;
            w[TOUCHES + i] = (w[TOUCHES + i] | clips) & (((a & b & c & hiding) - 1) >> 31);
        }
    }
}
