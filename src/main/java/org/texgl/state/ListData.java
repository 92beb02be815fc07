package org.texgl.state;

import org.texgl.pixel.DataType;
import org.texgl.pixel.Pointer;
import org.texgl.texture.Shape;

/** Copies what a call's pointer points to into a display list. A faulty call keeps nothing, and fails when it runs. */
final class ListData {
    /** Stands for the data of a proxy's image, whose call runs at once and is not compiled. */
    private static final Pointer PROXY = new Pointer();

    private final Context context;

    ListData(Context context) {
        this.context = context;
    }

    static boolean isForProxy(Pointer copy) {
        return PROXY.equals(copy);
    }

    Pointer bytes(long count, Pointer data) {
        return count < 0 ? new Pointer() : data.copy(count);
    }

    Pointer words(int count, Pointer data) {
        return bytes(4L * count, data);
    }

    Pointer blocks(int target, int count, Pointer data) {
        return Targets.isProxy(target) ? PROXY : bytes(count, data);
    }

    Pointer pixelMap(int size, DataType type, Pointer data) {
        return bytes(size > PixelMaps.MAX_SIZE ? -1 : (long) size * type.bytes, data);
    }

    Pointer bitmap(int width, int height, Pointer data) {
        return context.pixelModes.unpackingBits(width, height, data).compactCopy();
    }

    Pointer texels(int target, int dimensions, int width, int height, int depth, int format, int type, Pointer data) {
        if (Targets.isProxy(target)) {
            return PROXY;
        }
        boolean tooLarge =
                Math.max(width, Math.max(height, depth)) > (dimensions == 3 ? Shape.VOLUME : Shape.PLANE).maxSide + 2;
        return tooLarge ? new Pointer() : pixels(dimensions, width, height, depth, format, type, data);
    }

    Pointer pixels(int dimensions, int width, int height, int depth, int format, int type, Pointer data) {
        try {
            return context.pixelModes
                    .unpacking(PixelFormats.ALL, dimensions, width, height, depth, format, type, data)
                    .compactCopy();
        } catch (GlError deferred) {
            return new Pointer();
        }
    }

    Pointer controlPoints(
            int dimensions, int target, int strideU, int orderU, int strideV, int orderV, DataType type, Pointer data) {
        try {
            return bytes(EvaluatorMaps.span(dimensions, target, strideU, orderU, strideV, orderV) * type.bytes, data);
        } catch (GlError deferred) {
            return new Pointer();
        }
    }

    Pointer listNames(int count, int type, Pointer data) {
        try {
            return bytes((long) count * Lists.nameBytes(type), data);
        } catch (GlError deferred) {
            return new Pointer();
        }
    }
}
