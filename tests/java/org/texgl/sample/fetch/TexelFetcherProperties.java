package org.texgl.sample.fetch;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.simd.Policy;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

@Tag("width")
class TexelFetcherProperties {
    private static final BaseFormat[] FORMATS = {BaseFormat.RED, BaseFormat.RG, BaseFormat.RGB, BaseFormat.RGBA};
    private static final ComponentType[] TYPES = {ComponentType.BYTE, ComponentType.HALF, ComponentType.FLOAT};

    private static Image noise(Random random, TexelLayout layout) {
        Image image = new Image(new InternalFormat(layout), new Extent(2, 1 + random.nextInt(200), 3, 1, 0));
        for (long at = 0; at < image.texels.byteSize(); at++) {
            image.texels.set(JAVA_BYTE, at, (byte) random.nextInt());
        }
        return image;
    }

    /** Lanes come in runs, each with an image and a step of its own, so that windows, strays and mixed vectors all occur. */
    @Property(tries = 300, seed = "1")
    void eachLaneGetsTheWordsAtItsIndex(@ForAll long seed, @ForAll boolean usesVectors) {
        Random random = new Random(seed);
        TexelLayout layout = new TexelLayout(FORMATS[random.nextInt(4)], TYPES[random.nextInt(3)]);
        Image[] images = new Image[1 + random.nextInt(3)];
        Arrays.setAll(images, _ -> noise(random, layout));
        int side = 1 + random.nextInt(2);
        int columns = Math.ceilDiv(side * layout.bytes, Integer.BYTES);
        int count = 1 + random.nextInt(300);
        float[] numbers = new float[RowInterpreter.ROW_LENGTH];
        float[] indices = new float[numbers.length];
        for (int i = 0; i < numbers.length; ) {
            int number = random.nextInt(images.length);
            int last = (int) images[number].extent.storedTexels() - 1 - (side - 1) * (images[number].rowPitch + 1);
            double step = random.nextBoolean() ? random.nextDouble(-2, 2) : random.nextInt(50);
            double index = random.nextInt(last + 1);
            for (int end = Math.min(i + (1 << random.nextInt(8)), numbers.length); i < end; i++, index += step) {
                numbers[i] = Float.intBitsToFloat(number);
                indices[i] = Float.intBitsToFloat(i < count ? Math.clamp((int) index, 0, last) : random.nextInt());
            }
        }
        TexelFetcher fetcher = new TexelFetcher();
        fetcher.begin(usesVectors ? Policy.VECTOR : Policy.SCALAR, images, indices);
        float[][] outs = new float[side * columns][];
        for (int word = 0, kept = random.nextInt(outs.length); word < outs.length; word++) {
            if (word == kept || random.nextInt(4) > 0) {
                outs[word] = new float[numbers.length];
                fetcher.add(word % columns, word / columns, outs[word]);
            }
        }
        fetcher.fetch(numbers, count);
        for (int word = 0; word < outs.length; word++) {
            for (int i = 0; outs[word] != null && i < count; i++) {
                Image image = images[Float.floatToRawIntBits(numbers[i])];
                long texel = Float.floatToRawIntBits(indices[i]) + (long) (word / columns) * image.rowPitch;
                assertEquals(
                        image.texels.get(JAVA_INT_UNALIGNED, texel * layout.bytes + 4L * (word % columns)),
                        Float.floatToRawIntBits(outs[word][i]),
                        "word " + word + " of lane " + i);
            }
        }
        Arrays.stream(images).forEach(Image::free);
    }
}
