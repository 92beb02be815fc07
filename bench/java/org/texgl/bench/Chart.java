package org.texgl.bench;

import java.util.List;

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
        Svg svg = new Svg(
                bottom + 12,
                "How far texgl is ahead of llvmpipe (blue) or behind it (orange); a black mark is the target");
        for (double tick = 0.25; tick <= 4; tick *= 2) {
            svg.add(
                    "<line x1='%1$.0f' x2='%1$.0f' y1='%2$d' y2='%3$d' stroke='%4$s'/>",
                    x(tick), TOP - 4, bottom, tick == 1 ? "#555" : "#ddd");
            svg.add(
                    "<text x='%.0f' y='%d' text-anchor='middle'>%s×</text>",
                    x(tick), TOP - 10, tick < 1 ? "1/" + Math.round(1 / tick) : String.valueOf(Math.round(tick)));
        }
        int y = TOP;
        for (Comparison row : rows) {
            double end = x(Math.clamp(row.advantage(), 0.22, 5.5));
            svg.add("<text x='10' y='%d'>%s</text>", y + 15, row.name());
            svg.add(
                    "<rect x='%.0f' y='%d' width='%.0f' height='16' fill='%s'/>",
                    Math.min(end, PARITY), y + 3, Math.abs(end - PARITY), end >= PARITY ? "#3572b0" : "#e07b22");
            svg.add(
                    "<rect x='%.0f' y='%d' width='2' height='20'/>",
                    x(row.isCost() ? 1 / row.target() : row.target()) - 1, y + 1);
            svg.add("<text x='810' y='%d' text-anchor='end'>%.2f×</text>", y + 15, row.advantage());
            y += ROW;
        }
        return svg.finish();
    }
}
