package org.texgl.runtime;

/** JUnit, LWJGL and libGDX are often on the class path while texgl is a module, which cannot read that unless it asks. */
public final class ClassPath {
    private ClassPath() {}

    /** Call before any class of those libraries is linked to. */
    public static void read() {
        for (ClassLoader loader = ClassPath.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            ClassPath.class.getModule().addReads(loader.getUnnamedModule());
        }
    }
}
