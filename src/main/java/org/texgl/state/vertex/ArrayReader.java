package org.texgl.state.vertex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.client.ArrayFetch;
import org.texgl.fragment.state.Varying;
import org.texgl.transform.Attributes;
import org.texgl.transform.VertexSource;

/** The arrays that a draw reads. Small instances are read several at a time, as one run of vertices. */
final class ArrayReader implements VertexSource {
    /** The most vertices in such a run. */
    static final int MOST_TOGETHER = 4096;

    /** A count that runs further past a buffer is a mistake that would take long to draw. A stray index costs nothing. */
    private static final int MOST_MISSING = 1 << 16;

    /** The arrays by attribute, and a bit for each that the call reads. */
    final ClientArray[] byAttribute = new ClientArray[Attributes.SIZE / 4];

    int used;
    /** That of the first vertex. */
    int instance;

    private final ClientArray conventionalPositions;
    private final ClientArray firstGeneric;
    /** How many vertices each instance of a run has; 0 if there is only one. */
    private int span;
    /** The element of each vertex of a run. */
    private int[] elementsOfRun = new int[0];

    ArrayReader(VertexArrays arrays) {
        conventionalPositions = arrays.of(ArrayKind.VERTEX);
        firstGeneric = arrays.generic(0);
        for (ClientArray array : arrays.all) {
            if (array.attribute < Attributes.SIZE) {
                byAttribute[array.attribute / 4] = array;
            }
        }
    }

    void choosePositions() {
        byAttribute[0] = firstGeneric.enabled ? firstGeneric : conventionalPositions;
    }

    ClientArray positions() {
        return byAttribute[0];
    }

    /** The array of the lowest bit. */
    ClientArray first(int attributes) {
        return byAttribute[Integer.numberOfTrailingZeros(attributes)];
    }

    /** With {@code skipsNull}, an array other than the positions that points nowhere is left out. */
    int enabled(boolean skipsNull) {
        int bits = 0;
        for (int i = 0; i < byAttribute.length; i++) {
            ClientArray array = byAttribute[i];
            bits |= array.enabled && !(skipsNull && i > 0 && array.buffer == null && array.pointer.isNull())
                    ? 1 << i
                    : 0;
        }
        return bits;
    }

    boolean hasBounds() {
        boolean has = false;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            has |= first(rest).hasBounds();
        }
        return has;
    }

    void resolve(long lowest, long highest, int instances, boolean isIndexed, ArrayFetch fetch) {
        for (int rest = used; rest != 0; rest &= rest - 1) {
            ClientArray array = first(rest);
            if (array.divisor == 0) {
                array.resolve(lowest, highest, isIndexed ? Long.MAX_VALUE : MOST_MISSING, fetch);
            } else {
                array.resolve(0, Integer.divideUnsigned(instances - 1, array.divisor), MOST_MISSING, fetch);
            }
        }
    }

    /** From here on, vertices are elements. */
    void readOneInstance() {
        span = 0;
    }

    /** From here on, vertices count from 0 through the same elements of one instance after another. */
    void readInstancesTogether(int lowest, int count, int instances) {
        span = count;
        elementsOfRun = elementsOfRun.length == 0 ? new int[MOST_TOGETHER] : elementsOfRun;
        for (int i = 0; i < count * instances; i++) {
            elementsOfRun[i] = i < count ? lowest + i : elementsOfRun[i - count];
        }
    }

    @Override
    public int attributes() {
        return used;
    }

    @Override
    public void read(int attribute, int @Nullable [] elements, int first, int count, float[] rows, int at) {
        ClientArray array = byAttribute[attribute / 4];
        if (array.divisor == 0) {
            array.read(span == 0 ? elements : elementsOfRun, first, count, rows, at, Varying.PITCH);
        } else {
            readByInstance(array, first, count, rows, at);
        }
    }

    private int instanceOf(int vertex) {
        return instance + (span == 0 ? 0 : vertex / span);
    }

    private void readByInstance(ClientArray array, int first, int count, float[] rows, int at) {
        for (int done = 0, part; done < count; done += part) {
            part = span == 0 ? count : Math.min(count - done, span - (first + done) % span);
            array.read(
                    null,
                    Integer.divideUnsigned(instanceOf(first + done), array.divisor),
                    1,
                    rows,
                    at + done,
                    Varying.PITCH);
            for (int c = 0, row = at + done; c < array.kind.greatestSize; c++, row += Varying.PITCH) {
                Arrays.fill(rows, row, row + part, rows[row]);
            }
        }
    }

    @Override
    public void readNumbers(boolean ofInstances, int @Nullable [] elements, int first, int count, float[] out) {
        if (!ofInstances) {
            VertexSource.super.readNumbers(false, span == 0 ? elements : elementsOfRun, first, count, out);
        }
        for (int i = 0; ofInstances && i < count; i++) {
            out[i] = Float.intBitsToFloat(instanceOf(first + i));
        }
    }

    @Override
    public boolean readsElements() {
        return span == 0;
    }

    @Override
    public boolean suitsWorkers() {
        boolean suits = true;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            suits &= first(rest).data.suitsWorkers();
        }
        return suits;
    }
}
