package org.texgl.shader.generate;

import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.Simd;

/** The gate of one generated loop. While it is shut, the interpreter does that work itself. */
public final class LoopGate extends Gate<RowLoop> {
    /** So many keep their classes, which take some kilobytes each. */
    private static final int MOST_GENERATED = 1024;

    private static final int LEAST_BOX_BYTES = 48;

    /** A thread allocates from a buffer that counts as used at once, and is no more than this part of the heap. */
    private static final int BUFFERS_IN_HEAP = 48;

    private static final int MOST_BUFFER_BYTES = 16 << 20;
    private static final Map<LoopBody, WeakReference<LoopGate>> BY_BODY = new WeakHashMap<>();
    private static final Queue<LoopGate> GENERATED = new ArrayDeque<>();

    private final LoopBody body;
    private volatile boolean isTooLong;

    private LoopGate(LoopBody body) {
        super(Shut.LOOP);
        this.body = body;
    }

    private enum Shut implements RowLoop {
        LOOP;

        @Override
        public void run(float[][] rows, int[] places, float[] table, int count) {}
    }

    /** By operation, the gate of a loop that does only that; null where vectors cannot. */
    public static @Nullable LoopGate[] ofEachOperation() {
        Op[] ops = Op.values();
        @Nullable LoopGate[] gates = new LoopGate[ops.length];
        for (int i = 0; i < ops.length; i++) {
            gates[i] = ops[i].hasVectorForm() ? new LoopGate(LoopBody.of(ops[i])) : null;
        }
        return gates;
    }

    /** All contexts and programs share it, for as long as a shader has it or its class is kept. */
    static LoopGate of(LoopBody body) {
        synchronized (BY_BODY) {
            WeakReference<LoopGate> known = BY_BODY.get(body);
            LoopGate gate = known == null ? null : known.get();
            if (gate == null) {
                gate = new LoopGate(body);
                BY_BODY.remove(body);
                BY_BODY.put(body, new WeakReference<>(gate));
            }
            return gate;
        }
    }

    /** Whether the JIT could not inline it whole, so that shorter loops must do its work. How long is too long depends on the JVM. */
    public boolean isTooLong() {
        return isTooLong;
    }

    @Override
    protected boolean giveWay() {
        isTooLong = body.operations() > 1;
        return isTooLong;
    }

    /** The oldest class goes. If its loop is still in steady use, it is made again. */
    @Override
    protected RowLoop newVector() {
        synchronized (GENERATED) {
            GENERATED.add(this);
            if (GENERATED.size() > MOST_GENERATED) {
                GENERATED.remove().forget();
            }
        }
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(LoopWriter.write(body), true)
                    .lookupClass();
            return (RowLoop) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a generated loop", e);
        }
    }

    @Override
    protected Trial<RowLoop> newTrial() {
        float[][] rows = {new float[Block.ROOM]};
        int[] places = new int[body.size()];
        float[] table = {1};

        return new Trial<>() {
            @Override
            public void run(RowLoop loop, int count) {
                loop.run(rows, places, table, count);
            }
        };
    }

    /** Only a loop that C2 has compiled, and inlined whole, allocates nothing. Cold code gives itself away by its slowness first. */
    @Override
    protected boolean keepsUp(Trial<RowLoop> trial, RowLoop loop) {
        int lanes = Simd.bits() / Integer.SIZE;
        if (fastest(trial, loop, 2 * lanes, 3) > 500 + 20L * body.size()) {
            return false;
        }
        Runtime heap = Runtime.getRuntime();
        long turns = Math.min(heap.totalMemory() / BUFFERS_IN_HEAP, MOST_BUFFER_BYTES) / LEAST_BOX_BYTES;
        long free = heap.freeMemory();
        for (long done = 0; done < turns; done += Block.SIZE / lanes) {
            trial.run(loop, Block.SIZE);
            if (done % Block.SIZE == 0 && heap.freeMemory() != free) {
                return false;
            }
        }
        return heap.freeMemory() == free;
    }
}
