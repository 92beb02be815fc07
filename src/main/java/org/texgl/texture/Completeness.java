package org.texgl.texture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a texture's images can be sampled (OpenGL 1.5, section 3.8.10), and says why not. */
public final class Completeness {
    private static final List<String> FACES = List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z");

    private Completeness() {}

    /** What is wrong with the base level, or null. */
    public static @Nullable String ofBase(ImageSet images, int base) {
        Image first = images.get(0, base);
        for (int face = 0; face < images.shape.faces; face++) {
            Image image = images.get(face, base);
            if (image == null || first == null) {
                return name(images, face, base) + " is missing";
            }
            if (image.extent.isEmpty()) {
                return name(images, face, base) + " has a side of 0";
            }
            String difference = difference(image, first.format, first.extent);
            if (difference != null) {
                return name(images, face, base) + difference;
            }
        }
        return null;
    }

    /** What is wrong with the levels after {@code first}, which is level {@code base}, or null. */
    static @Nullable String ofMipmaps(ImageSet images, Image first, int base, int last) {
        if (last < base) {
            return "GL_TEXTURE_MAX_LEVEL " + last + " is below GL_TEXTURE_BASE_LEVEL " + base;
        }
        for (int level = base + 1; level <= last; level++) {
            Extent expected = first.extent.halved(level - base);
            for (int face = 0; face < images.shape.faces; face++) {
                Image image = images.get(face, level);
                String difference =
                        image == null ? " (" + expected + ") is missing" : difference(image, first.format, expected);
                if (difference != null) {
                    return name(images, face, level) + difference;
                }
            }
        }
        return null;
    }

    private static @Nullable String difference(Image image, InternalFormat format, Extent extent) {
        if (image.extent.border() != extent.border()) {
            return " has border " + image.extent.border() + " but should have " + extent.border();
        }
        if (!image.extent.equals(extent)) {
            return " is " + image.extent + " but should be " + extent;
        }
        return image.format.isSameAs(format)
                ? null
                : " has internal format " + image.format.name() + " but should have " + format.name();
    }

    public static String name(ImageSet images, int face, int level) {
        return "level " + level + (images.shape == Shape.CUBE ? " of face " + FACES.get(face) : "");
    }
}
