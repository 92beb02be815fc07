package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.simd.NotInlined;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Image;
import org.texgl.texture.TexelLayout;

/** One buffer of a framebuffer, in anyone's memory, read and written as one int a pixel. Row 0 is the bottom. */
@NotInlined
public sealed class Surface permits SampleLayer {

    public final MemorySegment memory;
    final SurfaceLayout layout;
    /** Bits that always read as set: the alpha of a colour buffer that has none. */
    final int filled;

    /** Null if others may write to the memory. */
    public @Nullable KnownTiles knownTiles;

    /** Null unless it is multisampled. Unless it is deep, the surface itself then holds each pixel's mean colour, or its first sample. */
    @Nullable
    Samples samples;

    public boolean isSrgb;

    /** Null unless it is one of an image's slices. */
    @Nullable
    Image image;

    int slice;

    /** Null unless pixels are converted one by one. */
    final @Nullable TexelLayout texels;

    private final int pixelBytes;
    private final long origin;
    private final long rowStride;

    public Surface(
            MemorySegment memory,
            SurfaceLayout layout,
            boolean opaque,
            long rowBytes,
            int height,
            boolean topRowFirst) {
        this(memory, layout, layout.texels, opaque, rowBytes, height, topRowFirst);
    }

    Surface(
            MemorySegment memory,
            SurfaceLayout layout,
            @Nullable TexelLayout texels,
            boolean opaque,
            long rowBytes,
            int height,
            boolean topRowFirst) {
        this.texels = texels;
        pixelBytes = texels == null ? layout.bytes : texels.bytes;
        this.memory = memory;
        this.layout = layout;
        filled = opaque ? Rgba.ALPHA : 0;
        origin = topRowFirst ? (height - 1) * rowBytes : 0;
        rowStride = topRowFirst ? -rowBytes : rowBytes;
    }

    /** Memory that changes only through this surface, with no gaps between its rows. */
    static Surface ofOwn(MemorySegment memory, SurfaceLayout layout, boolean opaque, int width, int height) {
        Surface surface = new Surface(memory, layout, opaque, (long) width * layout.bytes, height, false);
        surface.knownTiles = surface.isDeep() ? null : new KnownTiles(width, height);
        return surface;
    }

    /** Call when the memory is changed by other means than a {@link Tile}. */
    void forgetContents() {
        if (knownTiles != null) {
            knownTiles.forget();
        }
    }

    /** Tells the aprons and the copies that follow its image. */
    void noteChange(Rect area) {
        if (image != null) {
            boolean isRow = image.extent.countsLayers(1);
            image.changes.note(area.left, isRow ? slice : area.bottom, isRow ? 0 : slice, area.width(), area.height());
        }
    }

    public void readRow(int x, int y, int count, int[] out, int at) {
        read(x, y, count, 1, out, at, count);
    }

    /** Overwrites {@code pixels}. A multisampled surface takes a {@link SampleEditor} instead. */
    public void writeRow(int x, int y, int count, int[] pixels) {
        forgetContents();
        write(x, y, count, 1, pixels, 0, count);
    }

    void read(int x, int y, int width, int height, int[] out, int at, int pitch) {

        for (int row = 0; row < height; row++) {
            long offset = offset(x, y + row);
            int start = at + row * pitch;
            if (texels == null && layout.bytes == Integer.BYTES) {
                MemorySegment.copy(memory, JAVA_INT_UNALIGNED, offset, out, start, width);
            } else {
                readNarrow(offset, out, start, width);
            }
        }
        // One long loop vectorizes best, so it takes in the gaps between rows.
        layout.decode(out, at, at + (height - 1) * pitch + width);
        fill(out, at, at + (height - 1) * pitch + width);
    }

    void write(int x, int y, int width, int height, int[] pixels, int at, int pitch) {

        fill(pixels, at, at + (height - 1) * pitch + width);
        layout.encode(pixels, at, at + (height - 1) * pitch + width);
        if (texels != null && holdsFewBytes()) {
            texels.packBytes(pixels, at, at + (height - 1) * pitch + width);
        }
        for (int row = 0; row < height; row++) {
            if (texels == null && layout.bytes == Integer.BYTES) {
                MemorySegment.copy(pixels, at + row * pitch, memory, JAVA_INT_UNALIGNED, offset(x, y + row), width);
            } else {
                writeNarrow(offset(x, y + row), pixels, at + row * pitch, width);
            }
        }
    }

    void fill(int[] pixels, int from, int to) {
        if (filled != 0) {
            for (int i = from; i < to; i++) {
                pixels[i] |= Rgba.ALPHA;
            }
        }
    }

    /** Whether the other's {@link #copyFrom} can take these pixels. */
    boolean copiesTo(Surface other) {
        return layout == other.layout && other.texels == null && filled == other.filled;
    }

    /** Copies to an area from the same place, or from one that is offset. The other has the same layout. */
    void copyFrom(Surface other, Rect area, int offsetX, int offsetY) {
        for (int y = area.bottom; y < area.top; y++) {
            MemorySegment.copy(
                    other.memory,
                    other.offset(area.left + offsetX, y + offsetY),
                    memory,
                    offset(area.left, y),
                    (long) area.width() * pixelBytes);
        }
    }

