package org.texgl.raster;

import java.util.Arrays;
import org.texgl.sample.Comparison;
import org.texgl.sample.Coordinates;
import org.texgl.sample.Gate;
import org.texgl.sample.Policy;
import org.texgl.sample.Simd;

/** Picks the scalar or the vector form of each of the {@link RasterKernels}. */
enum Stage {
    DEPTH,
    LIST,
    FILL,
    INVERSES,
    VALUES,
    SLOPES,
    COLORS,
    LINEAR_FOG,
    EXPONENTIAL_FOG;

    private static final RasterKernels SCALAR = new ScalarRasterKernels();

    @SuppressWarnings("ImmutableEnumChecker")
    private final Gate gate = new StageGate();

    RasterKernels kernels(Policy policy) {
        return gate.allows(policy) ? Vectors.KERNELS : SCALAR;
    }

    private static final class Vectors {
        static final RasterKernels KERNELS = Simd.load(RasterKernels.class, "org.texgl.raster.VectorRasterKernels");

        private Vectors() {}
    }

    private final class StageGate extends Gate {
        @Override
        protected Trial newTrial() {
            return new StageTrial();
        }
    }

    private final class StageTrial implements Gate.Trial {
        private final Coverage coverage = new Coverage();
        private final Gradients gradients = new Gradients();
        private final Perspective part = new Perspective();
        private final Fog fog = new Fog();
        private final int[] ints = new int[Tile.ROOM];
        private final float[] floats = new float[Coordinates.ROOM];

        @Override
        public void run(boolean vector, int count) {
            RasterKernels kernels = vector ? Vectors.KERNELS : SCALAR;
            // The first row stays empty, as rows often are.
            int rows = 1 + Math.ceilDiv(count, Tile.SIDE);
            coverage.box.set(0, 0, Tile.SIDE, rows);
            Arrays.fill(coverage.rows, 1, rows, Coverage.span(0, Math.min(count, Tile.SIDE)));
            part.select(ints, 0, count);
            part.divisor = 0;
            float[] planes = gradients.planes;
            switch (Stage.this) {
                case DEPTH ->
                    kernels.testDepths(coverage, gradients, ints, DepthRange.of(Comparison.LEQUAL), count % 2 == 0);
                case LIST -> kernels.list(coverage.rows, 0, rows, ints, 0);
                case FILL -> kernels.fill(1, ints, 0, count);
                case INVERSES -> kernels.inverses(part, planes);
                case VALUES -> kernels.values(part, planes, 0, floats);
                case SLOPES -> kernels.valuesAndSlopes(part, planes, 0, floats, floats, floats);
                case COLORS -> kernels.colors(part, planes, 0, -1, ints);
                case LINEAR_FOG -> kernels.linearFog(fog, floats, ints, count);
                case EXPONENTIAL_FOG -> kernels.exponentialFog(fog, floats, ints, count);
            }
        }
    }
}
