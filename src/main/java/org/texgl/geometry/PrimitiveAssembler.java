package org.texgl.geometry;

/** Groups vertices into primitives as they arrive, holding no more than five (OpenGL 1.5, section 2.6.1). */
public final class PrimitiveAssembler {
    /** In the order of GL's constants. */
    public enum Mode {
        POINTS,
        LINES,
        LINE_LOOP,
        LINE_STRIP,
        TRIANGLES,
        TRIANGLE_STRIP,
        TRIANGLE_FAN,
        QUADS,
        QUAD_STRIP,
        POLYGON
    }

    private static final int ALL_EDGES = 7;

    private final PrimitiveProcessor finisher;
    private final Vertex first = new Vertex();
    private final Vertex[] recent = {new Vertex(), new Vertex(), new Vertex(), new Vertex()};
    private Mode mode = Mode.POINTS;
    private long count;

    public PrimitiveAssembler(PrimitiveProcessor finisher) {
        this.finisher = finisher;
    }

    public void begin(Mode newMode) {
        mode = newMode;
        count = 0;
        finisher.restartStipple();
    }

    /** Where the next vertex goes, before {@link #advance}. */
    public Vertex next() {
        return count == 0 ? first : recent[(int) count & 3];
    }

    /** The vertex that arrived {@code age} before the latest. */
    private Vertex back(int age) {
        return count - 1 == age ? first : recent[(int) (count - 1 - age) & 3];
    }

    public void advance() {
        count++;
        switch (mode) {
            case POINTS -> finisher.point(back(0));
            case LINES -> {
                if (count % 2 == 0) {
                    finisher.restartStipple();
                    finisher.line(back(1), back(0));
                }
            }
            case LINE_LOOP, LINE_STRIP -> {
                if (count > 1) {
                    finisher.line(back(1), back(0));
                }
            }
            case TRIANGLES -> {
                if (count % 3 == 0) {
                    triangle(back(2), back(1), back(0), edge(back(2), 0) | edge(back(1), 1) | edge(back(0), 2));
                }
            }
            case TRIANGLE_STRIP -> {
                if (count > 2) {
                    int odd = (int) count & 1;
                    triangle(back(1 + odd), back(2 - odd), back(0), ALL_EDGES);
                }
            }
            case TRIANGLE_FAN -> {
                if (count > 2) {
                    triangle(first, back(1), back(0), ALL_EDGES);
                }
            }
            case QUADS -> {
                if (count % 4 == 0) {
                    quad(
                            back(3),
                            back(2),
                            back(1),
                            back(0),
                            edge(back(3), 0) | edge(back(2), 1) | edge(back(1), 2) | edge(back(0), 3));
                }
            }
            case QUAD_STRIP -> {
                if (count > 2 && count % 2 == 0) {
                    quad(back(1), back(3), back(2), back(0), 0xF);
                }
            }
            case POLYGON -> {
                // A vertex late, as only the last triangle has the closing edge.
                if (count > 3) {
                    polygonPart(1, 0);
                }
            }
        }
    }

    public void end() {
        if (mode == Mode.LINE_LOOP && count > 1) {
            finisher.line(back(0), first);
        } else if (mode == Mode.POLYGON && count > 2) {
            polygonPart(0, edge(back(0), 2));
        }
    }

    private static int edge(Vertex vertex, int bit) {
        return vertex.edge ? 1 << bit : 0;
    }

    private void triangle(Vertex a, Vertex b, Vertex c, int edges) {
        finisher.restartStipple();
        finisher.triangle(a, b, c, c, edges);
    }

    private void quad(Vertex a, Vertex b, Vertex c, Vertex d, int edges) {
        finisher.restartStipple();
        if (finisher.drawsOutlines()) {
            // This split keeps the edges in order, for the stipple.
            finisher.triangle(a, b, c, d, edges & 3);
            finisher.triangle(a, c, d, d, edges >> 1 & 6);
        } else {
            finisher.triangle(a, b, d, d, 0);
            finisher.triangle(b, c, d, d, 0);
        }
    }

    private void polygonPart(int age, int closingEdge) {
        int openingEdge = count - age == 3 ? edge(first, 0) : 0;
        finisher.triangle(first, back(age + 1), back(age), first, openingEdge | edge(back(age + 1), 1) | closingEdge);
    }
}
