package org.texgl.state.pixel;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.PixelStore;
import org.texgl.client.Pointer;
import org.texgl.compression.ClientBlocks;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.Packer;
import org.texgl.pixel.PixelTransfer;
import org.texgl.pixel.PixelType;
import org.texgl.pixel.Unpacker;
import org.texgl.state.buffer.BufferBinding;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;

/** glPixelStore, glPixelTransfer and glPixelZoom, and the client images that they describe. */
public final class PixelModes extends Family {
    private static final Schema SCHEMA = new Schema(GL_PIXEL_MODE_BIT);
    private static final Property MAP_COLOR = SCHEMA.flag(GL_MAP_COLOR, 0);
    private static final Property MAP_STENCIL = SCHEMA.flag(GL_MAP_STENCIL, 0);
    private static final Property INDEX_SHIFT = SCHEMA.integer(GL_INDEX_SHIFT, 0);
    private static final Property INDEX_OFFSET = SCHEMA.integer(GL_INDEX_OFFSET, 0);
    private static final Property[] SCALES =
            numbers(1, GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE);
    private static final Property[] BIASES =
            numbers(0, GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS);
    private static final Parameters TRANSFER = SCHEMA.all();
    static final Property ZOOM_X = SCHEMA.number(GL_ZOOM_X, 1);
    static final Property ZOOM_Y = SCHEMA.number(GL_ZOOM_Y, 1);

    private static final int FIRST_STORE = SCHEMA.in((long) GL_CLIENT_PIXEL_STORE_BIT << Schema.CLIENT_SHIFT)
            .properties
            .size();
    private static final Property[] UNPACK = layout(GL_UNPACK_SWAP_BYTES);
    private static final Property[] PACK = layout(GL_PACK_SWAP_BYTES);
    private static final Property[] UNPACK_3D = {
        SCHEMA.later().integer(GL_UNPACK_SKIP_IMAGES, 0).atLeast(0),
        SCHEMA.integer(GL_UNPACK_IMAGE_HEIGHT, 0).atLeast(0)
    };
    private static final Property[] PACK_3D = {
        SCHEMA.integer(GL_PACK_SKIP_IMAGES, 0).atLeast(0),
        SCHEMA.integer(GL_PACK_IMAGE_HEIGHT, 0).atLeast(0)
    };
    private static final Property[] UNPACK_BLOCKS = blocks(GL_UNPACK_COMPRESSED_BLOCK_WIDTH);
    private static final Property[] PACK_BLOCKS = blocks(GL_PACK_COMPRESSED_BLOCK_WIDTH);
    private static final Parameters STORE = new Parameters(
            SCHEMA.properties.subList(FIRST_STORE, SCHEMA.properties.size()).toArray(new Property[0]));

    final PixelTransfer transfer = new PixelTransfer();
    /** The image of the call in progress. */
    public final ClientImage image = new ClientImage();

    public final Unpacker unpacker = new Unpacker(image, transfer);
    public final Packer packer = new Packer(image);
    public boolean wasGivenRowLength;

    private final PixelStore unpackStore = new PixelStore();
    private final PixelStore packStore = new PixelStore();

    private final PixelBuffers buffers;

    public PixelModes(Families families, PixelBuffers buffers) {
        super(families, SCHEMA);
        this.buffers = buffers;
        update();
    }

    private static Property[] numbers(double initial, int... pnames) {
        Property[] all = new Property[pnames.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = SCHEMA.number(pnames[i], initial);
        }
        return all;
    }

    /** In the order of GL's constants. */
    private static Property[] layout(int first) {
        return new Property[] {
            SCHEMA.flag(first, 0),
            SCHEMA.flag(first + 1, 0),
            SCHEMA.integer(first + 2, 0).atLeast(0),
            SCHEMA.integer(first + 3, 0).atLeast(0),
            SCHEMA.integer(first + 4, 0).atLeast(0),
            SCHEMA.integer(first + 5, 4)
        };
    }

    /** Their width, height, depth and bytes. */
    private static Property[] blocks(int first) {
        Property[] all = new Property[4];
        for (int i = 0; i < all.length; i++) {
            all[i] = SCHEMA.integer(first + i, 0).atLeast(0);
        }
        return all;
    }

    public void store(int pname, Params params) {
        double value = Results.rounded(params.number(0));
        if ((pname == GL_PACK_ALIGNMENT || pname == GL_UNPACK_ALIGNMENT)
                && value != 1
                && value != 2
                && value != 4
                && value != 8) {
            throw GlError.invalidValue("{e} is {}; accepted: 1, 2, 4, 8", pname, (long) value);
        }
        set(STORE, pname, params);
        wasGivenRowLength |= pname == GL_UNPACK_ROW_LENGTH;
        update();
    }

