package org.texgl.state.object;

/** A context's hold on a {@link Namespace} that a group of contexts may share. */
public final class SharedNames<T extends GlObject> {
    private Namespace<T> names;

    public SharedNames(Namespace<T> own) {
        names = own;
    }

    public Namespace<T> get() {
        return names;
    }

    /** Whether joining the other's would lose no object. */
    public boolean canJoin(SharedNames<T> other) {
        return names.equals(other.names) || names.size() == 0;
    }

    public void join(SharedNames<T> other) {
        other.names.addUser();
        leave();
        names = other.names;
    }

    public void leave() {
        names.removeUser();
    }
}
