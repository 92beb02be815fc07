package org.texgl.sample;

import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Pointer;
import org.texgl.simd.Gate;
import org.texgl.simd.Policy;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;

/** The gate for one combination of sampler kernels. */
final class SamplerGate extends Gate {
    private static final int FEATURE_BITS = 16;
    private static final int SLOPES_BIT = 10;
    private static final int FLOATS_BIT = 13;
    private static final int IN_CALLER_BIT = 15;
    private static final AtomicReferenceArray<@Nullable SamplerGate> GATES =
            new AtomicReferenceArray<>(1 << FEATURE_BITS);

    private final Sampling model = new Sampling();
    private final Shape shape;
    private final InternalFormat format;
    private final boolean hasSlopes;

    private final boolean inFloats;
    private final boolean isInCaller;

    private SamplerGate(Sampling sampling, Coordinates in, boolean inFloats) {
        this.inFloats = inFloats;
        shape = sampling.chain().shape;
        format = new InternalFormat(sampling.chain().layout);
        hasSlopes = in.hasSlopes;
        isInCaller = in.inCaller.holdsBlock();
        model.set(sampling);
    }

    @SuppressWarnings("EnumOrdinal")
    static int featuresOf(Sampling sampling) {
        MipChain chain = sampling.chain();
        boolean mirrors = sampling.wraps[0].mirrors() || sampling.wraps[1].mirrors() || sampling.wraps[2].mirrors();
        return (chain.shape == Shape.VOLUME ? 1 : chain.shape == Shape.CUBE ? 2 : 0)
                | sampling.mipmap.ordinal() << 2
                | bit(sampling.magnifyLinear, 4)
                | bit(sampling.minifyLinear, 5)
                | bit(sampling.anisotropy > 1, 6)
                | bit(chain.layout.type.isFloat() || chain.layout.type.isSigned(), 7)
                | bit(sampling.decodes && chain.layout.isCurved(0), 14)
                | bit(sampling.shadow != null, 8)
                | bit(mirrors, 9)
                | bit(sampling.minifier.s.wrapsByMask, 11)
                | bit(chain.layout.type == ComponentType.HALF, 12);
    }

    static Gate of(Sampling sampling, Coordinates in, boolean inFloats) {
        int key = sampling.features
                | bit(in.hasSlopes && sampling.needsLod(), SLOPES_BIT)
                | bit(inFloats, FLOATS_BIT)
                | bit(in.inCaller.holdsBlock(), IN_CALLER_BIT);
        SamplerGate gate = GATES.get(key);
        if (gate == null) {
            GATES.compareAndSet(key, null, new SamplerGate(sampling, in, inFloats));
            return Objects.requireNonNull(GATES.get(key));
        }
        return gate;
    }

    private static int bit(boolean set, int position) {
        return set ? 1 << position : 0;
    }

    @Override
    protected Trial newTrial() {
        return new SamplerTrial();
    }

    private final class SamplerTrial implements Trial {
        private final ImageSet images = new ImageSet(shape);
        private final Sampler scalarSampler = new ScalarSampler();
        private final Sampler vectorSampler = TieredSampler.newVectorSampler();
        private final FloatSampler wideSampler = new FloatSampler();
        private final FloatColors wideOut = new FloatColors();
        private final Coordinates in = new Coordinates();
        private final int[] out = new int[Coordinates.ROOM];
        private final int[] lods = {Fixed.ONE * 3 / 4, 0};
        private int runs;

        SamplerTrial() {
            int side = model.minifier.s.wrapsByMask ? 4 : 6;
            Extent extent = new Extent(
                    shape.dimensions, side, shape.dimensions > 1 ? side : 1, shape.dimensions > 2 ? side : 1, 0);
            for (int i = 0; i < shape.faces * 2; i++) {
                images.put(i / 2, i % 2, new Image(format, extent.halved(i % 2)));
            }
            model.prepare(Objects.requireNonNull(images.chain(0, 1, true)));
            for (int i = 0; i < Coordinates.ROOM; i++) {
                in.s[i] = i / (float) Coordinates.ROOM;
                in.t[i] = 1 - in.s[i];
                in.r[i] = 2;
            }
            Arrays.fill(in.dsdx, 2);
            in.hasSlopes = hasSlopes;
            if (isInCaller) {
                Pointer zeros = new Pointer().set(Arena.ofAuto().allocate(4L * Coordinates.ROOM));
                in.inCaller.open(model, zeros, zeros);
                in.inCaller.selectBlock(0);
            }
        }

        @Override
        public void run(boolean vector, int count) {
            // Timed runs minify; short ones also magnify, which may take other kernels.
            runs += vector && count > 0 ? 1 : 0;
            model.minLod = lods[count < Coordinates.BLOCK && vector ? runs >> 1 & 1 : 0];
            model.maxLod = model.minLod;
            if (inFloats) {
                wideSampler.sample(vector, model, in, count, wideOut);
            } else {
                (vector ? vectorSampler : scalarSampler).sample(Policy.SCALAR, model, in, count, out);
            }
        }

        @Override
        public void close() {
            images.release();
        }
    }
}
