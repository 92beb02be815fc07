package org.texgl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.texgl.GLContext;
import org.texgl.pixel.Rgba;

/** The filters, wraps and modes side by side. Each cell changes one thing, and takes the rest from the options. */
final class Sheet {
    private static final int PAPER = 0xFFF4F4F4;
    private static final int GAP = 4;
    private static final int LABEL_HEIGHT = 15;
    // Where the options leave a colour at its default, the wraps and modes would not differ; these stand in.
    private static final int BORDER = 0xFF40A0FF;
    private static final int TINT = 0xFF60C070;
    private static final int ENVIRONMENT = 0xFFA02080;

    private record Cell(String label, Consumer<TextureOptions> change) {}

    private Sheet() {}

    private static List<List<Cell>> rows() {
        List<Cell> minifiers = new ArrayList<>();
        for (TextureOptions.Filter filter : TextureOptions.Filter.values()) {
            minifiers.add(new Cell("MIN " + filter, look -> look.minify = filter));
        }
        List<Cell> filters = new ArrayList<>(minifiers.subList(TextureOptions.Mode.values().length, minifiers.size()));
        filters.add(new Cell("ANISOTROPY 4", look -> look.anisotropy = 4));
        filters.add(new Cell("ANISOTROPY 16", look -> look.anisotropy = 16));
        for (TextureOptions.Magnifier filter : TextureOptions.Magnifier.values()) {
            filters.add(new Cell("MAG " + filter, look -> {
                look.magnify = filter;
                look.closeUp = true;
            }));
        }
        List<Cell> wraps = new ArrayList<>();
        for (TextureOptions.Wrapping wrap : TextureOptions.Wrapping.values()) {
            wraps.add(new Cell("WRAP " + wrap, look -> showWrap(look, wrap)));
        }
        List<Cell> modes = new ArrayList<>();
        for (TextureOptions.Mode mode : TextureOptions.Mode.values()) {
            modes.add(new Cell("MODE " + mode, look -> showMode(look, mode)));
        }
        return List.of(minifiers.subList(0, modes.size()), filters, wraps, modes);
    }

    private static void showWrap(TextureOptions look, TextureOptions.Wrapping wrap) {
        look.reach = 1.25f;
        look.wrapS = wrap;
        look.wrapT = wrap;
        look.borderColor = look.borderColor == 0 ? BORDER : look.borderColor;
    }

    private static void showMode(TextureOptions look, TextureOptions.Mode mode) {
        look.reach = 0.75f;
        look.mode = mode;
        look.color = look.color == Rgba.WHITE ? TINT : look.color;
        look.environmentColor = look.environmentColor == 0 ? ENVIRONMENT : look.environmentColor;
    }

    static void draw(GLContext gl, GroundScene plane, TextureOptions options) {
        plane.clear(PAPER, 0, 0, gl.width(), gl.height());
        List<List<Cell>> rows = rows();
        int height = (gl.height() - GAP) / rows.size();
        for (int row = 0; row < rows.size(); row++) {
            List<Cell> cells = rows.get(row);
            int width = (gl.width() - GAP) / cells.size();
            for (int column = 0; column < cells.size(); column++) {
                TextureOptions look = options.copy();
                cells.get(column).change.accept(look);
                int x = GAP + column * width;
                int y = gl.height() - (row + 1) * height;
                plane.draw(look, x, y, Math.max(1, width - GAP), Math.max(1, height - GAP - LABEL_HEIGHT));
                gl.glScissor(x, y, Math.max(0, width), Math.max(0, height));
                Lettering.write(gl, cells.get(column).label, x + 1, y + height - LABEL_HEIGHT);
            }
        }
    }
}
