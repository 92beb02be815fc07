package org.texgl.state.pixel;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.pixel.PixelTransfer;
import org.texgl.pixel.Rgba;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Schema;

/** The look-up tables of pixel transfer (OpenGL 1.5, section 3.6.3). */
public final class PixelMaps extends Family {
    public static final int MAX_SIZE = 1 << 16;
    private static final Choices MAPS = Choices.range(GL_PIXEL_MAP_I_TO_I, PixelTransfer.MAP_COUNT);
    private static final Schema SCHEMA = new Schema(0);

    static {
        for (int i = 0; i < PixelTransfer.MAP_COUNT; i++) {
            SCHEMA.integer(GL_PIXEL_MAP_I_TO_I_SIZE + i, 1);
        }
    }

    private final PixelModes pixelModes;

    public PixelMaps(Families families, PixelModes pixelModes) {
        super(families, SCHEMA);
        this.pixelModes = pixelModes;
    }

    public void set(int map, int size, DataType type, Pointer entries) {
        int index = MAPS.require(strict, "map", map);
        GlError.requireWithin("mapsize", size, 1, MAX_SIZE);
        if (index < PixelTransfer.RED_TO_RED && Integer.bitCount(size) != 1) {
            throw GlError.invalidValue("mapsize is {}; for {e} it must be a power of two", size, map);
        }
        pixelModes.unpackingBytes(entries, (long) size * type.bytes, type.bytes).require((long) size * type.bytes);
        double[][] maps = pixelModes.transfer.maps;
        double[] table = maps[index].length == size ? maps[index] : new double[size];
        for (int i = 0; i < size; i++) {
            double entry = type.read(entries, (long) i * type.bytes);
            table[i] = index < PixelTransfer.INDEX_TO_RED ? entry : Rgba.clamp(type.toFraction(entry));
        }
        maps[index] = table;
        values.put(SCHEMA.properties.get(index), size);
    }

    public void get(int map, DataType type, Pointer out) {
        int index = MAPS.require(strict, "map", map);
        double[] table = pixelModes.transfer.maps[index];
        pixelModes
                .packingBytes(out, (long) table.length * type.bytes, type.bytes)
                .requireWritable((long) table.length * type.bytes);
        for (int i = 0; i < table.length; i++) {
            int bits = type.toBits(index < PixelTransfer.INDEX_TO_RED ? table[i] : type.fromFraction(table[i]));
            if (type.bytes == Short.BYTES) {
                out.putShort(2L * i, bits);
            } else {
                out.putInt(4L * i, bits);
            }
        }
    }
}
