package org.texgl.sample.fetch;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.Simd;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/** The gates of the {@link FetchKernels}. */
final class FetchGate extends Gate<FetchKernels> {
    /** For texels of whole words, and for the others. */
    static final FetchGate WORDS = new FetchGate();

    static final FetchGate BYTES = new FetchGate();

    private FetchGate() {
        super(ScalarFetchKernels.ONLY);
    }

    /** Its runs take each way through the kernels: each kind of window with each number of words, a vector that has none, and a block that has none. */
    @Override
    protected Trial<FetchKernels> newTrial() {
        Extent extent = new Extent(2, Block.ROOM, 4, 1, 0);
        Image wide = new Image(new InternalFormat(TexelLayout.RGBA), extent);
        float[] near = new float[Block.ROOM];
        float[] scattered = new float[Block.ROOM];
        for (int i = 0; i < Block.ROOM; i++) {
            near[i] = Float.intBitsToFloat(i == Simd.bits() / Integer.SIZE + 1 ? Block.ROOM : i);
            scattered[i] = Float.intBitsToFloat(i * 97 % Block.ROOM);
        }
        float[] out = new float[Block.ROOM];
        TexelFetcher job = new TexelFetcher();
        int[] sizes = equals(WORDS) ? new int[] {4, 8, 12} : new int[] {1, 2, 3};
        return new Trial<>() {
            @Override
            public void run(FetchKernels kernels, int count) {
                for (int bytes : sizes) {
                    job.begin(bytes == sizes[2] ? scattered : near);
                    for (int word = 0; word < 4; word++) {
                        job.add(word, 0, out);
                        job.select(wide);
                        job.texelBytes = bytes;
                        kernels.fetch(job, 0, count);
                    }
                }
            }

            @Override
            public void close() {
                wide.free();
            }
        };
    }
}
