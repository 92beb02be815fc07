package org.texgl.texture;

import org.texgl.runtime.BudgetException;

/** Derives a texture's smaller levels from its base level. */
public final class MipGenerator {
    private MipGenerator() {}

    /** Installs a base image and the levels after it. If memory runs out, no image is replaced. */
    public static void install(ImageSet set, int face, int base, Image image, int maxLevel) {
        Image[] levels = new Image
                [1 + Math.clamp(Math.min(maxLevel, set.shape.levels() - 1) - base, 0, image.extent.halvings())];
        levels[0] = image;
        int made = 1;
        try {
            for (; made < levels.length; made++) {
                Extent extent = image.extent.halved(made);
                Image old = set.get(face, base + made);
                levels[made] = old != null && old.format.isSameAs(image.format) && old.extent.equals(extent)
                        ? old
                        : new Image(image.format, extent);
            }
        } catch (BudgetException e) {
            for (int i = 0; i < made; i++) {
                if (!levels[i].equals(set.get(face, base + i))) {
                    levels[i].free();
                }
            }
            set.touch(face, base);
            throw e;
        }
        for (int i = 1; i < levels.length; i++) {
            Downsampler.halve(levels[i - 1], levels[i]);
        }
        for (int i = 0; i < levels.length; i++) {
            // Only now, so that no level inherits what compressing the one before has lost.
            if (i > 0 && image.format.compression() != null) {
                BlockTransfer.encode(levels[i], new Box().setToWhole(levels[i].extent));
            }
            set.put(face, base + i, levels[i]);
        }
    }
}
