package org.texgl.simd;

import org.jspecify.annotations.Nullable;

/** A gate between the scalar and the vector form of one interface of kernels. */
public abstract class KernelGate<K> extends Gate {
    private final Class<K> type;
    private final K scalar;
    private final String vectorClass;

    /** It has no state, so threads that each load one do no harm. */
    private @Nullable K vector;

    /** The vector form is loaded by name, as its module may be absent. */
    protected KernelGate(Class<K> type, K scalar, String vectorClass) {
        this.type = type;
        this.scalar = scalar;
        this.vectorClass = vectorClass;
    }

    public final K kernels(Policy policy) {
        return form(allows(policy));
    }

    public final K form(boolean isVector) {
        K chosen = isVector ? vector : scalar;
        return chosen != null ? chosen : load();
    }

    @NotInlined
    private K load() {
        K loaded = Simd.load(type, vectorClass);
        vector = loaded;
        return loaded;
    }
}
