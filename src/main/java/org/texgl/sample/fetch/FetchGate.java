package org.texgl.sample.fetch;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.Simd;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/** The gate of the {@link FetchKernels}. */
final class FetchGate extends Gate<FetchKernels> {
    static final FetchGate ALL = new FetchGate();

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
        return new Trial<>() {
            @Override
            public void run(FetchKernels kernels, int count) {
                for (int bytes = 1; bytes <= Long.BYTES; bytes *= 2) {
                    job.begin(bytes == Short.BYTES ? scattered : near);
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
