package org.texgl.sample.fetch;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.Policy;
import org.texgl.simd.Simd;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/** The gates of the {@link FetchKernels}. */
final class FetchGate extends Gate<FetchKernels> {
    /** For texels of whole words, for the others, and for texels in no window: of one image, and of several. */
    static final FetchGate WORDS = new FetchGate();

    static final FetchGate BYTES = new FetchGate();
    static final FetchGate SCATTERED = new FetchGate();
    static final FetchGate MIXED = new FetchGate();

    /** The words that a trial takes in turn, as in {@link TexelFetcher#wanted}: for windows, and then for quads. */
    private static final int[] IN_A_ROW = {0x1, 0x3, 0x7, 0xF};

    private static final int[] IN_QUADS = {0x3, 0x303, 0xF0F, 0x3F3F, 0xF, 0xF3F};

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
        Image[] images = {wide};
        job.imageNumbers = new float[Block.ROOM];
        boolean areMixed = equals(MIXED);
        boolean takesQuads = areMixed || equals(SCATTERED);
        int[] sizes = takesQuads ? new int[] {4} : equals(WORDS) ? new int[] {4, 8, 12} : new int[] {1, 2, 3};
        return new Trial<>() {
            @Override
            public void run(FetchKernels kernels, int count) {
                for (int size = 0; size < sizes.length; size++) {
                    for (int wanted : takesQuads ? IN_QUADS : IN_A_ROW) {
                        job.begin(Policy.SCALAR, images, size == sizes.length - 1 ? scattered : near);
                        for (int rest = wanted; rest != 0; rest &= rest - 1) {
                            int number = Integer.numberOfTrailingZeros(rest);
                            job.add(number % TexelFetcher.COLUMNS, number / TexelFetcher.COLUMNS, out);
                        }
                        job.select(wide);
                        job.texelBytes = sizes[size];
                        if (takesQuads) {
                            kernels.fetchScattered(job, 0, count, areMixed);
                        } else {
                            kernels.fetch(job, 0, count);
                        }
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
