package org.texgl.texture;

/** The colours that a texture's indices stand for (EXT_paletted_texture). */
public final class Palette {
    public final InternalFormat format;

    /** As many as a power of two. */
    public final int[] colors;

    public Palette(InternalFormat format, int size) {
        this.format = format;
        colors = new int[size];
    }

    /** Works out the texels of a part of an image from its indices. */
    public void paint(Image image, Box box) {
        for (int z = box.z; z < box.z + box.depth; z++) {
            for (int y = box.y; y < box.y + box.height; y++) {
                for (int x = box.x; x < box.x + box.width; x++) {
                    image.set(x, y, z, colors[image.paletteIndex(x, y, z) & (colors.length - 1)]);
                }
            }
        }
    }

    /** Does that for every image that has indices. Overwrites {@code scratch}. */
    public void paintAll(ImageSet images, Box scratch) {
        for (int face = 0; face < images.shape.faces; face++) {
            for (int level = 0; level < Shape.MAX_LEVELS; level++) {
                Image image = images.get(face, level);
                if (image != null && image.format.indexBits() > 0) {
                    paint(image, scratch.setToWhole(image.extent));
                    images.touch(face, level);
                }
            }
        }
    }
}
