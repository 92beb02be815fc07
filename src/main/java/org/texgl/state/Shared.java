package org.texgl.state;

/** The objects that a group of contexts share. */
final class Shared {
    final Namespace<Texture> textures = new Namespace<>() {
        @Override
        Texture create(int name) {
            return new Texture(name);
        }
    };
    final Namespace<Buffer> buffers = new Namespace<>() {
        @Override
        Buffer create(int name) {
            return new Buffer(name);
        }
    };
    final Namespace<DisplayList> lists = new Namespace<>() {
        @Override
        DisplayList create(int name) {
            return new DisplayList(name);
        }
    };
    /** Changes with any texture, to tell the other contexts. Programs order such changes themselves, so it is plain. */
    int textureVersion;

    private int contexts = 1;

    synchronized Shared join() {
        if (contexts == 0) {
            throw new IllegalStateException("the context to share with is closed");
        }
        contexts++;
        return this;
    }

    synchronized void leave() {
        if (--contexts == 0) {
            textures.deleteAll();
            buffers.deleteAll();
            lists.deleteAll();
        }
    }

    boolean hasObjects() {
        return textures.size() + buffers.size() + lists.size() > 0;
    }
}
