package org.texgl.framebuffer;

import java.util.function.BiConsumer;
import org.texgl.texture.Box;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.RawTexels;

/** Copies and fills parts of one slice of images, with all their samples. The drawing in them must have ended. */
public final class ImageRegions {
    private ImageRegions() {}

    /** The formats are compatible, and both or neither of the images is multisampled. */
    public static void copy(Image from, Box part, Image to, Box place) {
        if (!ImageTarget.isMultisampled(from)) {
            RawTexels.copy(from, part, to, place);
            return;
        }
        Image given = layersFor(from);
        try {
            editSamples(to, place, (piece, layers) -> {
                Box source = new Box()
                        .set(
                                piece.x - place.x + part.x,
                                piece.y - place.y + part.y,
                                part.z,
                                piece.width,
                                piece.height,
                                1);
                moveSamples(from, source, given, true);
                for (int sample = 0; sample < Samples.COUNT; sample++) {
                    Box layer = new Box().set(0, 0, sample, piece.width, piece.height, 1);
                    RawTexels.copy(given, layer, layers, layer);
                }
            });
        } finally {
            given.free();
        }
    }

    /** Takes an image of one texel that has the same format. */
    public static void fill(Image texel, Image to, Box place) {
        if (!ImageTarget.isMultisampled(to)) {
            RawTexels.fill(texel, to, place);
            return;
        }
        editSamples(to, place, (piece, layers) -> {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                RawTexels.fill(texel, layers, new Box().set(0, 0, sample, piece.width, piece.height, 1));
            }
        });
    }

    private static Image layersFor(Image image) {
        return new Image(image.format, new Extent(3, Tile.SIDE, Tile.SIDE, Samples.COUNT, 0, true));
    }

    /** Has each piece's new samples put in an image with a layer for each, and stores those. */
    private static void editSamples(Image image, Box place, BiConsumer<Box, Image> source) {
        Image layers = layersFor(image);
        try {
            for (int y = 0; y < place.height; y += Tile.SIDE) {
                for (int x = 0; x < place.width; x += Tile.SIDE) {
                    Box piece = new Box()
                            .set(
                                    place.x + x,
                                    place.y + y,
                                    place.z,
                                    Math.min(Tile.SIDE, place.width - x),
                                    Math.min(Tile.SIDE, place.height - y),
                                    1);
                    source.accept(piece, layers);
                    moveSamples(image, piece, layers, false);
                }
            }
        } finally {
            layers.free();
        }
    }

    private static void moveSamples(Image image, Box piece, Image layers, boolean intoLayers) {
        Rect area = new Rect();
        area.setSized(piece.x, piece.y, piece.width, piece.height);
        int[] row = new int[Tile.SIDE];
        ImageTarget target = ImageTarget.of(image);
        for (int plane : target.planes()) {
            Surface surface = target.surface(plane, piece.z);
            if (surface.isDeep()) {
                moveDeepSamples(surface, area, ImageTarget.of(layers), intoLayers);
                continue;
            }
            new SampleEditor()
                    .edit(target.framebufferOf(plane, piece.z), plane, area, (sample, x, y, count, values, at) -> {
                        Surface layer = ImageTarget.of(layers).surface(plane, sample);
                        if (intoLayers) {
                            System.arraycopy(values, at, row, 0, count);
                            layer.writeRow(x - piece.x, y - piece.y, count, row);
                        } else {
                            layer.readRow(x - piece.x, y - piece.y, count, values, at);
                        }
                    });
        }
    }

    private static void moveDeepSamples(Surface surface, Rect area, ImageTarget layers, boolean intoLayers) {
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            if (intoLayers) {
                layers.slice(sample)
                        .copyFrom(
                                surface.layer(sample),
                                new Rect().set(0, 0, area.width(), area.height()),
                                area.left,
                                area.bottom);
            } else {
                surface.layer(sample).copyFrom(layers.slice(sample), area, -area.left, -area.bottom);
            }
        }
    }
}
