package org.texgl.assembly;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.Varying;
import org.texgl.transform.Attributes;
import org.texgl.transform.VertexSource;
import org.texgl.transform.VertexState;

/**
 * The vertices between glBegin and glEnd, gathered into a block. They wait there until it is full or some state is
 * about to change, so many short runs share one draw.
 */
public final class ImmediateVertices implements VertexSource {
    private static final int P = Varying.PITCH;

    /** A run that outlasts a block carries its first vertex and its last few into the next. A strip with adjacency needs the most. */
    private static final int CARRIED = 9;

    private final GeometryStage geometry;
    private final VertexState state;
    private float[] given = new float[0];
    private float[] transformed = given;
    private int count;

    /** How many of the block's vertices were carried into it, which are transformed already. */
    private int carried;

    /** The runs that have ended: their modes, and where each ends. The first may have begun in an earlier block. */
    private final PrimitiveMode[] modes = new PrimitiveMode[Varying.BLOCK + 1];

    private final int[] ends = new int[Varying.BLOCK + 1];
    private int runs;
    private @Nullable PrimitiveMode open;

    /** For a run that began in an earlier block, how many of its vertices were left behind, and its groups drawn. */
    private long dropped;

    private long groupsDrawn;

    public ImmediateVertices(GeometryStage geometry) {
        this.geometry = geometry;
        state = geometry.vertexState;
    }

    public boolean isWaiting() {
        return count > 0;
    }

    public void begin(PrimitiveMode mode) {
        open = mode;
        if (given.length == 0) {
            given = new float[Attributes.SIZE * P];
        }
    }

    public void add(float x, float y, float z, float w, Attributes attributes) {
        float[] rows = given;
        float[] values = attributes.values;
        int at = count++;
        rows[at] = x;
        rows[at + P] = y;
        rows[at + 2 * P] = z;
        rows[at + 3 * P] = w;
        for (int rest = state.inputs & ~Attributes.bit(Attributes.POSITION); rest != 0; rest &= rest - 1) {
            int attribute = Attributes.first(rest);
            int row = at + attribute * P;
            rows[row] = values[attribute];
            rows[row + P] = values[attribute + 1];
            rows[row + 2 * P] = values[attribute + 2];
            rows[row + 3 * P] = values[attribute + 3];
        }
        if (count == Varying.BLOCK) {
            flush();
        }
    }

    public void end() {
        if (open != null && count > start(runs)) {
            modes[runs] = open;
            ends[runs++] = count;
        }
        open = null;
    }

    private int start(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    /** Draws all that can be drawn yet. */
    public void flush() {
        if (count == 0 || (count == carried && runs == 0)) {
            return;
        }
        int start = start(runs);
        int length = count - start;
        if (transformed.length < geometry.blockRows() * P) {
            transformed = Arrays.copyOf(transformed, geometry.blockRows() * P);
        }
        try {
            geometry.transform(this, carried, count - carried, transformed);
            geometry.begin(transformed, count);
            for (int run = 0; run < runs; run++) {
                addRun(modes[run], start(run), ends[run] - start(run), true);
            }
            if (open != null) {
                addRun(open, start, length, false);
            }
            geometry.end();
        } finally {
            runs = 0;
            carry(start, length);
        }
    }

    /** The last group of a polygon, a loop or a strip with adjacency is unlike the others, so it waits for the end. */
    private void addRun(PrimitiveMode mode, int start, int length, boolean hasEnded) {
        boolean waits = !hasEnded
                && (mode == PrimitiveMode.POLYGON
                        || mode == PrimitiveMode.LINE_LOOP
                        || mode == PrimitiveMode.TRIANGLE_STRIP_ADJACENCY);
        long groups = mode.groupsIn(dropped + length) - (waits ? 1 : 0);
        if (groups > groupsDrawn) {
            geometry.addGroups(
                    mode,
                    (int) (start + groupsDrawn * mode.step - dropped),
                    start,
                    groupsDrawn,
                    (int) (groups - groupsDrawn),
                    hasEnded);
            groupsDrawn = groups;
        }
        if (hasEnded) {
            dropped = 0;
            groupsDrawn = 0;
        }
    }

    private void carry(int start, int length) {
        carried = Math.min(length, 1 + CARRIED);
        for (int row = 0; carried > 0 && row < geometry.blockRows() * P; row += P) {
            transformed[row] = transformed[row + start];
            System.arraycopy(transformed, row + count - (carried - 1), transformed, row + 1, carried - 1);
        }
        dropped += length - carried;
        count = carried;
    }

    @Override
    public int attributes() {
        return state.inputs;
    }

    @Override
    public void read(int attribute, int @Nullable [] elements, int first, int length, float[] rows, int at) {
        for (int c = 0; c < Attributes.components(attribute); c++) {
            System.arraycopy(given, (attribute + c) * P + first, rows, at + c * P, length);
        }
    }
}
