package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import java.util.List;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;

/** The constants that name textures and their images. */
public final class Targets {
    /** In the order of {@link Shape}. */
    public static final Choices TEXTURES = Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D)
            .later(
                    GL_TEXTURE_RECTANGLE,
                    GL_TEXTURE_3D,
                    GL_TEXTURE_CUBE_MAP,
                    GL_TEXTURE_1D_ARRAY,
                    GL_TEXTURE_2D_ARRAY,
                    GL_TEXTURE_2D_MULTISAMPLE,
                    GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
                    GL_TEXTURE_CUBE_MAP_ARRAY,
                    GL_TEXTURE_BUFFER);

    public static final List<Shape> SHAPES = List.of(Shape.values());
    private static final int[] FACES = Choices.sequence(GL_TEXTURE_CUBE_MAP_POSITIVE_X, Shape.CUBE.faces);
    /** In the same order. */
    static final Choices PROXIES = Choices.of(GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D)
            .later(
                    GL_PROXY_TEXTURE_RECTANGLE,
                    GL_PROXY_TEXTURE_3D,
                    GL_PROXY_TEXTURE_CUBE_MAP,
                    GL_PROXY_TEXTURE_1D_ARRAY,
                    GL_PROXY_TEXTURE_2D_ARRAY,
                    GL_PROXY_TEXTURE_2D_MULTISAMPLE,
                    GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY,
                    GL_PROXY_TEXTURE_CUBE_MAP_ARRAY);

    /** By number of dimensions, with 0 for any. */
    private static final Choices[] IMAGES = {
        Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D)
                .later(
                        GL_TEXTURE_3D,
                        GL_TEXTURE_RECTANGLE,
                        GL_TEXTURE_1D_ARRAY,
                        GL_TEXTURE_2D_ARRAY,
                        GL_TEXTURE_CUBE_MAP_ARRAY)
                .later(FACES),
        Choices.of(GL_TEXTURE_1D),
        Choices.of(GL_TEXTURE_2D)
                .later(GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D_ARRAY)
                .later(FACES),
        Choices.of(GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY)
    };

    private static final Choices[] IMAGES_AND_PROXIES = {
        Choices.of(GL_TEXTURE_1D, GL_TEXTURE_2D, GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D)
                .later(
                        GL_TEXTURE_3D,
                        GL_TEXTURE_RECTANGLE,
                        GL_TEXTURE_1D_ARRAY,
                        GL_TEXTURE_2D_ARRAY,
                        GL_TEXTURE_2D_MULTISAMPLE,
                        GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
                        GL_TEXTURE_CUBE_MAP_ARRAY,
                        GL_TEXTURE_BUFFER)
                .later(Arrays.copyOfRange(PROXIES.values(), PROXIES.count(true), PROXIES.count(false)))
                .later(FACES),
        Choices.of(GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D),
        Choices.of(GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D)
                .later(
                        GL_PROXY_TEXTURE_CUBE_MAP,
                        GL_PROXY_TEXTURE_RECTANGLE,
                        GL_PROXY_TEXTURE_1D_ARRAY,
                        GL_TEXTURE_RECTANGLE,
                        GL_TEXTURE_1D_ARRAY)
                .later(FACES),
        Choices.of(
                GL_TEXTURE_3D,
                GL_PROXY_TEXTURE_3D,
                GL_TEXTURE_2D_ARRAY,
                GL_PROXY_TEXTURE_2D_ARRAY,
                GL_TEXTURE_CUBE_MAP_ARRAY,
                GL_PROXY_TEXTURE_CUBE_MAP_ARRAY)
    };

    private Targets() {}

    /** Checks an image's target and level, and returns the index of its shape. */
    public static int requireImage(boolean strict, int dimensions, boolean proxies, int target, int level) {
        (proxies ? IMAGES_AND_PROXIES : IMAGES)[dimensions].require(strict, "target", target);
        int shape = isProxy(target) ? PROXIES.indexOf(target) : TEXTURES.indexOf(wholeOf(target));
        GlError.requireWithin("level", level, 0, SHAPES.get(shape).levels() - 1);
        return shape;
    }

    /** Checks a target that names a whole texture or its proxy, and returns the index of its shape. */
    public static int requireWhole(boolean strict, int target) {
        return PROXIES.accepts(strict, target) ? PROXIES.indexOf(target) : TEXTURES.require(strict, "target", target);
    }

    public static int of(Shape shape) {
        return TEXTURES.value(SHAPES.indexOf(shape));
    }

    public static int ofFirstImage(Shape shape) {
        return shape == Shape.CUBE ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : of(shape);
    }

    public static boolean isProxy(int target) {
        return PROXIES.indexOf(target) >= 0;
    }

    /** The texture that an image's target is part of. */
    static int wholeOf(int target) {
        return target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
                ? GL_TEXTURE_CUBE_MAP
                : target;
    }

    public static int face(int target) {
        return wholeOf(target) == target ? 0 : target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;
    }
}