    /** Reads four floats a pixel, with all of the surface's bits. Overwrites {@code scratch}. */
    void readFloats(int x, int y, int count, float[] out, int[] scratch) {
        if (samples != null && holdsIntegers()) {
            // Integers have no mean.
            layer(0).readFloats(x, y, count, out, scratch);
        } else if (texels != null && samples != null && isDeep()) {
            samples.readMeans(texels, x, y, count, out);
        } else if (texels != null) {
            texels.readFloats(memory, offset(x, y), count, out, 0);
        } else {
            readRow(x, y, count, scratch, 0);
            Rgba.widen(scratch, count, out);
        }
    }

    void writeFloats(int x, int y, int count, float[] colors, int[] scratch) {
        if (texels != null) {
            forgetContents();
            texels.writeFloats(memory, offset(x, y), count, colors, 0);
        } else {
            Rgba.narrow(colors, count, scratch);
            writeRow(x, y, count, scratch);
        }
    }

    /** What a colour surface's pixels are made of. */
    BaseFormat base() {
        return texels != null ? texels.base : filled == 0 ? BaseFormat.RGBA : BaseFormat.RGB;
    }

    /** As a mask of {@link Rgba} channels. */
    public int keptChannels() {
        return base().keptChannels;
    }

    int colorBits(int channel) {
        if (base().componentFor(channel) < 0) {
            return 0;
        }
        return texels != null ? texels.type.bits() : layout != SurfaceLayout.RGB565 ? Byte.SIZE : channel == 1 ? 6 : 5;
    }

    /** Whether it keeps more bits than a {@link Tile} does. */
    public boolean isDeep() {
        return texels != null && !texels.type.isUnsignedByte();
    }

    private boolean holdsFewBytes() {
        return !isDeep() && pixelBytes <= Short.BYTES;
    }

    /** One sample of each pixel, where a deep surface has several. */
    public Surface layer(int sample) {
        return samples == null || sample == Tile.MERGED ? this : samples.layers[sample];
    }

    public boolean holdsIntegers() {
        return texels != null && texels.type.isInteger();
    }

    public boolean holdsSigns() {
        return texels != null
                && (texels.type.least < 0
                        || texels.type.isSigned()
                        || (texels.type.isFloat() && !texels.dropsNegatives));
    }

    public boolean holdsSignedFractions() {
        return texels != null && texels.type.isSigned();
    }

    public boolean holdsFloats() {
        return texels != null && texels.type.isFloat();
    }

    public boolean holdsHalves() {
        return texels != null && texels.type == ComponentType.HALF;
    }

    long offset(int x, int y) {
        return origin + y * rowStride + (long) x * pixelBytes;
    }

    private void readNarrow(long offset, int[] out, int at, int count) {
        switch (texels == null ? layout.bytes : 0) {
            case 1 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = memory.get(JAVA_BYTE, offset + i) & 0xFF;
                }
            }
            case 0 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = Objects.requireNonNull(texels).color(memory, offset + (long) i * pixelBytes);
                }
            }
            case 2 -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = memory.get(JAVA_SHORT_UNALIGNED, offset + 2L * i) & 0xFFFF;
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[at + i] = (memory.get(JAVA_SHORT_UNALIGNED, offset + 3L * i) & 0xFFFF)
                            | (memory.get(JAVA_BYTE, offset + 3L * i + 2) & 0xFF) << 16;
                }
            }
        }
    }

    private void writeNarrow(long offset, int[] pixels, int at, int count) {
        switch (texels == null || holdsFewBytes() ? pixelBytes : 0) {
            case 1 -> writeBytes(offset, pixels, at, count);
            case 0 -> {
                for (int i = 0; i < count; i++) {
                    Objects.requireNonNull(texels).setColor(memory, offset + (long) i * pixelBytes, pixels[at + i], -1);
                }
            }
            case 2 -> {
                for (int i = 0; i < count; i++) {
                    memory.set(JAVA_SHORT_UNALIGNED, offset + 2L * i, (short) pixels[at + i]);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    memory.set(JAVA_SHORT_UNALIGNED, offset + 3L * i, (short) pixels[at + i]);
                    memory.set(JAVA_BYTE, offset + 3L * i + 2, (byte) (pixels[at + i] >> 16));
                }
            }
        }
    }

    /** Four at a time, as each store has its bounds checked. */
    private void writeBytes(long offset, int[] values, int at, int count) {
        int i = 0;
        for (; i < count - 3; i += 4) {
            memory.set(
                    JAVA_INT_UNALIGNED,
                    offset + i,
                    Rgba.pack(
                            values[at + i] & 0xFF,
                            values[at + i + 1] & 0xFF,
                            values[at + i + 2] & 0xFF,
                            values[at + i + 3]));
        }
        for (; i < count; i++) {
            memory.set(JAVA_BYTE, offset + i, (byte) values[at + i]);
        }
    }

    /** The tile keeps more bits than some surfaces do, and blending must not see them. */
    public void reduce(int[] colors, int count) {
        if (layout == SurfaceLayout.RGB565) {
            layout.encode(colors, 0, count);
            layout.decode(colors, 0, count);
        } else if (texels != null) {
            texels.base.toTexels(colors, count);
        }
        fill(colors, 0, count);
    }
}
