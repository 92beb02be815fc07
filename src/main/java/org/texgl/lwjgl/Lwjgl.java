package org.texgl.lwjgl;

import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryUtil;
import org.texgl.GLContext;
import org.texgl.abi.EntryPoints;
import org.texgl.runtime.ClassPath;
import org.texgl.runtime.Daemons;

/** Has LWJGL 3 call texgl, with no window and no native OpenGL. */
public final class Lwjgl {
    static {
        ClassPath.read();
    }

    private static final FunctionProvider PROVIDER = name -> EntryPoints.lookup()
            .find(MemoryUtil.memASCII(name, name.remaining() - 1))
            .map(MemorySegment::address)
            .orElse(0L);
    /** By GL_VERSION, which decides all that is in them. */
    private static final Map<String, GLCapabilities> CAPABILITIES = new HashMap<>();

    private Lwjgl() {}

    /**
     * Binds this thread's LWJGL calls to its current {@link GLContext}, in place of {@code GL.createCapabilities()}. It needs
     * native access, as {@link EntryPoints} does. Any OpenGL library that LWJGL has loaded is let go of.
     *
     * @throws IllegalStateException if no context is current on this thread
     */
    public static synchronized void bind() {
        GLContext context = GLContext.current()
                .orElseThrow(
                        () -> new IllegalStateException("no GLContext is current on this thread; build one first"));
        if (CAPABILITIES.isEmpty()) {
            Daemons.start("texgl stubs", Lwjgl::makeStubs);
        }
        // LWJGL would otherwise look for the system's OpenGL as its class is initialized.
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        if (!PROVIDER.equals(GL.getFunctionProvider())) {
            GL.destroy();
            GL.create(PROVIDER);
            CAPABILITIES.clear();
        }
        GL.setCapabilities(CAPABILITIES.computeIfAbsent(
                context.glGetString(org.texgl.GL.GL_VERSION), _ -> UnboundThreads.serve(GL.createCapabilities())));
    }

    /** LWJGL is about to ask for them all, but first takes as long to load its own libraries. */
    private static void makeStubs() {
        try {
            for (Method method : org.texgl.GL.class.getMethods()) {
                var _ = EntryPoints.lookup().find(method.getName());
            }
        } catch (IllegalCallerException expected) {
            // Native access is denied, which the caller learns for itself.
        }
    }
}
