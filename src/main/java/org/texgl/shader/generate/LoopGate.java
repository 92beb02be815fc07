package org.texgl.shader.generate;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.simd.Simd;

/** The gate of one generated loop. While it is shut, the loops of its single operations do its work, and until those are ready a scalar one does. */
public final class LoopGate extends Gate<RowLoop> {
    /** So many keep their classes, which take some kilobytes each. */
    private static final int MOST_GENERATED = 1024;

    private static final int LEAST_BOX_BYTES = 48;

    /** A thread allocates from a buffer that counts as used at once, and is no more than this part of the heap. */
    private static final int BUFFERS_IN_HEAP = 48;

    private static final int MOST_BUFFER_BYTES = 16 << 20;
    private static final Map<LoopBody, WeakReference<LoopGate>> BY_BODY = new WeakHashMap<>();
    private static final Queue<LoopGate> GENERATED = new ArrayDeque<>();

    /** These serve every shader. Each is used by many of a shader's loops, and so is compiled before them. */
    private static final @Nullable LoopGate[] OF_OPERATIONS = ofEachOperation();

    private final LoopBody body;
    private volatile boolean hasOperations;
    private volatile @Nullable RowLoop plain;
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

    /** The gate of a loop that does only this; null where vectors cannot. */
    @SuppressWarnings("EnumOrdinal")
    public static @Nullable LoopGate of(Op op) {
        return OF_OPERATIONS[op.ordinal()];
    }

    /** That loop, or null until it is ready. Its time counts for the longer loop that it is standing in for. */
    public static @Nullable RowLoop loopOf(Op op, Policy policy) {
        LoopGate gate = policy == Policy.SCALAR ? null : of(op);
        RowLoop open = gate == null ? null : gate.ifOpen();
        RowLoop loop = gate == null || open != null ? open : gate.kernels(policy);
        return loop instanceof Shut ? null : loop;
    }

    private static @Nullable LoopGate[] ofEachOperation() {
        Op[] ops = Op.values();
        @Nullable LoopGate[] gates = new LoopGate[ops.length];
        for (int i = 0; i < ops.length; i++) {
            gates[i] = ops[i].hasVectorForm() ? new LoopGate(LoopBody.of(ops[i])) : null;
        }
        return gates;
    }

    /** All contexts and programs share it, for as long as a shader has it or its class is kept. */
    static LoopGate sharedFor(LoopBody body) {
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

    /** The quickest loop that is ready; null where that is one for each operation in turn. */
    public @Nullable RowLoop quickest(Policy policy) {
        RowLoop loop = kernels(policy);
        return isVector(loop) ? loop : hasOperations ? null : whileCold();
    }

    @NotInlined
    private @Nullable RowLoop whileCold() {
        boolean areOpen = true;
        for (Op op : body.operations) {
            areOpen &= Objects.requireNonNull(of(op)).ifOpen() != null;
        }
        RowLoop known = plain;
        RowLoop loop = areOpen ? null : known != null ? known : new PlainLoopWriter(body).define();
        if (!Objects.equals(known, loop)) {
            plain = loop;
        }
        if (areOpen) {
            hasOperations = true;
        }
        return loop;
    }

    /** The loops of its operations come first, as they are quick to compile and serve every shader. */
    @Override
    protected void spend(long nanos) {
        if (hasOperations || isOfOneOperation()) {
            super.spend(nanos);
            return;
        }
        for (Op op : body.operations) {
            Objects.requireNonNull(of(op)).spend(nanos);
        }
    }

    @Override
    protected long urgency() {
        return isOfOneOperation() ? Long.MAX_VALUE : super.urgency();
    }

    private boolean isOfOneOperation() {
        return body.operations.length == 1 && equals(of(body.operations[0]));
    }

    /** Whether the JIT could not inline it whole, so that shorter loops must do its work. How long is too long depends on the JVM. */
    public boolean isTooLong() {
        return isTooLong;
    }

    @Override
    protected boolean giveWay() {
        isTooLong = !isOfOneOperation();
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
        return new VectorLoopWriter(body).define();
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
