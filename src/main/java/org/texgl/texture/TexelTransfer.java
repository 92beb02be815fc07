package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import org.texgl.pixel.Packer;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.Unpacker;

/** Moves rows between images and pixel sources or client memory. */
public final class TexelTransfer {
    private int[] row = new int[0];
    private float[] floats = new float[0];
    private double[] depths = new double[0];

    private void makeRoom(int length) {
        if (row.length < length) {
            row = new int[length];
            floats = new float[4 * length];
            depths = new double[length];
        }
    }

    public void store(PixelSource source, Image image, Box box) {
        makeRoom(box.width);
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                storeRow(source, image, box, y, z);
            }
        }
        if (image.format.compression() != null) {
            BlockTransfer.encode(image, box);
        }
    }

    private void storeRow(PixelSource source, Image image, Box box, int y, int z) {
        TexelLayout layout = image.layout;
        long at = image.offset(box.x, box.y + y, box.z + z);
        if (layout.copyRow(source, y, z, box.width, image.stored, at)) {
            return;
        }
        if (layout.base == BaseFormat.STENCIL) {
            storeStencils(source, image, box, y, z);
        } else if (layout.base == BaseFormat.DEPTH) {
            storeDepths(source, image, box, y, z);
        } else if (layout.type.isUnsignedByte()) {
            source.readColors(0, y, z, box.width, row);
            layout.base.toTexels(row, box.width);
            image.writeRow(box.x, box.y + y, box.z + z, box.width, row);
        } else {
            source.readFloats(0, y, z, box.width, floats);
            layout.writeFloats(image.stored, at, box.width, floats, 0);
        }
    }

    private void storeDepths(PixelSource source, Image image, Box box, int y, int z) {
        source.readDepths(0, y, z, box.width, depths);
        for (int x = 0; x < box.width; x++) {
            image.layout.setNumber(
                    image.stored, image.offset(box.x + x, box.y + y, box.z + z), 0, depths[x] * image.layout.type.one);
        }
        if (image.format.hasStencil() && source.isPacked()) {
            storeStencils(source, image, box, y, z);
        }
    }

    private void storeStencils(PixelSource source, Image image, Box box, int y, int z) {
        source.readStencils(0, y, z, box.width, row);
        for (int x = 0; x < box.width; x++) {
            image.extra.set(JAVA_BYTE, image.index(box.x + x, box.y + y, box.z + z), (byte) row[x]);
        }
    }

    public void storeIndices(Unpacker source, Image image, Box box) {
        makeRoom(box.width);
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                source.readIndices(y, z, box.width, row);
                for (int x = 0; x < box.width; x++) {
                    image.setPaletteIndex(box.x + x, box.y + y, box.z + z, row[x]);
                }
            }
        }
    }

    public void loadIndices(Image image, Box box, Packer packer) {
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                for (int x = 0; x < box.width; x++) {
                    packer.writeIndex(x, y, z, image.paletteIndex(box.x + x, box.y + y, box.z + z));
                }
            }
        }
    }

    /** {@code base} is the image's own format, its palette's, or STENCIL for those values alone. */
    public void load(Image image, BaseFormat base, Box box, Packer packer) {
        makeRoom(box.width);
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                if (base == BaseFormat.STENCIL) {
                    loadStencils(image, box, y, z, packer);
                } else if (base == BaseFormat.DEPTH) {
                    loadDepths(image, box, y, z, packer);
                } else {
                    loadColors(image, base, box, y, z, packer);
                }
            }
        }
    }

    private static void loadStencils(Image image, Box box, int y, int z, Packer packer) {
        for (int x = 0; x < box.width; x++) {
            packer.writeIndex(x, y, z, image.extra.get(JAVA_BYTE, image.index(box.x + x, box.y + y, box.z + z)) & 0xFF);
        }
    }

    private void loadDepths(Image image, Box box, int y, int z, Packer packer) {
        for (int x = 0; x < box.width; x++) {
            double number = image.layout.number(image.stored, image.offset(box.x + x, box.y + y, box.z + z), 0);
            int stencil = image.format.hasStencil()
                    ? image.extra.get(JAVA_BYTE, image.index(box.x + x, box.y + y, box.z + z))
                    : 0;
            packer.writeDepth(x, y, z, number / image.layout.type.one, stencil);
        }
    }

    private void loadColors(Image image, BaseFormat base, Box box, int y, int z, Packer packer) {
        if (image.layout.type.isUnsignedByte() && packer.takesPlainBytes()) {
            image.readRow(box.x, box.y + y, box.z + z, box.width, row);
            base.toColors(row, box.width);
            packer.writeBytes(0, y, z, box.width, row);
            return;
        }
        image.layout.readFloats(image.stored, image.offset(box.x, box.y + y, box.z + z), box.width, floats, 0);
        image.layout.toColors(base, floats, box.width);
        packer.writeFloats(0, y, z, box.width, floats);
    }
}
