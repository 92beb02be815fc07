package org.texgl.raster.tile;

import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.DrawState;

/** Measures how much of each pixel a shape covers. Positions are in pixels from the centre of the tile's first pixel. */
final class Antialiaser {
    private static final int MOST_SIDES = 4;
    /** Samples along each side of a pixel on a circle's rim. */
    private static final int SAMPLES = 8;

    /** For each side a, b and c, where the inside is a x + b y + c >= 0. */
    private final double[] sides = new double[3 * MOST_SIDES];

    private int sideCount;
    private double[] corners = new double[4 * (4 + MOST_SIDES)];
    private double[] clipped = new double[corners.length];

    void triangle(double x0, double y0, double x1, double y1, double x2, double y2, Coverage out) {
        double sign = Math.signum((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0));
        sideCount = 0;
        addSide(sign * (y0 - y1), sign * (x1 - x0), x0, y0, 0);
        addSide(sign * (y1 - y2), sign * (x2 - x1), x1, y1, 0);
        addSide(sign * (y2 - y0), sign * (x0 - x2), x2, y2, 0);
        coverSides(out);
    }

    void line(double x0, double y0, double x1, double y1, DrawState state, int stippleCounter, Coverage out) {
        double length = Math.hypot(x1 - x0, y1 - y0);
        double alongX = (x1 - x0) / length;
        double alongY = (y1 - y0) / length;
        sideCount = 0;
        addSide(alongX, alongY, x0, y0, 0);
        addSide(-alongX, -alongY, x1, y1, 0);
        addSide(-alongY, alongX, x0, y0, state.lineWidth / 2);
        addSide(alongY, -alongX, x0, y0, state.lineWidth / 2);
        coverSides(out);
        for (int y = out.box.bottom; y < out.box.top && state.linePattern != DrawSettings.SOLID_LINE; y++) {
            for (long rest = out.rows[y]; rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                if (!state.drawsLineFragment(stippleCounter + (int) Math.max(0, distance(0, x, y)))) {
                    out.rows[y] &= ~(1L << x);
                }
            }
        }
    }

    static void point(double centreX, double centreY, double radius, Coverage out) {
        out.fill(0);
        for (int y = out.box.bottom; y < out.box.top; y++) {
            for (int x = out.box.left; x < out.box.right; x++) {
                double dx = x - centreX;
                double dy = y - centreY;
                double depth = radius - Math.sqrt(dx * dx + dy * dy);
                out.addPart(x, y, Math.abs(depth) > Math.sqrt(0.5) ? Math.signum(depth) : rimFraction(dx, dy, radius));
            }
        }
    }

    private static double rimFraction(double x, double y, double radius) {
        double sum = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double height = y + (i + 0.5) / SAMPLES - 0.5;
            double reach = Math.sqrt(Math.max(0, radius * radius - height * height));
            sum += Math.max(0, Math.min(x + 0.5, reach) - Math.max(x - 0.5, -reach));
        }
        return sum / SAMPLES;
    }

    private void addSide(double a, double b, double x, double y, double margin) {
        sides[3 * sideCount] = a;
        sides[3 * sideCount + 1] = b;
        sides[3 * sideCount++ + 2] = margin - a * x - b * y;
    }

    private double distance(int side, double x, double y) {
        return sides[3 * side] * x + sides[3 * side + 1] * y + sides[3 * side + 2];
    }

    /** How much a side's distance varies from a pixel's centre to its corners. */
    private double reach(int side) {
        return (Math.abs(sides[3 * side]) + Math.abs(sides[3 * side + 1])) / 2;
    }

    private void coverSides(Coverage out) {
        out.fill(0);
        for (int y = out.box.bottom; y < out.box.top; y++) {
            double from = out.box.left;
            double to = out.box.right - 1;
            for (int side = 0; side < sideCount; side++) {
                double a = sides[3 * side];
                double limit = -(distance(side, 0, y) + reach(side)) / a;
                from = a > 0 ? Math.max(from, limit) : from;
                to = a < 0 ? Math.min(to, limit) : to;
            }
            for (int x = (int) Math.ceil(from); x <= to; x++) {
                out.addPart(x, y, area(x, y));
            }
        }
    }

    private double area(int x, int y) {
        int count = 4;
        for (int i = 0; i < count; i++) {
            corners[2 * i] = i == 1 || i == 2 ? 0.5 : -0.5;
            corners[2 * i + 1] = i < 2 ? -0.5 : 0.5;
        }
        for (int side = 0; side < sideCount; side++) {
            if (distance(side, x, y) < reach(side)) {
                count = cut(side, x, y, count);
            }
        }
        double twice = 0;
        for (int i = 0, j = count - 1; i < count; j = i++) {
            twice += corners[2 * j] * corners[2 * i + 1] - corners[2 * i] * corners[2 * j + 1];
        }
        return twice / 2;
    }

    private int cut(int side, int x, int y, int count) {
        int kept = 0;
        for (int i = 0, j = count - 1; i < count; j = i++) {
            double before = distance(side, x + corners[2 * j], y + corners[2 * j + 1]);
            double here = distance(side, x + corners[2 * i], y + corners[2 * i + 1]);
            if ((before > 0) != (here > 0)) {
                double t = before / (before - here);
                clipped[2 * kept] = corners[2 * j] + t * (corners[2 * i] - corners[2 * j]);
                clipped[2 * kept++ + 1] = corners[2 * j + 1] + t * (corners[2 * i + 1] - corners[2 * j + 1]);
            }
            if (here > 0) {
                System.arraycopy(corners, 2 * i, clipped, 2 * kept++, 2);
            }
        }
        double[] swap = corners;
        corners = clipped;
        clipped = swap;
        return kept;
    }
}
