package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.simd.Block;

/** Every format against the double-precision reference, to its own precision. */
@Tag("width")
class PrecisionProperties {
    /** A few roundings of floats near 1. */
    private static final double TOLERANCE = 6e-7;

    private enum Type {
        BYTE,
        SHORT,
        HALF,
        FLOAT,
        SRGB;

        double stored(float value, int channel) {
            double byteValue = Math.round(value * 255.0) / 255.0;
            return switch (this) {
                case BYTE -> byteValue;
                case SHORT -> Math.round(value * 65535.0) / 65535.0;
                case HALF -> Float.float16ToFloat(Float.floatToFloat16(value));
                case FLOAT -> value;
                case SRGB ->
                    channel == 3
                            ? byteValue
                            : byteValue <= 0.04045 ? byteValue / 12.92 : Math.pow((byteValue + 0.055) / 1.055, 2.4);
            };
        }
    }

    /** {@code channels} says what each channel of a sample is. */
    private record Format(int id, Type type, String channels) {}

    private static final List<Format> FORMATS = List.of(
            new Format(GL_RGBA8, Type.BYTE, "RGBA"),
            new Format(GL_RGB8, Type.BYTE, "RGB1"),
            new Format(GL_R8, Type.BYTE, "R001"),
            new Format(GL_RG8, Type.BYTE, "RG01"),
            new Format(GL_LUMINANCE8_ALPHA8, Type.BYTE, "RRRA"),
            new Format(GL_RGBA16, Type.SHORT, "RGBA"),
            new Format(GL_RGB10, Type.SHORT, "RGB1"),
            new Format(GL_RG16, Type.SHORT, "RG01"),
            new Format(GL_LUMINANCE12, Type.SHORT, "RRR1"),
            new Format(GL_INTENSITY16, Type.SHORT, "RRRR"),
            new Format(GL_ALPHA16, Type.SHORT, "111A"),
            new Format(GL_RGBA16F, Type.HALF, "RGBA"),
            new Format(GL_RGB16F, Type.HALF, "RGB1"),
            new Format(GL_R16F, Type.HALF, "R001"),
            new Format(GL_LUMINANCE_ALPHA16F_ARB, Type.HALF, "RRRA"),
            new Format(GL_RGBA32F, Type.FLOAT, "RGBA"),
            new Format(GL_RGB32F, Type.FLOAT, "RGB1"),
            new Format(GL_RG32F, Type.FLOAT, "RG01"),
            new Format(GL_LUMINANCE32F_ARB, Type.FLOAT, "RRR1"),
            new Format(GL_SRGB8_ALPHA8, Type.SRGB, "RGBA"),
            new Format(GL_SRGB8, Type.SRGB, "RGB1"),
            new Format(GL_SLUMINANCE8_ALPHA8_EXT, Type.SRGB, "RRRA"));

    /** Floats also get values outside [0, 1]. The border is 0 or 1, which every type holds exactly. */
    private static float value(RandomTexture texture, Format format, int texel, int channel) {
        if (texel == texture.borderColor) {
            return channel % 2;
        }
        float fraction = new Random(4L * texel * 0x9E3779B9L + channel * 7919L).nextInt(60001) / 60001f;
        return format.type == Type.HALF || format.type == Type.FLOAT ? 2 * fraction - 0.75f : fraction;
    }

    private static float[] sample(SamplerMode mode, RandomTexture texture, Format format, Batch batch, int anisotropy) {
        try (GLContext gl = GLContext.builder().sampler(mode).build()) {
            texture.install(
                    gl,
                    format.id,
                    GL_RGBA,
                    GL_FLOAT,
                    texels -> IntStream.range(0, 4 * texels.length)
                            .map(i -> Float.floatToRawIntBits(value(texture, format, texels[i / 4], i % 4)))
                            .toArray());
            gl.glTexParameterfv(texture.target, GL_TEXTURE_BORDER_COLOR, new float[] {0, 1, 0, 1});
            gl.glTexParameteri(texture.target, GL_TEXTURE_MAX_ANISOTROPY, anisotropy);
            return batch.runInFloats(gl);
        }
    }

    @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
    void eachFormatIsFilteredToItsOwnPrecision(@ForAll long seed) {
        Random random = new Random(seed);
        RandomTexture texture = new RandomTexture(random);
        Format format = FORMATS.get(random.nextInt(FORMATS.size()));
        Batch batch = new Batch(random, 100, 0);
        float[] colors = sample(SamplerMode.VECTOR, texture, format, batch, 1);
        ReferenceSampler reference = new ReferenceSampler(texture);
        reference.values = texel -> format.channels
                .chars()
                .mapToDouble(source -> source <= '1'
                        ? source - '0'
                        : format.type.stored(
                                value(texture, format, texel, "RGBA".indexOf(source)), "RGBA".indexOf(source)))
                .toArray();
        // The level of detail has eight fractional bits, and a cube's coordinates are rounded as they are projected.
        boolean blendsLevels = texture.minify >= GL_NEAREST_MIPMAP_LINEAR;
        double tolerance = blendsLevels ? 4.0 / 256 : texture.isCube() ? 20 * TOLERANCE : TOLERANCE;
        for (int i = 0; i < batch.count; i++) {
            double[] expected = batch.hasSlopes
                    ? reference.sample(batch.vector(0, i), batch.vector(3, i), batch.vector(6, i))
                    : reference.sample(batch.vector(0, i), batch.inputs[9][i]);
            for (int c = 0; c < 4 && !reference.wasOnBoundary; c++) {
                assertEquals(expected[c], colors[4 * i + c], tolerance, format + ", sample " + i);
            }
        }
    }

    @Property(tries = 400, seed = "4", shrinking = ShrinkingMode.OFF)
    void theVectorKernelsGiveTheScalarBits(@ForAll long seed) {
        Random random = new Random(seed);
        RandomTexture texture = new RandomTexture(random);
        Format format = FORMATS.get(random.nextInt(FORMATS.size()));
        Batch batch = new Batch(random, random.nextInt(1, Block.SIZE + 44), random.nextBoolean() ? 0 : 0.1);
        int anisotropy = random.nextBoolean() ? 1 : 5;
        assertArrayEquals(
                sample(SamplerMode.SCALAR, texture, format, batch, anisotropy),
                sample(SamplerMode.VECTOR, texture, format, batch, anisotropy));
    }
}
