package org.texgl.texture;

import org.texgl.pixel.Packer;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.Rgba;

/** Moves rows between images and pixel sources or client memory. */
public final class TexelTransfer {
    private int[] row = new int[0];
    private int[] stencils = row;

    private int[] row(int length) {
        if (row.length < length) {
            row = new int[length];
            stencils = new int[length];
        }
        return row;
    }

    public void store(PixelSource source, Image image, Box box) {
        storeRows(source, image, box, 0, box.height * box.depth);
        if (image.format.compression() != null) {
            BlockTransfer.encode(image, box.x, box.y, box.width, box.height);
        }
    }

    /** Stores some of the box's rows, counted through all of its slices, without compressing them. */
    public void storeRows(PixelSource source, Image image, Box box, int from, int to) {
        BaseFormat base = image.format.base();
        int[] texels = row(box.width);
        for (int index = from; index < to; index++) {
            int y = index % box.height;
            int z = index / box.height;
            if (base == BaseFormat.DEPTH) {
                readDepths(source, y, image.format.hasStencil(), box.width);
            } else if (base == BaseFormat.RGBA
                    && source.copyColors(y, z, box.width, image.stored, image.offset(box.x, box.y + y, box.z + z))) {
                continue;
            } else {
                source.readColors(0, y, z, box.width, texels);
                base.toTexels(texels, box.width);
            }
            image.writeRow(box.x, box.y + y, box.z + z, box.width, texels);
        }
    }

    private void readDepths(PixelSource source, int y, boolean withStencil, int count) {
        source.readDepths(0, y, 0, count, row);
        if (withStencil && source.isPacked()) {
            source.readStencils(0, y, count, stencils);
            for (int x = 0; x < count; x++) {
                row[x] |= stencils[x] << Image.STENCIL_SHIFT;
            }
        }
    }

    public void load(Image image, Box box, Packer packer) {
        BaseFormat base = image.format.base();
        int[] texels = row(box.width);
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                image.readRow(box.x, box.y + y, box.z + z, box.width, texels);
                if (base == BaseFormat.DEPTH) {
                    for (int x = 0; x < box.width; x++) {
                        packer.writeDepth(
                                x,
                                y,
                                (texels[x] & Rgba.MAX_DEPTH) / (double) Rgba.MAX_DEPTH,
                                texels[x] >>> Image.STENCIL_SHIFT);
                    }
                } else {
                    for (int x = 0; x < box.width; x++) {
                        texels[x] = base.toColor(texels[x]);
                    }
                    packer.writeTexels(y, z, box.width, texels);
                }
            }
        }
    }
}