    public void transfer(int pname, Params params) {
        set(TRANSFER, pname, params);
        update();
    }

    public void zoom(float x, float y) {
        values.put(ZOOM_X, x);
        values.put(ZOOM_Y, y);
    }

    @Override
    public void popped(int depth, long groups) {
        update();
    }

    private void update() {
        transfer.mapColor = values.is(MAP_COLOR);
        transfer.mapStencil = values.is(MAP_STENCIL);
        transfer.indexShift = values.getInt(INDEX_SHIFT);
        transfer.indexOffset = values.getInt(INDEX_OFFSET);
        for (int i = 0; i < SCALES.length; i++) {
            transfer.scale[i] = values.getFloat(SCALES[i]);
            transfer.bias[i] = values.getFloat(BIASES[i]);
        }
        update(unpackStore, UNPACK, UNPACK_3D, UNPACK_BLOCKS);
        update(packStore, PACK, PACK_3D, PACK_BLOCKS);
    }

    private void update(PixelStore store, Property[] flat, Property[] deep, Property[] blocks) {
        store.swapBytes = values.is(flat[0]);
        store.lsbFirst = values.is(flat[1]);
        store.rowLength = values.getInt(flat[2]);
        store.skipRows = values.getInt(flat[3]);
        store.skipPixels = values.getInt(flat[4]);
        store.alignment = values.getInt(flat[5]);
        store.skipImages = values.getInt(deep[0]);
        store.imageHeight = values.getInt(deep[1]);
        store.blockWidth = values.getInt(blocks[0]);
        store.blockHeight = values.getInt(blocks[1]);
        store.blockDepth = values.getInt(blocks[2]);
        store.blockBytes = values.getInt(blocks[3]);
    }

    /** Checks the format and type, and describes the pixels that {@link #unpacker} reads. */
    public ClientImage unpacking(
            Choices formats, int dimensions, int width, int height, int depth, int format, int type, Pointer pixels) {
        return describe(buffers.unpack, unpackStore, formats, dimensions, width, height, depth, format, type, pixels);
    }

    public ClientImage packing(
            Choices formats, int dimensions, int width, int height, int depth, int format, int type, Pointer pixels) {
        return describe(buffers.pack, packStore, formats, dimensions, width, height, depth, format, type, pixels);
    }

    private ClientImage describe(
            BufferBinding binding,
            PixelStore store,
            Choices formats,
            int dimensions,
            int width,
            int height,
            int depth,
            int format,
            int type,
            Pointer pixels) {
        int plain = strict || formats.equals(PixelFormats.OF_COLORS) ? format : PixelFormats.withoutIntegers(format);
        image.describe(
                pixels,
                store,
                PixelFormats.format(strict, formats, plain),
                PixelFormats.type(strict, type, plain),
                dimensions,
                width,
                height,
                depth);
        image.holdsIntegers = plain != format;
        if (image.holdsIntegers
                && (image.type == PixelType.FLOAT || image.type == PixelType.HALF || image.type.packsFloats())) {
            throw GlError.invalidEnum("type is {e}; with format {e} it must be a type of integers", type, format);
        }
        if (PixelBuffers.resolve(binding, pixels, image.extent(), image.type.element.bytes)) {
            image.data.set(pixels);
        }
        return image;
    }

    /** These two make the pointer one into the buffer that is bound, if any. */
    public ClientBlocks unpackingBlocks(
            int blockBytes, int dimensions, int width, int height, int depth, Pointer data) {
        ClientBlocks blocks =
                new ClientBlocks(data, data.layoutOr(unpackStore), blockBytes, dimensions, width, height, depth);
        unpackingBytes(data, blocks.extent, 1);
        return blocks;
    }

    public ClientBlocks packingBlocks(int blockBytes, int dimensions, int width, int height, int depth, Pointer data) {
        ClientBlocks blocks = new ClientBlocks(data, packStore, blockBytes, dimensions, width, height, depth);
        packingBytes(data, blocks.extent, 1);
        return blocks;
    }

    /** The present layout of compressed images, for a display list to keep. */
    public PixelStore layoutOfBlocks() {
        return unpackStore.ofBlocks();
    }

    /** For data that has no layout: makes the pointer one into the unpack buffer, if one is bound. */
    public Pointer unpackingBytes(Pointer data, long bytes, int alignment) {
        PixelBuffers.resolve(buffers.unpack, data, bytes, alignment);
        return data;
    }

    public Pointer packingBytes(Pointer data, long bytes, int alignment) {
        PixelBuffers.resolve(buffers.pack, data, bytes, alignment);
        return data;
    }

    public ClientImage unpackingBits(int width, int height, Pointer bits) {
        return unpacking(PixelFormats.ALL, 2, width, height, 1, GL_COLOR_INDEX, GL_BITMAP, bits);
    }
}
