package org.texgl.simd;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Finds out whether this JVM can run the vector kernels, and loads them by name if so. */
public final class Simd {
    /** Lets the tests run every width on one machine; the JVM emulates those that the processor lacks. */
    static final int FORCED_BITS = Integer.getInteger("texgl.internal.vectorBits", 0);

    private static final String MODULE = "jdk.incubator.vector";
    private static final int LEAST_BITS = 128;

    private static final AtomicInteger SLOW_KERNELS = new AtomicInteger();
    private static volatile boolean anyFaster;
    private static volatile boolean anySlower;

    private Simd() {}

    /** Probed on first use, which is usually on the warm-up thread. */
    private static final class Probe {
        static final @Nullable String OBSTACLE = findObstacle();

        private Probe() {}
    }

    /** Why the vector kernels cannot be used, or null. */
    public static @Nullable String obstacle() {
        return Probe.OBSTACLE == null && anySlower && !anyFaster
                ? "this JVM does not compile the Vector API to vector instructions"
                : Probe.OBSTACLE;
    }

    static void recordTrial(boolean faster) {
        if (faster) {
            anyFaster = true;
        } else {
            anySlower = true;
        }
    }

    static void countSlowKernels(int change) {
        SLOW_KERNELS.addAndGet(change);
    }

    /** How many gates stay shut, though the JIT has had time for their kernels. */
    static int slowKernels() {
        return SLOW_KERNELS.get();
    }

    public static int bits() {
        return load(IntSupplier.class, "org.texgl.simd.Lanes$Width").getAsInt();
    }

    /** A new VectorX for a ScalarX. It is loaded by name, as its module may be absent. */
    @SuppressWarnings("unchecked") // Callers give it the type that the two have in common.
    public static <T> T vectorFormOf(T scalar) {
        return (T) load(Object.class, scalar.getClass().getName().replace(".Scalar", ".Vector"));
    }

    private static <T> T load(Class<T> type, String name) {
        try {
            return Class.forName(name).asSubclass(type).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load " + name, e);
        }
    }

    private static @Nullable String findObstacle() {
        String info = System.getProperty("java.vm.info", "");
        if (info.contains("interpreted")
                || info.contains("emulated-client")
                || System.getProperty("java.vm.name", "").contains("Client")) {
            return "the C2 compiler is off; remove -Xint and -XX:TieredStopAtLevel";
        }
        if (!isOnBootPath()) {
            Module module = ModuleLayer.boot().findModule(MODULE).orElseGet(Simd::loadModuleLate);
            if (module == null) {
                return "the vector module is absent; run a full JDK with --add-modules " + MODULE;
            }
            Simd.class.getModule().addReads(module);
        }
        try {
            return bits() < LEAST_BITS ? "the processor's vectors are narrower than " + LEAST_BITS + " bits" : null;
        } catch (LinkageError e) {
            return "the vector kernels do not load on this JVM: " + e;
        }
    }

    /**
     * The C shims open this door, and do not name the module at start-up: that would print the incubator notice on the
     * host's standard error and disable the JVM's start-up archive.
     */
    private static @Nullable Module loadModuleLate() {
        if (!Object.class.getModule().isExported("jdk.internal.module", Simd.class.getModule())) {
            return null;
        }
        try {
            return (Module) Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    /** Beside a start-up cache, which cannot hold an incubating module, its classes are on the boot class path. */
    private static boolean isOnBootPath() {
        try {
            return !Class.forName(MODULE + ".Vector", false, null).getModule().isNamed();
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
