package org.texgl.assembly;

import java.util.Arrays;
import org.texgl.simd.NotInlined;

/** Points, lines or triangles as the numbers of their vertices. Reused. */
public final class PrimitiveList {
    public static final int CAPACITY = 1 << 14;

    /** Each has three corners, which points and lines repeat, and the vertex whose colours it takes if it is flat. */
    static final int STRIDE = 4;

    /** Flags 1, 2 and 4 say whether the edge from each corner can be on a polygon's boundary. */
    static final int ALL_EDGES = 7;

    static final int HEEDS_EDGE_FLAGS = 8;
    static final int RESTARTS_STIPPLE = 16;

    /** It is a further part of the primitive before it. */
    private static final int CONTINUES = 32;

    /** Whether each primitive's first vertex provokes it, in place of its last. */
    boolean firstProvokes;

    /** Whether a line with its neighbours fills one entry, and a triangle with its neighbours the corners of two. */
    boolean keepsAdjacent;

    /** Each entry's gl_PrimitiveID, from {@link #number} on. */
    int[] primitiveIds = new int[0];

    int[] vertices = new int[16 * STRIDE];
    byte[] flags = new byte[16];
    int count;
    int corners;

    /** The range of the numbers, and how many were given; kept only for vertices that are yet to be transformed. */
    final IndexRange range = new IndexRange();

    int given;

    void clear() {
        count = 0;
        given = 0;
        range.clear();
    }

    /** How many more groups fit, with room for the line that closes a loop. */
    int room(PrimitiveMode mode) {
        return (CAPACITY - 1 - count) / (mode.size >= 4 ? 2 : 1);
    }

    /**
     * Adds groups of a mode's vertices.
     *
     * @param ids the vertices that the groups use
     * @param first the very first vertex, which fans, polygons and loops come back to
     * @param group the first group's number
     * @param ends whether the last group is the mode's last
     * @param keepsEdgeOrder whether a quadrilateral's outline must be drawn in order, for the stipple
     */
    void add(PrimitiveMode mode, int[] ids, int first, long group, int groups, boolean ends, boolean keepsEdgeOrder) {
        corners = mode.corners();
        makeRoom(2 * groups + 1);
        switch (mode) {
            case POINTS, LINES, LINE_STRIP, LINE_LOOP, TRIANGLES -> addInOrder(mode, ids, group, groups);
            case TRIANGLE_STRIP -> addStrip(ids, (int) group & 1, groups);
            case TRIANGLE_FAN, POLYGON -> addFan(mode == PrimitiveMode.POLYGON, ids, first, group, groups, ends);
            case QUADS, QUAD_STRIP -> addQuads(mode == PrimitiveMode.QUADS, ids, groups, keepsEdgeOrder);
            case LINES_ADJACENCY, LINE_STRIP_ADJACENCY -> addAdjacentLines(mode.step, ids, group, groups);
            case TRIANGLES_ADJACENCY -> {
                for (int at = 0; at < 6 * groups; at += 6) {
                    addAdjacent(ids, at, at + 1, at + 2, at + 3, at + 4, at + 5);
                }
            }
            case TRIANGLE_STRIP_ADJACENCY -> addAdjacentStrip(ids, mode.usedBefore(group), group, groups, ends);
        }
        if (mode == PrimitiveMode.LINE_LOOP && ends) {
            add(ids[groups], first, first, firstProvokes ? ids[groups] : first, 0);
        }
    }

    private void makeRoom(int more) {
        if (count + more > flags.length && flags.length < CAPACITY) {
            flags = Arrays.copyOf(flags, Math.min(CAPACITY, 2 * (count + more)));
            vertices = Arrays.copyOf(vertices, STRIDE * flags.length);
        }
    }

    /** Adds its own earlier entries again, which some of {@code indices} name in rising order. */
    @NotInlined
    void keep(int[] indices, int from, int end) {
        for (int i = from; i < end; i++) {
            int at = STRIDE * indices[i];
            add(vertices[at], vertices[at + 1], vertices[at + 2], vertices[at + 3], flags[indices[i]]);
        }
    }

    void addEntry(PrimitiveList other, int index) {
        makeRoom(1);
        corners = other.corners;
        System.arraycopy(other.vertices, STRIDE * index, vertices, STRIDE * count, STRIDE);
        flags[count++] = other.flags[index];
    }

    /** Numbers the entries from one on, after a primitive that had {@code last}. Returns the last one's number. */
    int number(int from, int last) {
        primitiveIds = primitiveIds.length < count ? Arrays.copyOf(primitiveIds, flags.length) : primitiveIds;
        int id = last;
        for (int i = from; i < count; i++) {
            id += (flags[i] & CONTINUES) == 0 ? 1 : 0;
            primitiveIds[i] = id;
        }
        return id;
    }

    /** Notes the vertices that {@link #add} takes. */
    void include(PrimitiveMode mode, int[] ids, int first, int used) {
        range.include(ids, used);
        given += used;
        if (mode == PrimitiveMode.TRIANGLE_FAN || mode == PrimitiveMode.POLYGON || mode == PrimitiveMode.LINE_LOOP) {
            range.include(first);
        }
    }

    private void add(int a, int b, int c, int provoking, int flag) {
        put(count++, a, b, c, provoking, flag);
    }

