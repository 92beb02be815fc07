package org.texgl.sample;

import static org.texgl.simd.Lanes.COUNT;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.Gate;
import org.texgl.simd.Lanes;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/**
 * Gives a run to the {@link NeighbourKernels} if its texels lie side by side, as those of sprites, video and magnified
 * textures mostly do. It is all or nothing, as changing between two ways costs more than it saves.
 */
@NotInlined
final class Neighbours {
    private static final Gate COPIES = new NeighbourGate(false);
    private static final Gate BLENDS = new NeighbourGate(true);

    private Neighbours() {}

    /** A nearest filter, to {@code out} from {@code at} on. Returns whether it is done. */
    static boolean copy(Policy policy, Image image, int[] indices, int[] out, int at, int count) {
        return looksLikeRows(image, image.texels, indices, count)
                && COPIES.allows(policy)
                && NeighbourKernels.copy(image.texels, indices, out, at, count);
    }

    /** The same for a bilinear filter. */
    static boolean blend(
            Policy policy, Image image, int[] indices, int[] across, int[] up, int[] out, int at, int count) {
        return looksLikeRows(image, image.texelsAbove, indices, count)
                && BLENDS.allows(policy)
                && NeighbourKernels.blend(image.texels, image.texelsAbove, indices, across, up, out, at, count);
    }

    /** Whether each vector's first and last samples are close, and far enough from the end of the texels. */
    private static boolean looksLikeRows(Image image, MemorySegment texels, int[] indices, int count) {
        if (count < COUNT || image.layout.bytes != Integer.BYTES) {
            return false;
        }
        long last = texels.byteSize() / Integer.BYTES - COUNT - 1;
        for (int i = 0; i < count; i += Lanes.stride) {
            if ((indices[Math.min(i + COUNT, count) - 1] - indices[i] & -COUNT) != 0 || indices[i] > last) {
                return false;
            }
        }

        // The rest of the last vector must not stray.
        for (int i = count; (i & (COUNT - 1)) != 0; i += Loops.one) {
            indices[i] = indices[count - 1];
        }
        return true;
    }

    private static final class NeighbourGate extends Gate {
        private final boolean blends;

        NeighbourGate(boolean blends) {
            this.blends = blends;
        }

        @Override
        protected Trial newTrial() {
            return new NeighbourTrial(blends);
        }
    }

    private static final class NeighbourTrial implements Gate.Trial {
        private final Image image = new Image(new InternalFormat(TexelLayout.RGBA), new Extent(2, COUNT, 1, 1, 0));
        private final Sampler scalar = new ScalarSampler();
        private final int[] out = new int[Coordinates.ROOM];
        private final boolean blends;

        NeighbourTrial(boolean blends) {
            this.blends = blends;
        }

        @Override
        public void run(boolean vector, int count) {
            int[] zeros = Sampler.ZEROS;
            scalar.length = count;
            if (vector && blends) {
                NeighbourKernels.blend(image.texels, image.texelsAbove, zeros, zeros, zeros, out, 0, count);
            } else if (vector) {
                NeighbourKernels.copy(image.texels, zeros, out, 0, count);
            } else if (blends) {
                scalar.fetchTaps(image);
                scalar.blendTaps(zeros, zeros, out);
            } else {
                scalar.fetchNearest(image, out);
            }
        }

        @Override
        public void close() {
            image.free();
        }
    }
}
