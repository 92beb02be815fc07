package org.texgl.sample;

import static org.texgl.simd.Lanes.COUNT;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.Gate;
import org.texgl.simd.Lanes;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/**
 * Fetches a run's texels. Those of sprites, video and magnified textures mostly lie side by side, and go to the
 * {@link NeighbourKernels}; the others are loaded one sample at a time.
 */
final class VectorFetcher {
    private static final Gate GATE = new NeighbourGate();

    private VectorFetcher() {}

    /** Fetches the four taps of each sample. */
    static void fetch(Policy policy, Image image, int[] indices, Taps taps, int count) {
        int whole = count & -COUNT;
        boolean isDone = looksLikeRows(image, image.texelsAbove, indices, whole)
                && GATE.allows(policy)
                && NeighbourKernels.pairs(image.texels, image.texelsAbove, indices, whole, taps.pairs);
        taps.fetch(image, indices, isDone ? whole : 0, count);
    }

    /** Fetches one texel for each sample, to {@code out} from {@code at} on. */
    static void fetchNearest(Policy policy, Image image, int[] indices, int[] out, int at, int count) {
        int whole = count & -COUNT;
        boolean isDone = looksLikeRows(image, image.texels, indices, whole)
                && GATE.allows(policy)
                && NeighbourKernels.singles(image.texels, indices, whole, out, at);
        Taps.fetchNearest(image, indices, isDone ? whole : 0, count, out, at);
    }

    /**
     * Whether each vector's first and last samples are close, and far enough from the end of the texels. It is all or
     * nothing, as changing between the two ways costs more than it saves.
     */
    private static boolean looksLikeRows(Image image, MemorySegment texels, int[] indices, int count) {
        long last = texels.byteSize() / Integer.BYTES - COUNT;
        for (int i = 0; i < count; i += Lanes.stride) {
            if ((indices[i + COUNT - 1] - indices[i] & -COUNT) != 0 || Math.max(indices[i], indices[i + 1]) > last) {
                return false;
            }
        }
        return count > 0 && image.layout.bytes == Integer.BYTES;
    }

    private static final class NeighbourGate extends Gate {
        @Override
        protected Trial newTrial() {
            return new NeighbourTrial();
        }
    }

    private static final class NeighbourTrial implements Gate.Trial {
        private final Image image = new Image(new InternalFormat(TexelLayout.RGBA), new Extent(2, COUNT, 1, 1, 0));
        private final Taps taps = new Taps();
        private final int[] indices = new int[Coordinates.ROOM];
        private final int[] out = new int[Coordinates.ROOM];

        @Override
        public void run(boolean vector, int count) {
            if (vector) {
                NeighbourKernels.pairs(image.texels, image.texelsAbove, indices, count, taps.pairs);
                NeighbourKernels.singles(image.texels, indices, count, out, 0);
            } else {
                taps.fetch(image, indices, 0, count);
                Taps.fetchNearest(image, indices, 0, count, out, 0);
            }
        }

        @Override
        public void close() {
            image.free();
        }
    }
}
