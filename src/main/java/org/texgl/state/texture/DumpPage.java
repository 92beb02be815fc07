package org.texgl.state.texture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texgl.runtime.Program;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Values;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Completeness;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.Palette;
import org.texgl.texture.Png;
import org.texgl.texture.Shape;

/** A directory with each texture's levels as PNG files, and an index.html that shows them with their parameters. */
final class DumpPage {
    private static final int LONGEST_FILE_LABEL = 40;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8"><title>Textures</title>
            <style>
            body { font: 15px system-ui, sans-serif; margin: 2em }
            section { border-top: 1px solid #ccc } .defect { color: #b00 } td { padding: 0 2em 0 0; font-size: 13px }
            figure { display: inline-block; vertical-align: top; margin: 0 1em 1em 0; font-size: 13px }
            img { min-width: 64px; max-width: 256px; image-rendering: pixelated;
                  background: repeating-conic-gradient(#bbb 0 25%, #eee 0 50%) 0 0 / 16px 16px }
            </style>
            <h1>Textures</h1><p>Each picture has t = 0 at the bottom. Slices and layers are stacked upwards. Pictures
            have 8 bits a channel, clamped to [0, 1], and sRGB ones are not decoded.
            An integer of 255 is white. A buffer or multisample texture is shown as it was last sampled, with a layer for each sample.</p>
            """;

    private final String directory;
    private final List<String> sections = new ArrayList<>();
    private boolean failed;

    DumpPage(String directory) {
        this.directory = directory;
    }

    synchronized void add(List<Texture> textures, boolean strict) {
        if (failed || textures.isEmpty()) {
            return;
        }
        try {
            Path root = Files.createDirectories(Path.of(directory));
            for (Texture texture : textures) {
                add(root, texture, strict);
            }
            // Not a channel, here or for the pictures: the first one takes a real-time signal from the host.
            try (Writer page = new FileWriter(root.resolve("index.html").toFile(), UTF_8)) {
                page.write(HEAD + String.join("", sections) + "</html>\n");
            }
        } catch (IOException | InvalidPathException e) {
            failed = true;
            Program.print("cannot write to TEXGL_DUMP=" + directory + ": " + e);
        }
    }

    private void add(Path root, Texture texture, boolean strict) throws IOException {
        // The lock keeps another context from deleting the texture while its texels are read.
        synchronized (texture) {
            if (texture.deleted) {
                return;
            }
            if (texture.dumpEntry == 0) {
                sections.add("");
                texture.dumpEntry = sections.size();
            }
            texture.isDumped = true;
            String target = EnumNames.of(Targets.TEXTURES.value(Targets.SHAPES.indexOf(texture.images().shape)));
            String defect = texture.chain(texture.parameters) == null
                            && !texture.images().shape.isOnlyFetched()
                    ? "<p class=\"defect\">Incomplete: "
                            + escape(TextureAdvice.explainDefect(texture, texture.parameters)) + "</p>\n"
                    : "";
            sections.set(
                    texture.dumpEntry - 1,
                    "<section><h2>" + escape(texture.toString()) + "</h2><p>" + target + notes(texture) + "</p>\n"
                            + defect + figures(root, texture) + table(texture.parameters, strict) + "</section>\n");
        }
    }

    private static String notes(Texture texture) {
        Palette palette = texture.palette;
        return (texture.fixedLevels == 0 ? "" : ", with " + texture.fixedLevels + " levels from glTexStorage")
                + (palette == null
                        ? ""
                        : ", with a palette of " + palette.colors.length + " colours in " + palette.format.name());
    }

    private static String figures(Path root, Texture texture) throws IOException {
        String label = texture.label.replaceAll("[^A-Za-z0-9]+", "_");
        String stem = texture.dumpEntry + "-texture" + Integer.toUnsignedString(texture.name)
                + (label.isEmpty() ? "" : "-" + label.substring(0, Math.min(label.length(), LONGEST_FILE_LABEL)));
        ImageSet images = texture.copy == null ? texture.images() : texture.copy;
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < images.shape.faces * Shape.MAX_LEVELS; i++) {
            int face = i / Shape.MAX_LEVELS;
            int level = i % Shape.MAX_LEVELS;
            Image image = images.get(face, level);
            if (image != null && !image.extent.isEmpty()) {
                boolean cube = images.shape == Shape.CUBE;
                String file = stem + (cube ? "-face" + face : "") + "-level" + level + ".png";
                Png.write(
                        image.format.hasStencil() && (image.layout.base == BaseFormat.STENCIL || texture.readsStencil())
                                ? image.stencils()
                                : image,
                        root.resolve(file));
                html.append(
                        "<figure><a href=\"%1$s\"><img src=\"%1$s\" alt=\"\"></a><figcaption>%2$s<br>%3$s %4$s</figcaption></figure>\n"
                                .formatted(
                                        file,
                                        Completeness.name(images, face, level),
                                        image.extent,
                                        image.format.name()));
            }
        }
        return html.toString();
    }

    private static String table(Values values, boolean strict) {
        StringBuilder html = new StringBuilder("<table>\n");
        for (Property property : TexParameters.PARAMETERS.properties()) {
            if (!strict || !property.later) {
                html.append("<tr><td>")
                        .append(property)
                        .append("</td><td>")
                        .append(values.describe(property))
                        .append("</td></tr>\n");
            }
        }
        return html + "</table>\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
