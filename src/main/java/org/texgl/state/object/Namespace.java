package org.texgl.state.object;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.runtime.HeapShare;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.IntMap;

/** The objects of one kind, by name. Contexts on several threads may share it. */
public abstract class Namespace<T extends GlObject> {
    /** One call reserves no more, so that a wild count fails quickly. */
    private static final int MOST_AT_ONCE = 1 << 20;

    /** Roughly what an object with its label takes. */
    private static final long OBJECT_BYTES = 512;

    private final HeapShare.Claim claim = new HeapShare.Claim();
    private final IntMap<T> objects = new IntMap<>();
    private int next = 1;
    private int users = 1;

    /** Changes with any object, to tell the other contexts. Programs order such changes themselves, so it is plain. */
    public int version;

    public abstract T create(int name);

    public final synchronized @Nullable T get(int name) {
        return objects.get(name);
    }

    public final boolean exists(int name) {
        T object = get(name);
        return object != null && object.exists;
    }

    /** The object of a name that was generated, or with {@code takesAnyName} of any, with a reference to release. */
    public final synchronized T acquire(int name, boolean takesAnyName, String generator) {
        if (!takesAnyName && objects.get(name) == null) {
            throw GlError.invalidOperation("the name is {}; it must come from {}", name, generator);
        }
        return acquire(name);
    }

    /** The object, made if need be, with a reference that the caller must release. */
    public final synchronized T acquire(int name) {
        T object = objects.get(name);
        if (object == null) {
            claim.set((objects.size() + 1) * OBJECT_BYTES);
            object = create(name);
            objects.put(name, object);
        }
        object.retain();
        return object;
    }

    /** Returns the first name; the others follow it. */
    public final int generate(int count, Pointer out) {
        checkCount("n", count);
        out.requireWritable(4L * count);
        int first = reserve(count);
        for (int i = 0; i < count; i++) {
            out.putInt(4L * i, first + i);
        }
        return first;
    }

    public static void checkCount(String argument, int count) {
        GlError.requireNotNegative(argument, count);
        if (count > MOST_AT_ONCE) {
            throw new GlError(
                    GL_OUT_OF_MEMORY, "{} is {}; one call makes at most {} names", argument, count, MOST_AT_ONCE);
        }
    }

    /** Makes objects with consecutive names, and returns the first. */
    public final synchronized int reserve(int count) {
        claim.set((objects.size() + (long) count) * OBJECT_BYTES);
        int first = next;
        for (int free = 0; free < count; next++) {
            free++;
            if (next == 0 || objects.get(next) != null) {
                first = next + 1;
                free = 0;
            }
        }
        try {
            for (int i = 0; i < count; i++) {
                objects.put(first + i, create(first + i));
            }
        } catch (OutOfMemoryError e) {
            for (int i = 0; i < count; i++) {
                objects.remove(first + i);
            }
            throw e;
        }
        return first;
    }

    /** Makes one object of the caller's own kind, and returns its name. */
    public final synchronized int add(IntFunction<T> maker) {
        int name = reserve(1);
        objects.put(name, maker.apply(name));
        return name;
    }

    public static void checkNames(int count, Pointer names) {
        GlError.requireNotNegative("n", count);
        names.require(4L * count);
    }

    public final synchronized void delete(T object) {
        if (!object.deleted) {
            object.deleted = true;
            objects.remove(object.name);
            object.release();
            claim.set(objects.size() * OBJECT_BYTES);
            objects.shrinkIfSparse();
        }
    }

    public final synchronized List<T> all() {
        return objects.values();
    }

    public final synchronized int size() {
        return objects.size();
    }

    final synchronized void addUser() {
        if (users == 0) {
            throw new IllegalStateException("the context to share with is closed");
        }
        users++;
    }

    /** The last one deletes the objects. */
    final synchronized void removeUser() {
        if (--users == 0) {
            for (T object : all()) {
                delete(object);
            }
        }
    }

    synchronized boolean hasSeveralUsers() {
        return users > 1;
    }
}
