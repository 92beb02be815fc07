package org.texgl.simd;

import java.util.function.IntSupplier;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one vector size of this process.
 *
 * <p>Kernels are flat static loops from arrays to arrays, and call no helper that takes or returns a vector: a vector
 * that crosses a call which C2 does not inline is boxed.
 */
public final class Lanes {
    private static final int MOST_BITS = 512;
    private static final VectorShape SHAPE = VectorShape.forBitSize(
            Simd.FORCED_BITS > 0 ? Simd.FORCED_BITS : Math.min(MOST_BITS, IntVector.SPECIES_PREFERRED.vectorBitSize()));

    public static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);
    public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);
    public static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);
    public static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, SHAPE);
    public static final int COUNT = INTS.length();

    /**
     * {@link #COUNT}, for a loop to step by. It is not final, because C2 would then unroll the loop and add one before
     * and one after it, which for a few vectors costs more than it saves and takes far longer to compile. A loop that
     * is too large to unroll may step by the constant, and then has its arrays' bounds checked once. That gains the sampler a tenth.
     */
    @SuppressWarnings("NonFinalStaticField")
    public static int stride = COUNT;

    private Lanes() {}

    /** Asked by name, as nothing else may touch this class before the vector module is known to be there. */
    public static final class Width implements IntSupplier {
        @Override
        public int getAsInt() {
            return SHAPE.vectorBitSize();
        }
    }
}
