package org.texgl.runtime;

import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Whose calls a thread is serving: this process's own or, in a renderer, those of another process. */
public final class Program {
    static final Program OWN = new Program(new Settings(null), false);

    private static final int MOST_WARNINGS = 256;
    private static final ThreadLocal<@Nullable Link> LINK = new ThreadLocal<>();

    public final Settings settings;
    public final Budget budget;
    private final AtomicBoolean hasComplained = new AtomicBoolean();
    private final AtomicBoolean hasRunOut = new AtomicBoolean();
    private volatile boolean isGone;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

    /** It has neighbours if other programs may use the same JVM. */
    public Program(Settings settings, boolean hasNeighbours) {
        this.settings = settings;
        budget = new Budget(settings.memoryBytes, hasNeighbours);
    }

    /** From now on, this thread serves the program at the other end. */
    public static void serve(Link link) {
        LINK.set(link);
    }

    /** Null unless the thread serves another process. */
    public static @Nullable Link link() {
        return LINK.get();
    }

    /** For an address or an image that came by a link. */
    public static Link requireLink() {
        return Objects.requireNonNull(link());
    }

    public static Program current() {
        Link link = link();
        return link == null ? OWN : link.program();
    }

    /** Writes a line to the current program's standard error. */
    public static void print(String text) {
        Link link = link();
        if (link == null) {
            System.err.println("texgl: " + text);
        } else {
            link.print("texgl: " + text + "\n");
        }
    }

    /** Under TEXGL_DEBUG=1, the first call says that texgl is in use. The C libraries say so themselves. */
    public void announceToJava() {
        if (settings.prints && !hasComplained.get()) {
            print("version "
                    + Objects.requireNonNullElse(
                            Program.class.getPackage().getImplementationVersion(),
                            Program.class.getModule().isNamed()
                                    ? Program.class
                                            .getModule()
                                            .getDescriptor()
                                            .rawVersion()
                                            .orElse("unknown")
                                    : "unknown")
                    + " is in use, through its Java API");
        }
    }

    /** Prints what is wrong with the settings, the first time. */
    public void complainOnce() {
        if (!hasComplained.getAndSet(true)) {
            for (String complaint : settings.complaints) {
                print(complaint);
            }
        }
    }

    /** For any thread. One that serves the program prints it later, in {@link #printWarnings}, as only that can reach its standard error. */
    public void warnOnce(String text) {
        if (warned.size() < MOST_WARNINGS && warned.add(text)) {
            warnings.add(text);
        }
    }

    public void printWarnings() {
        for (String text = warnings.poll(); text != null; text = warnings.poll()) {
            print(text);
        }
    }

    /** Notes that it was refused memory, and returns whether that is the first time. */
    public boolean runsOutFirst() {
        return !hasRunOut.getAndSet(true);
    }

    /** How many workers may help it. */
    public int helpers() {
        return Math.min(settings.threads - 1, Crowding.helpers());
    }

    public void end() {
        isGone = true;
    }

    public boolean isGone() {
        return isGone;
    }

    /** One call can ask for hours of work, which must not outlive whoever asked. */
    public void requirePresent() {
        if (isGone) {
            throw new IllegalStateException("the program has ended");
        }
    }
}
