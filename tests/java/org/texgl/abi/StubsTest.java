package org.texgl.abi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.GlFixture;
import org.texgl.abi.bindings.TexEnvfvProc;
import org.texgl.abi.bindings.TexParameteriProc;

/** The upcall stubs. An exception that left one would end the test's JVM. */
class StubsTest extends GlFixture {
    private final Calls stubs = new Calls(EntryPoints.lookup());

    private static Object zero(MemoryLayout layout) {
        Class<?> type = ((ValueLayout) layout).carrier();
        return type == MemorySegment.class ? MemorySegment.NULL : Calls.invoke(MethodHandles.zero(type));
    }

    @Test
    void everyEntryPointHasAStubThatSurvivesZerosAndNulls() {
        List<String> names =
                Signatures.TABLE.lines().map(line -> line.split(" ", -1)[0]).toList();
        assertTrue(names.size() > 450);
        for (String name : names) {
            stubs.call(
                    name,
                    Signature.of(name).descriptor().argumentLayouts().stream()
                            .map(StubsTest::zero)
                            .toArray());
            gl.glEnd();
            gl.glGetError();
        }
        assertEquals(Optional.empty(), EntryPoints.lookup().find("glDispatchCompute"));
    }

    @Test
    void narrowArgumentsAndResultsKeepTheirValues() {
        stubs.call("glColor4ub", (byte) 255, (byte) 0, (byte) 51, (byte) 0);
        assertArrayEquals(new float[] {1, 0, 0.2f, 0}, floats(GL_CURRENT_COLOR, 4));
        stubs.call("glDepthMask", (byte) 2);
        assertEquals(1, integer(GL_DEPTH_WRITEMASK));
        assertEquals((byte) 1, stubs.call("glIsEnabled", GL_DITHER));
        assertEquals("texgl", ((MemorySegment) stubs.call("glGetString", GL_VENDOR)).getString(0));
    }

    @Test
    void aNullPointerIsAnError() {
        assertError(
                GL_INVALID_VALUE,
                () -> TexEnvfvProc.invoke(
                        stubs.address("glTexEnvfv"), GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, MemorySegment.NULL));
    }

    @Test
    void withNoContextAStubDoesNothing() {
        gl.release();
        TexParameteriProc.invoke(stubs.address("glTexParameteri"), GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        assertEquals(0, stubs.call("glGenLists", 1));
        assertEquals(GL_REPEAT, parameter(GL_TEXTURE_WRAP_S));
    }

    @Test
    void anExceptionInAListenerStaysInside() {
        try (GLContext throwing = GLContext.builder()
                .debugListener(_ -> {
                    throw new IllegalStateException("thrown by the test, to be printed");
                })
                .build()) {
            stubs.call("glEnable", 0);
            assertEquals(GL_INVALID_ENUM, throwing.glGetError());
        }
    }
}
