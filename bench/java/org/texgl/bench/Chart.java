package org.texgl.bench;

import java.util.List;
import java.util.Locale;

/** Draws the results as SVG: bars to the right of parity for wins and to the left for losses, on a logarithmic scale. */
final class Chart {
    private static final int ROW = 24;
    private static final int TOP = 56;
    private static final int PARITY = 480;
    private static final int OCTAVE = 115;

    private Chart() {}

    private static double x(double advantage) {
        return PARITY + OCTAVE * Math.log(advantage) / Math.log(2);
    }

    static String of(List<Comparison> rows) {
        int bottom = TOP + ROW * rows.size();
        StringBuilder svg = new StringBuilder();
        add(
                svg,
                "<svg xmlns='http://www.w3.org/2000/svg' width='820' height='%d' font-family='sans-serif' font-size='13'>",
                bottom + 12);
        add(svg, "<rect width='100%%' height='100%%' fill='white'/>");
        add(
                svg,
                "<text x='10' y='20' font-size='15'>How far texgl is ahead of llvmpipe (blue) or behind it (orange); a black mark is the target</text>");
        for (double tick = 0.25; tick <= 4; tick *= 2) {
            add(
                    svg,
                    "<line x1='%1$.0f' x2='%1$.0f' y1='%2$d' y2='%3$d' stroke='%4$s'/>",
                    x(tick),
                    TOP - 4,
                    bottom,
                    tick == 1 ? "#555" : "#ddd");
            add(
                    svg,
                    "<text x='%.0f' y='%d' text-anchor='middle'>%s×</text>",
                    x(tick),
                    TOP - 10,
                    tick < 1 ? "1/" + Math.round(1 / tick) : String.valueOf(Math.round(tick)));
        }
        int y = TOP;
        for (Comparison row : rows) {
            double end = x(Math.clamp(row.advantage(), 0.22, 5.5));
            add(svg, "<text x='10' y='%d'>%s</text>", y + 15, row.name());
            add(
                    svg,
                    "<rect x='%.0f' y='%d' width='%.0f' height='16' fill='%s'/>",
                    Math.min(end, PARITY),
                    y + 3,
                    Math.abs(end - PARITY),
                    end >= PARITY ? "#3572b0" : "#e07b22");
            add(
                    svg,
                    "<rect x='%.0f' y='%d' width='2' height='20'/>",
                    x(row.isCost() ? 1 / row.target() : row.target()) - 1,
                    y + 1);
            add(svg, "<text x='810' y='%d' text-anchor='end'>%.2f×</text>", y + 15, row.advantage());
            y += ROW;
        }
        return svg + "</svg>\n";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    private static void add(StringBuilder svg, String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
