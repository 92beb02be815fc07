package org.texgl.gdx;

import static org.texgl.gdx.Bindings.gl;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.glutils.GLVersion;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;

/** Answers what libGDX asks about the screen from the current context, and leaves the rest to the back end's own Graphics. */
record ContextGraphics(Graphics headless) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        return switch (method.getName()) {
            case "getWidth", "getBackBufferWidth" -> gl().width();
            case "getHeight", "getBackBufferHeight" -> gl().height();
            case "getBackBufferScale", "getDensity" -> 1f;
            case "getGL20" -> Gdx.gl20;
            case "setGL20" -> setGL20(Objects.requireNonNull(arguments)[0]);
            case "getGLVersion" ->
                new GLVersion(
                        Application.ApplicationType.Desktop,
                        gl().glGetString(GL.GL_VERSION),
                        gl().glGetString(GL.GL_VENDOR),
                        gl().glGetString(GL.GL_RENDERER));
            case "getBufferFormat" ->
                new Graphics.BufferFormat(
                        integer(GL.GL_RED_BITS),
                        integer(GL.GL_GREEN_BITS),
                        integer(GL.GL_BLUE_BITS),
                        integer(GL.GL_ALPHA_BITS),
                        integer(GL.GL_DEPTH_BITS),
                        integer(GL.GL_STENCIL_BITS),
                        integer(GL.GL_SAMPLES),
                        false);
            case "supportsExtension" ->
                IntStream.range(0, integer(GL.GL_NUM_EXTENSIONS))
                        .anyMatch(i ->
                                Objects.requireNonNull(arguments)[0].equals(gl().glGetStringi(GL.GL_EXTENSIONS, i)));
            default -> passOn(method, arguments);
        };
    }

    /** GLProfiler puts its own in between. */
    private static @Nullable Object setGL20(Object gl20) {
        Gdx.gl20 = (com.badlogic.gdx.graphics.GL20) gl20;
        Gdx.gl = Gdx.gl20;
        return null;
    }

    private static int integer(int pname) {
        int[] value = {0};
        gl().glGetIntegerv(pname, value);
        return value[0];
    }

    private @Nullable Object passOn(Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(headless, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
