package org.texgl.state.list;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.state.evaluator.EvaluatorMaps;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pixel.PixelMaps;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Targets;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;

/** Copies what a call's pointer points to into a display list. A faulty call keeps nothing, and fails when it runs. */
public final class ListData {
    /** Stands for the data of a proxy's image, whose call runs at once and is not compiled. */
    private static final Pointer PROXY = new Pointer();

    private final PixelModes pixelModes;

    private final DisplayLists lists;

    public ListData(DisplayLists lists, PixelModes pixelModes) {
        this.lists = lists;
        this.pixelModes = pixelModes;
    }

    static boolean isForProxy(Pointer copy) {
        return PROXY.equals(copy);
    }

    Pointer bytes(long count, Pointer data) {
        return count < 0 ? new Pointer() : data.copy(count, lists.region());
    }

    public Pointer words(int count, Pointer data) {
        return bytes(4L * count, data);
    }

    public Pointer vectors(int count, int size, Pointer data) {
        return bytes(4L * count * size, data);
    }

    public Pointer blocks(
            int target, int dimensions, int width, int height, int depth, int format, int count, Pointer data) {
        InternalFormat internal = InternalFormats.find(false, format);
        if (Targets.isProxy(target)
                || internal == null
                || internal.compression() == null
                || count != (double) internal.compression().imageBytes(width, height) * depth) {
            return Targets.isProxy(target) ? PROXY : new Pointer();
        }
        long extent = pixelModes.unpackingBlocks(
                        internal.compression().blockBytes, dimensions, width, height, depth, data)
                .extent;
        return bytes(extent, data).withLayout(pixelModes.layoutOfBlocks());
    }

    public Pointer pixelMap(int size, DataType type, Pointer data) {
        return unpacked(size > PixelMaps.MAX_SIZE ? -1 : (long) size * type.bytes, type.bytes, data);
    }

    private Pointer unpacked(long count, int alignment, Pointer data) {
        return bytes(count, pixelModes.unpackingBytes(data, count, alignment));
    }

    public Pointer bitmap(int width, int height, Pointer data) {
        return pixelModes.unpackingBits(width, height, data).compactCopy(lists.region());
    }

    public Pointer texels(
            int target, int dimensions, int width, int height, int depth, int format, int type, Pointer data) {
        if (Targets.isProxy(target)) {
            return PROXY;
        }
        boolean tooLarge = Math.max(width, Math.max(height, depth))
                > (target == GL_TEXTURE_3D ? Shape.VOLUME : Shape.PLANE).maxSide + 2;
        return tooLarge ? new Pointer() : pixels(dimensions, width, height, depth, format, type, data);
    }

    public Pointer pixels(int dimensions, int width, int height, int depth, int format, int type, Pointer data) {
        try {
            return pixelModes
                    .unpacking(PixelFormats.ALL, dimensions, width, height, depth, format, type, data)
                    .compactCopy(lists.region());
        } catch (GlError deferred) {
            return new Pointer();
        }
    }

    public Pointer controlPoints(
            int dimensions, int target, int strideU, int orderU, int strideV, int orderV, DataType type, Pointer data) {
        try {
            return bytes(EvaluatorMaps.span(dimensions, target, strideU, orderU, strideV, orderV) * type.bytes, data);
        } catch (GlError deferred) {
            return new Pointer();
        }
    }

    public Pointer listNames(int count, int type, Pointer data) {
        try {
            return bytes((long) count * DisplayLists.nameBytes(type), data);
        } catch (GlError deferred) {
            return new Pointer();
        }
    }
}
