package org.texgl.fragment;

import java.util.Arrays;
import org.texgl.framebuffer.Tile;
import org.texgl.sample.Comparison;
import org.texgl.sample.Coordinates;
import org.texgl.simd.Gate;
import org.texgl.simd.KernelGate;
import org.texgl.simd.Policy;

/** Picks the scalar or the vector form of each of the {@link FragmentKernels}. */
enum FragmentStage {
    DEPTH,
    FLOAT_DEPTH,
    STENCIL,
    PLACES,
    MARKED_WRITES,
    LATE_TESTS,
    FILL,
    INVERSES,
    VALUES,
    SLOPES,
    COLORS,
    LINEAR_FOG,
    EXPONENTIAL_FOG;

    @SuppressWarnings("ImmutableEnumChecker")
    private final KernelGate<FragmentKernels> gate = new StageGate();

    static FragmentStage ofDepths(Gradients gradients) {
        return gradients.depth.isFloat ? FLOAT_DEPTH : DEPTH;
    }

    FragmentKernels kernels(Policy policy) {
        return gate.kernels(policy);
    }

    private final class StageGate extends KernelGate<FragmentKernels> {
        StageGate() {
            super(FragmentKernels.class, new ScalarFragmentKernels(), "org.texgl.fragment.VectorFragmentKernels");
        }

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
        private final int[] more = new int[Coordinates.ROOM];
        private final float[] floats = new float[Coordinates.ROOM];
        private final PixelList fragments = new PixelList();
        private final FragmentTests tests = new FragmentTests();

        StageTrial() {
            gradients.depth.isFloat = FragmentStage.this == FLOAT_DEPTH;
            tests.stencilOn = true;
            tests.depthOn = true;
            tests.onPass = StencilOp.INCREMENT;
        }

        @Override
        public void run(boolean vector, int count) {
            FragmentKernels kernels = gate.form(vector);
            // The first row stays empty, as rows often are.
            int rows = 1 + Math.ceilDiv(count, Tile.SIDE);
            coverage.box.set(0, 0, Tile.SIDE, rows);
            Arrays.fill(coverage.rows, 1, rows, Coverage.span(0, Math.min(count, Tile.SIDE)));
            part.select(ints, 0, count);
            part.divisor = 0;
            float[] planes = gradients.planes;
            switch (FragmentStage.this) {
                case DEPTH, FLOAT_DEPTH ->
                    kernels.testDepths(coverage, gradients, ints, Comparison.LEQUAL, count % 2 == 0);
                case STENCIL -> {
                    tests.stencil = count % 2 == 0 ? Comparison.GEQUAL : Comparison.ALWAYS;
                    kernels.testStencils(coverage, gradients, ints, ints, tests);
                }
                case PLACES, MARKED_WRITES -> {
                    fragments.clear();
                    kernels.list(coverage.rows, 0, rows, fragments);
                    fragments.pieces[fragments.pieceCount] = fragments.count;
                    if (FragmentStage.this == PLACES) {
                        kernels.read(fragments, ints, more);
                        kernels.write(fragments, more, ints);
                    } else {
                        kernels.writeMarked(fragments, more, more, 1, ints);
                    }
                }
                case LATE_TESTS -> {
                    kernels.depths(gradients, ints, 0, count, more);
                    kernels.testAlphas(ints, Comparison.LESS, 1, more, count);
                    kernels.testListedDepths(ints, ints, Comparison.LESS, more, count);
                }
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
