package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.Constants.pick;
import static org.texgl.GL.*;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.simd.Block;

/** The build runs these at 128, 256 and 512 bits. */
@Tag("width")
class SamplerProperties {
    private static final int TOLERANCE = 2;

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void bothPathsFollowTheSpecification(@ForAll long seed, @ForAll boolean vector) {
        Random random = new Random(seed);
        RandomTexture texture = new RandomTexture(random);
        Batch batch = new Batch(random, 150, 0);
        int[] colors;
        try (GLContext gl = GLContext.builder()
                .sampler(vector ? SamplerMode.VECTOR : SamplerMode.SCALAR)
                .build()) {
            texture.install(gl, GL_RGBA);
            colors = batch.run(gl, null);
        }
        ReferenceSampler reference = new ReferenceSampler(texture);
        int checked = 0;
        for (int i = 0; i < batch.count; i++) {
            double[] expected = batch.hasSlopes
                    ? reference.sample(batch.vector(0, i), batch.vector(3, i), batch.vector(6, i))
                    : reference.sample(batch.vector(0, i), batch.inputs[9][i]);
            for (int c = 0; c < 4 && !reference.wasOnBoundary; c++, checked++) {
                assertEquals(expected[c], colors[i] >> (8 * c) & 255, TOLERANCE, "sample " + i);
            }
        }
        assertTrue(checked > 0 || Math.abs(texture.minLod % 0.5) < 0.02);
    }

    @Property(tries = 1500, seed = "2", shrinking = ShrinkingMode.OFF)
    void theVectorPathGivesTheScalarBytes(@ForAll long seed) {
        assertArrayEquals(sampleAwkwardly(seed, SamplerMode.SCALAR), sampleAwkwardly(seed, SamplerMode.VECTOR));
    }

    @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
    void nativeCoordinatesGiveTheBytesOfArrays(@ForAll long seed, @ForAll boolean vector) {
        Random random = new Random(seed);
        try (GLContext gl = GLContext.builder()
                .sampler(vector ? SamplerMode.VECTOR : SamplerMode.SCALAR)
                .build()) {
            gl.glActiveTexture(GL_TEXTURE1);
            installWithEveryFeature(gl, random);
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
            gl.glActiveTexture(GL_TEXTURE0);
            Stream.generate(() -> new RandomTexture(random))
                    .filter(RandomTexture::wrapsByMask)
                    .findFirst()
                    .orElseThrow()
                    .install(gl, pick(random, GL_RGBA, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE16));

            Batch batch = new Batch(random, Block.SIZE * random.nextInt(1, 3) + random.nextInt(20, 45), 0.02);
            if (random.nextBoolean()) {
                batch.inRows(random);
            }
            int[] fragments = random.ints(batch.count).toArray();
            // In this order, the second call would also trip over anything kept of the first's memory.
            int[] fromSegments = batch.runFromSegments(gl, fragments);
            assertArrayEquals(batch.run(gl, fragments), fromSegments);
        }
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void aLongBatchOfOneUnitGivesTheBytesOfArrays(@ForAll long seed) {
        Random random = new Random(seed);
        try (GLContext gl = GLContext.builder().sampler(SamplerMode.VECTOR).build()) {
            Stream.generate(() -> new RandomTexture(random))
                    .filter(RandomTexture::wrapsByMask)
                    .findFirst()
                    .orElseThrow()
                    .install(gl, GL_RGBA);
            int filter = pick(random, GL_NEAREST, GL_LINEAR);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, pick(random, GL_REPLACE, GL_MODULATE));
            Batch batch = new Batch(random, 4 * Block.SIZE + random.nextInt(40), 0.02);
            int[] fragments = random.ints(batch.count).toArray();
            assertArrayEquals(batch.run(gl, fragments), batch.runFromSegments(gl, fragments));
        }
    }

    private static int[] sampleAwkwardly(long seed, SamplerMode mode) {
        Random random = new Random(seed);
        try (GLContext gl = GLContext.builder().sampler(mode).build()) {
            assertEquals(
                    mode == SamplerMode.VECTOR,
                    gl.glGetString(GL_RENDERER).contains(Integer.getInteger("texgl.internal.vectorBits") + " bits"));
            for (int unit = random.nextInt(2); unit >= 0; unit--) {
                gl.glActiveTexture(GL_TEXTURE0 + unit);
                installWithEveryFeature(gl, random);
                EnvironmentProperties.randomize(gl, random);
            }
            Batch batch = new Batch(
                    random, random.nextInt(1, pick(random, 20, Block.SIZE + 44)), random.nextBoolean() ? 0 : 0.1);
            return (random.nextBoolean() ? batch : batch.inRows(random))
                    .run(gl, random.ints(batch.count).toArray());
        }
    }

    static RandomTexture installWithEveryFeature(GL gl, Random random) {
        RandomTexture texture = new RandomTexture(random);
        int depth = texture.dimensions < 3 && !texture.isCube() ? GL_DEPTH_COMPONENT : GL_RGBA;
        texture.install(
                gl,
                pick(
                        random,
                        GL_RGBA,
                        GL_RGB,
                        GL_ALPHA,
                        GL_LUMINANCE,
                        GL_LUMINANCE_ALPHA,
                        GL_INTENSITY,
                        GL_RG8,
                        GL_LUMINANCE16,
                        GL_RGBA16F,
                        GL_SRGB8_ALPHA8,
                        depth,
                        depth));
        gl.glTexParameteri(texture.target, GL_TEXTURE_MAX_ANISOTROPY_EXT, pick(random, 1, 1, 3, 16));
        gl.glTexParameteri(
                texture.target, GL_TEXTURE_BASE_LEVEL, random.nextInt(4) == 0 ? random.nextInt(texture.levels) : 0);
        gl.glTexParameteri(texture.target, GL_TEXTURE_COMPARE_MODE, pick(random, GL_NONE, GL_COMPARE_R_TO_TEXTURE));
        gl.glTexParameteri(texture.target, GL_TEXTURE_COMPARE_FUNC, GL_NEVER + random.nextInt(8));
        gl.glTexParameteri(texture.target, GL_DEPTH_TEXTURE_MODE, pick(random, GL_LUMINANCE, GL_INTENSITY, GL_ALPHA));
        gl.glTexParameteri(
                texture.target, GL_TEXTURE_SWIZZLE_G_EXT, pick(random, GL_GREEN, GL_GREEN, GL_ALPHA, GL_ONE));
        return texture;
    }
}