    private void put(int index, int a, int b, int c, int provoking, int flag) {
        vertices[STRIDE * index] = a;
        vertices[STRIDE * index + 1] = b;
        vertices[STRIDE * index + 2] = c;
        vertices[STRIDE * index + 3] = provoking;
        flags[index] = (byte) flag;
    }

    private void addInOrder(PrimitiveMode mode, int[] ids, long group, int groups) {
        int start = count;
        int step = mode.step;
        int second = mode.size / 2;
        int last = mode.size - 1;
        int provoking = firstProvokes ? 0 : last;
        int flag = step == mode.size ? ALL_EDGES | HEEDS_EDGE_FLAGS | RESTARTS_STIPPLE : 0;
        for (int i = 0; i < groups; i++) {
            put(
                    start + i,
                    ids[i * step],
                    ids[i * step + second],
                    ids[i * step + last],
                    ids[i * step + provoking],
                    flag);
        }
        flags[start] = (byte) (group == 0 ? flag | RESTARTS_STIPPLE : flag);
        count += groups;
    }

    private void addStrip(int[] ids, int parity, int groups) {
        for (int i = 0; i < groups; i++) {
            int odd = (i + parity) & 1;
            if (firstProvokes) {
                add(ids[i], ids[i + 1 + odd], ids[i + 2 - odd], ids[i], ALL_EDGES | RESTARTS_STIPPLE);
            } else {
                add(ids[i + odd], ids[i + 1 - odd], ids[i + 2], ids[i + 2], ALL_EDGES | RESTARTS_STIPPLE);
            }
        }
    }

    private void addFan(boolean isPolygon, int[] ids, int first, long group, int groups, boolean ends) {
        for (int i = 0; i < groups; i++) {
            int edges = (group + i == 0 ? 1 | RESTARTS_STIPPLE : CONTINUES) | 2 | (ends && i == groups - 1 ? 4 : 0);
            add(
                    first,
                    ids[i + 1],
                    ids[i + 2],
                    isPolygon ? first : ids[firstProvokes ? i + 1 : i + 2],
                    isPolygon ? edges | HEEDS_EDGE_FLAGS : ALL_EDGES | RESTARTS_STIPPLE);
        }
    }

    private void addQuads(boolean separate, int[] ids, int groups, boolean keepsEdgeOrder) {
        int heeds = separate ? HEEDS_EDGE_FLAGS : 0;
        for (int at = 0, step = separate ? 4 : 2; at < groups * step; at += step) {
            int a = ids[separate ? at : at + 2];
            int b = ids[separate ? at + 1 : at];
            int c = ids[separate ? at + 2 : at + 1];
            int d = ids[at + 3];
            if (keepsEdgeOrder) {
                add(a, b, c, d, 3 | heeds | RESTARTS_STIPPLE);
                add(a, c, d, d, 6 | heeds | CONTINUES);
            } else {
                add(a, b, d, d, 0);
                add(b, c, d, d, CONTINUES);
            }
        }
    }

    private void addAdjacentLines(int step, int[] ids, long group, int groups) {
        for (int at = 0; at < groups * step; at += step) {
            if (keepsAdjacent) {
                add(ids[at], ids[at + 1], ids[at + 2], ids[at + 3], 0);
            } else {
                add(
                        ids[at + 1],
                        ids[at + 2],
                        ids[at + 2],
                        ids[firstProvokes ? at + 1 : at + 2],
                        step > 1 || group + at == 0 ? RESTARTS_STIPPLE : 0);
            }
        }
    }

    /** OpenGL 3.3, table 2.4. */
    private void addAdjacentStrip(int[] ids, int skipped, long group, int groups, boolean ends) {
        for (int i = 0, at = skipped; i < groups; i++, at += 2) {
            int behind = group + i == 0 ? at + 1 : at - 2;
            int ahead = ends && i == groups - 1 ? at + 5 : at + 6;
            if ((group + i) % 2 == 0) {
                addAdjacent(ids, at, behind, at + 2, ahead, at + 4, at + 3);
            } else {
                addAdjacent(ids, at + 2, behind, at, at + 3, at + 4, ahead);
            }
        }
    }

    /** Takes places in {@code ids}: each corner, then what lies beyond the edge that starts there. */
    private void addAdjacent(int[] ids, int a, int beyondA, int b, int beyondB, int c, int beyondC) {
        if (keepsAdjacent) {
            add(ids[a], ids[beyondA], ids[b], ids[a], 0);
            add(ids[beyondB], ids[c], ids[beyondC], ids[a], CONTINUES);
        } else {
            add(ids[a], ids[b], ids[c], ids[firstProvokes ? Math.min(a, b) : c], ALL_EDGES | RESTARTS_STIPPLE);
        }
    }

    /** Copies an entry's corners, turned so that the provoking one would provoke it again if it were drawn alone. */
    void cornersForCapture(int index, int[] out) {
        int at = STRIDE * index;
        int place = firstProvokes ? 0 : corners - 1;
        int turn = 0;
        while (corners == 3 && turn < 3 && vertices[at + (place + turn) % 3] != vertices[at + 3]) {
            turn++;
        }
        for (int i = 0; i < 3; i++) {
            out[i] = vertices[at + (i + turn) % 3];
        }
    }
}
