package org.texgl.sample;

import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.sample.bytes.ByteStages;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.Gate;
import org.texgl.simd.Policy;
import org.texgl.simd.Simd;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;

/** A sampler's kernels have a gate for each way of sampling, as each takes its own few of them. */
final class SamplerGates {
    private static final AtomicReferenceArray<@Nullable Gate<ByteStages>> GATES =
            new AtomicReferenceArray<>(4 << Sampling.FEATURE_BITS);

    private SamplerGates() {}

    static Gate<ByteStages> of(Sampling sampling, Coordinates in) {
        int key = sampling.features << 2
                | (in.hasSlopes && sampling.needsLod() ? 1 : 0)
                | (in.inCaller.holdsBlock() ? 2 : 0);
        if (GATES.get(key) == null) {
            GATES.compareAndSet(key, null, new SamplerGate(sampling, in));
        }
        return Objects.requireNonNull(GATES.get(key));
    }

    private static final class SamplerGate extends Gate<ByteStages> {
        private final Sampling model = new Sampling();
        private final Shape shape;
        private final InternalFormat format;
        private final boolean hasSlopes;
        private final boolean isInCaller;

        SamplerGate(Sampling sampling, Coordinates in) {
            super(ByteSampler.SCALAR);
            shape = sampling.chain().shape;
            format = new InternalFormat(sampling.chain().layout);
            hasSlopes = in.hasSlopes;
            isInCaller = in.inCaller.holdsBlock();
            model.set(sampling);
            model.undrawn = null;
        }

        @Override
        protected Trial<ByteStages> newTrial() {
            ImageSet images = newImages();
            model.prepare(Objects.requireNonNull(images.chain(0, 1, true)));
            ByteSampler sampler = new ByteSampler();
            Coordinates in = newCoordinates();
            int[] out = new int[Block.ROOM];
            return new Trial<>() {
                private int runs;

                @Override
                public void run(ByteStages kernels, int count) {
                    // Timed runs minify; short ones also magnify, which may take other kernels.
                    runs += isVector(kernels) && count > 0 ? 1 : 0;
                    model.minLod = count < Block.SIZE && isVector(kernels) && (runs & 2) != 0 ? 0 : Fixed.ONE * 3 / 4;
                    model.maxLod = model.minLod;
                    sampler.sample(kernels, Policy.SCALAR, model, in, count, out);
                }

                @Override
                public void close() {
                    images.release();
                }
            };
        }

        private ImageSet newImages() {
            ImageSet images = new ImageSet(shape);
            int side = model.minifier.s.wrapsByMask ? 4 : 6;
            Extent extent = new Extent(
                    shape.dimensions,
                    side,
                    shape.dimensions > 1 ? side : 1,
                    shape.dimensions > 2 ? side : 1,
                    0,
                    shape.isLayered());
            for (int i = 0; i < shape.faces * 2; i++) {
                images.put(i / 2, i % 2, new Image(format, extent.halved(i % 2)));
            }
            return images;
        }

        private Coordinates newCoordinates() {
            Coordinates in = new Coordinates();
            for (int i = 0; i < Block.ROOM; i++) {
                in.s[i] = i / (float) Block.ROOM;
                in.t[i] = 1 - in.s[i];
                in.r[i] = 2;
            }
            Arrays.fill(in.dsdx, 2);
            // A later vector has a texel's edge, for which a nearest filter changes kernels.
            in.s[Simd.bits() / Integer.SIZE] = 2f / 3;
            in.hasSlopes = hasSlopes;
            if (isInCaller) {
                Pointer zeros = new Pointer().set(Arena.ofAuto().allocate(4L * Block.ROOM));
                in.inCaller.open(model, zeros, zeros);
                in.inCaller.selectBlock(0);
            }
            return in;
        }
    }
}
