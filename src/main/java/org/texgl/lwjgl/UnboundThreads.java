package org.texgl.lwjgl;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.jni.JNINativeInterface;

/**
 * On a thread that has no capabilities, each of LWJGL's calls aborts the JVM. It finds its functions in a table, whose address is in a
 * reserved slot of JNI's own, and all such threads share one. With our stubs in that, they reach their current context, if they have one.
 */
final class UnboundThreads {
    private static final int GET_ENV = 6;
    private static final int RESERVED_SLOT = 3;

    /** What a table has for a missing function. */
    private static long abort;

    private UnboundThreads() {}

    /** Returns the capabilities, and leaves the thread with none. */
    static GLCapabilities serve(GLCapabilities capabilities) {
        PointerBuffer own = capabilities.getAddressBuffer();
        GL.setCapabilities(capabilities);
        boolean isUnderstood = tableOfThread() == own.address();
        GL.setCapabilities(null);
        if (isUnderstood && tableOfThread() != 0) {
            PointerBuffer shared = PointerBuffer.create(tableOfThread(), own.capacity());
            abort = abort != 0 ? abort : shared.get(0);
            for (int i = 0; i < own.capacity(); i++) {
                shared.put(i, own.get(i) == abort ? shared.get(i) : own.get(i));
            }
        }
        return capabilities;
    }

    private static long tableOfThread() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer pointer = stack.mallocPointer(1);
            JNINativeInterface.GetJavaVM(pointer);
            long vm = pointer.get(0);
            JNI.invokePPI(vm, pointer.address(), JNINativeInterface.JNI_VERSION_1_8, slotOf(vm, GET_ENV));
            return slotOf(pointer.get(0), RESERVED_SLOT);
        }
    }

    /** A JavaVM and a JNIEnv each begin with the address of their functions. */
    private static long slotOf(long owner, int slot) {
        return MemoryUtil.memGetAddress(MemoryUtil.memGetAddress(owner) + (long) slot * Long.BYTES);
    }
}
