package org.texgl.sample.bytes;

import static org.texgl.simd.Lanes.COUNT;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/**
 * Gives a run to the {@link NeighbourKernels} if its texels lie side by side, as those of sprites, video and magnified
 * textures mostly do. It is all or nothing, as changing between two ways costs more than it saves.
 */
@NotInlined
final class NeighbourGate extends Gate<NeighbourKernels> {
    private static final NeighbourGate COPIES = new NeighbourGate();
    private static final NeighbourGate BLENDS = new NeighbourGate();

    private NeighbourGate() {
        super(new ScalarNeighbourKernels());
    }

    /** A nearest filter. Returns whether it is done. */
    static boolean copy(ByteSampler run, Image image, int[] out) {
        return looksLikeRows(image, image.texels, run.indices, run.length)
                && COPIES.kernels(run.policy).copy(run, image, out);
    }

    /** The same for a bilinear filter. */
    static boolean blend(ByteSampler run, Image image, int[] out) {
        return looksLikeRows(image, image.texelsAbove, run.indices, run.length)
                && BLENDS.kernels(run.policy).blend(run, image, out);
    }

    /** Whether each vector's first and last samples are close, and far enough from the end of the texels. If so, it pads the indices. */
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
        for (int i = count; (i & (COUNT - 1)) != 0; i++) {
            indices[i] = indices[count - 1];
        }
        return true;
    }

    @Override
    protected Trial<NeighbourKernels> newTrial() {
        Image image = new Image(new InternalFormat(TexelLayout.RGBA), new Extent(2, COUNT, 1, 1, 0));
        ByteSampler run = new ByteSampler();
        int[] out = new int[Block.ROOM];
        boolean blends = equals(BLENDS);
        return new Trial<>() {
            @Override
            public void run(NeighbourKernels kernels, int count) {
                run.length = count;
                if (blends) {
                    kernels.blend(run, image, out);
                } else {
                    kernels.copy(run, image, out);
                }
            }

            @Override
            public void close() {
                image.free();
            }
        };
    }
}
