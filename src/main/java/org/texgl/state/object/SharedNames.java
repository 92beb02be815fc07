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
    public boolean canJoin(SharedNames<?> other) {
        return names.equals(other.names) || names.size() == 0;
    }

    /** The other holds objects of the same kind. */
    @SuppressWarnings("unchecked")
    public void join(SharedNames<?> other) {
        other.names.addUser();
        leave();
        names = (Namespace<T>) other.names;
    }

    public boolean isShared() {
        return names.hasSeveralUsers();
    }

    public void leave() {
        names.removeUser();
    }
}
