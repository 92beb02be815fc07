package org.texgl.bench;

import java.util.Locale;

/** A chart that is being written. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    Svg(int height, String title) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='%d' font-family='sans-serif' font-size='13'>",
                height);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        add("<text x='10' y='20' font-size='15'>%s</text>", title);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    void add(String format, Object... arguments) {
        text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    String finish() {
        return text + "</svg>\n";
    }
}
