package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;

/** The constants that name textures and their images. */
public final class Targets {
    /** In the order of {@link Shape}. */
    static final Choices TEXTURES =
            Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D).later(GL_TEXTURE_RECTANGLE, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP);

    static final List<Shape> SHAPES = List.of(Shape.values());
    private static final int[] FACES = Choices.sequence(GL_TEXTURE_CUBE_MAP_POSITIVE_X, Shape.CUBE.faces);
    static final Choices PROXIES = Choices.of(GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D)
            .later(GL_PROXY_TEXTURE_RECTANGLE_ARB, GL_PROXY_TEXTURE_3D, GL_PROXY_TEXTURE_CUBE_MAP);
    /** By number of dimensions, with 0 for any. */
    private static final Choices[] IMAGES = {
        Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D)
                .later(GL_TEXTURE_3D)
                .later(GL_TEXTURE_RECTANGLE)
                .later(FACES),
        Choices.of(GL_TEXTURE_1D),
        Choices.of(GL_TEXTURE_2D).later(GL_TEXTURE_RECTANGLE).later(FACES),
        Choices.of(GL_TEXTURE_3D)
    };

    private static final Choices[] IMAGES_AND_PROXIES = {
        Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D)
                .later(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_PROXY_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_RECTANGLE_ARB)
                .later(GL_TEXTURE_RECTANGLE)
                .later(FACES),
        Choices.of(GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D),
        Choices.of(GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D)
                .later(GL_PROXY_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_RECTANGLE_ARB)
                .later(GL_TEXTURE_RECTANGLE)
                .later(FACES),
        Choices.of(GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D)
    };

    private Targets() {}

    /** Checks an image's target and level, and returns the index of its shape. */
    static int requireImage(boolean strict, int dimensions, boolean proxies, int target, int level) {
        (proxies ? IMAGES_AND_PROXIES : IMAGES)[dimensions].require(strict, "target", target);
        int shape = isProxy(target)
                ? PROXIES.indexOf(target)
                : TEXTURES.indexOf(target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X ? GL_TEXTURE_CUBE_MAP : target);
        GlError.requireWithin("level", level, 0, SHAPES.get(shape).levels() - 1);
        return shape;
    }

    static boolean namesImage(int dimensions, int target) {
        return IMAGES[dimensions].accepts(false, target);
    }

    /** Checks a target that names a whole texture or its proxy, and returns the index of its shape. */
    static int requireWhole(boolean strict, int target) {
        return PROXIES.accepts(strict, target) ? PROXIES.indexOf(target) : TEXTURES.require(strict, "target", target);
    }

    public static boolean isProxy(int target) {
        return PROXIES.indexOf(target) >= 0;
    }

    static int face(int target) {
        return Math.max(0, target - GL_TEXTURE_CUBE_MAP_POSITIVE_X);
    }
}
