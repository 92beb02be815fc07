package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.PrimitiveTable.PITCH;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SHARE_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.SHARE_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BY;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CY;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_C;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarVaryingKernels} in vectors. A vector's fragments belong to neighbouring primitives, so one load and a shuffle do for a gather. */
@NotInlined
public final class VectorVaryingKernels implements VaryingKernels {
    @Override
    public void place(int[] pixels, int flip, PrimitiveTable table, int column, Shares out, int at, int from, int end) {
        float[] ofB = out.ofB;
        float[] ofC = out.ofC;
        float left = Fixed.ROUNDER + (table.origins[column] & (Tile.SIDE - 1));
        float bottom = Fixed.ROUNDER + (table.origins[column] >> Tile.SHIFT);
        float b = table.floats[SHARE_B + column];
        float bx = table.floats[SLOPE_BX + column];
        float by = table.floats[SLOPE_BY + column];
        float c = table.floats[SHARE_C + column];
        float cx = table.floats[SLOPE_CX + column];
        float cy = table.floats[SLOPE_CY + column];
        for (int i = from; i < end; i += Lanes.COUNT) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i).lanewise(VectorOperators.XOR, flip);
            FloatVector x = pixel.and(Tile.SIDE - 1)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(left);
            FloatVector y = pixel.lanewise(VectorOperators.ASHR, Tile.SHIFT)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(bottom);
            x.mul(bx).add(y.mul(by)).add(b).intoArray(ofB, at + i);
            x.mul(cx).add(y.mul(cy)).add(c).intoArray(ofC, at + i);
        }
    }

    @Override
    public void weigh(int[] owners, float[] table, Shares shares, Shares out, int at, int count) {
        float[] ofB = shares.ofB;
        float[] ofC = shares.ofC;
        float[] outB = out.ofB;
        float[] outC = out.ofC;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int first = owners[i];
            IntVector lanes = IntVector.fromArray(INTS, owners, i).sub(first).and(Lanes.COUNT - 1);
            FloatVector b = FloatVector.fromArray(FLOATS, ofB, at + i);
            FloatVector c = FloatVector.fromArray(FLOATS, ofC, at + i);
            FloatVector ratioB = lanes.selectFrom(FloatVector.fromArray(FLOATS, table, RATIO_B + first)
                            .reinterpretAsInts())
                    .reinterpretAsFloats();
            FloatVector ratioC = lanes.selectFrom(FloatVector.fromArray(FLOATS, table, RATIO_C + first)
                            .reinterpretAsInts())
                    .reinterpretAsFloats();
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                    .div(ratioB.sub(1).mul(b).add(ratioC.sub(1).mul(c)).add(1));
            b.mul(ratioB).mul(scale).intoArray(outB, at + i);
            c.mul(ratioC).mul(scale).intoArray(outC, at + i);
        }
    }

    @Override
    public void mix(int[] owners, float[] table, int value, Shares weights, float[] out, int at, int count) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int first = owners[i];
            IntVector lanes = IntVector.fromArray(INTS, owners, i).sub(first).and(Lanes.COUNT - 1);
            FloatVector.fromArray(FLOATS, ofB, at + i)
                    .mul(lanes.selectFrom(FloatVector.fromArray(FLOATS, table, value + TO_B + first)
                                    .reinterpretAsInts())
                            .reinterpretAsFloats())
                    .add(FloatVector.fromArray(FLOATS, ofC, at + i)
                            .mul(lanes.selectFrom(FloatVector.fromArray(FLOATS, table, value + TO_C + first)
                                            .reinterpretAsInts())
                                    .reinterpretAsFloats()))
                    .add(lanes.selectFrom(FloatVector.fromArray(FLOATS, table, value + first)
                                    .reinterpretAsInts())
                            .reinterpretAsFloats())
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void spread(int[] owners, float[] table, int from, int rows, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector lanes =
                    IntVector.fromArray(INTS, owners, i).sub(owners[i]).and(Lanes.COUNT - 1);
            int first = from + owners[i];
            for (int row = 0; row < rows; row++) {
                lanes.selectFrom(FloatVector.fromArray(FLOATS, table, first + row * PITCH)
                                .reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(out, at + row * PITCH + i);
            }
        }
    }

    @Override
    public void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, pixels, i)
                    .lanewise(VectorOperators.ASHR, shift)
                    .and(Tile.SIDE - 1)
                    .lanewise(VectorOperators.XOR, flip | Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER)
                    .add(start)
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void weighByRuns(int[] runs, int primitives, float[] table, Shares shares, Shares out, int at) {
        float[] ofB = shares.ofB;
        float[] ofC = shares.ofC;
        float[] outB = out.ofB;
        float[] outC = out.ofC;
        for (int p = 0; p < primitives; p++) {
            float ratioB = table[RATIO_B + p];
            float ratioC = table[RATIO_C + p];
            for (int i = at + runs[p], end = at + runs[p + 1]; i < end; i += Lanes.stride) {
                FloatVector b = FloatVector.fromArray(FLOATS, ofB, i);
                FloatVector c = FloatVector.fromArray(FLOATS, ofC, i);
                FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                        .div(b.mul(ratioB - 1).add(c.mul(ratioC - 1)).add(1));
                b.mul(ratioB).mul(scale).intoArray(outB, i);
                c.mul(ratioC).mul(scale).intoArray(outC, i);
            }
        }
    }

    @Override
    public void mixByRuns(int[] runs, int primitives, float[] table, int value, Shares weights, float[] out, int at) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int p = 0; p < primitives; p++) {
            float b = table[value + TO_B + p];
            float c = table[value + TO_C + p];
            float start = table[value + p];
            for (int i = at + runs[p], end = at + runs[p + 1]; i < end; i += Lanes.stride) {
                FloatVector.fromArray(FLOATS, ofB, i)
                        .mul(b)
                        .add(FloatVector.fromArray(FLOATS, ofC, i).mul(c))
                        .add(start)
                        .intoArray(out, i);
            }
        }
    }
}
