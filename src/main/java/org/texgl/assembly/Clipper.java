package org.texgl.assembly;

import java.util.ArrayList;
import java.util.List;
import org.texgl.transform.Vertex;
import org.texgl.transform.ViewVolume;

/** Cuts a convex polygon to the planes of a {@link ViewVolume}. */
final class Clipper {
    /** Rounding can make a polygon slightly concave, so this leaves room for two new vertices at each plane. */
    static final int MOST_VERTICES = 3 + 2 * ViewVolume.PLANES;

    /** The polygon; both the input and the result. */
    Vertex[] vertices = new Vertex[MOST_VERTICES];

    private Vertex[] kept = new Vertex[MOST_VERTICES];
    private final List<Vertex> pool = new ArrayList<>();
    private int pooledInUse;
    private ViewVolume volume = new ViewVolume();
    private int rows;

    /** Begins a primitive, whose vertices have this many rows, and takes back the last one's vertices. */
    void begin(ViewVolume newVolume, int newRows) {
        volume = newVolume;
        rows = newRows;
        pooledInUse = 0;
    }

    Vertex newVertex() {
        if (pooledInUse == pool.size()) {
            pool.add(new Vertex());
        }
        return pool.get(pooledInUse++);
    }

    Vertex intersection(int plane, Vertex inside, Vertex outside) {
        Vertex vertex = newVertex();
        volume.intersect(plane, inside, outside, rows, vertex);
        return vertex;
    }

    /** Returns how many vertices are left of a triangle. */
    int clip(int planes) {
        int count = 3;
        for (int rest = planes; rest != 0 && count >= 3; rest &= rest - 1) {
            count = cut(Integer.numberOfTrailingZeros(rest), count);
        }
        return count;
    }

    private int cut(int plane, int count) {
        int size = 0;
        for (int i = 0; i < count && size + 2 <= MOST_VERTICES; i++) {
            Vertex here = vertices[i];
            Vertex next = vertices[(i + 1) % count];
            boolean inside = volume.distance(plane, here) >= 0;
            if (inside) {
                kept[size++] = here;
            }
            if (inside != volume.distance(plane, next) >= 0) {
                Vertex crossing = intersection(plane, inside ? here : next, inside ? next : here);
                // An edge that clipping introduces is on the boundary (OpenGL 1.5, section 2.12).
                crossing.edge = inside || here.edge;
                kept[size++] = crossing;
            }
        }
        Vertex[] swap = vertices;
        vertices = kept;
        kept = swap;
        return size;
    }
}
