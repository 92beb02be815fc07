package org.texgl.gdx;

import static org.texgl.gdx.Bindings.gl;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.glutils.GLVersion;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;

/** Answers what libGDX asks about the screen from the current context. */
final class ContextGraphics extends Overrides {
    /** At this many pixels to an inch, libGDX's density is 1. */
    private static final float PIXELS_PER_INCH = 160;

    private static final float CENTIMETRES_PER_INCH = 2.54f;
    private static final Graphics.Monitor MONITOR = new Graphics.Monitor(0, 0, "texgl") {};

    ContextGraphics(Graphics headless) {
        super(headless);
    }

    private static Graphics.DisplayMode mode() {
        return new Graphics.DisplayMode(gl().width(), gl().height(), 60, 32) {};
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        return switch (method.getName()) {
            case "getWidth", "getBackBufferWidth" -> gl().width();
            case "getHeight", "getBackBufferHeight" -> gl().height();
            case "getBackBufferScale", "getDensity" -> 1f;
            case "getPpiX", "getPpiY" -> PIXELS_PER_INCH;
            case "getPpcX", "getPpcY" -> PIXELS_PER_INCH / CENTIMETRES_PER_INCH;
            case "getDisplayMode" -> mode();
            case "getDisplayModes" -> new Graphics.DisplayMode[] {mode()};
            case "getMonitor", "getPrimaryMonitor" -> MONITOR;
            case "getMonitors" -> new Graphics.Monitor[] {MONITOR};
            case "newCursor" -> (com.badlogic.gdx.graphics.Cursor) () -> {};
            case "getGL20" -> Gdx.gl20;
            case "getGL30" -> Gdx.gl30;
            case "isGL30Available" -> Gdx.gl30 != null;
            case "setGL20", "setGL30" -> setGL(Objects.requireNonNull(arguments)[0]);
            case "getGLVersion" ->
                new GLVersion(
                        // libGDX reads the version of OpenGL ES only for such a type.
                        String.valueOf(gl().glGetString(GL.GL_VERSION)).startsWith("OpenGL ES")
                                ? Application.ApplicationType.Android
                                : Application.ApplicationType.Desktop,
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
            default -> passOn(proxy, method, arguments);
        };
    }

    /** GLProfiler puts its own in between. */
    private static @Nullable Object setGL(Object gl) {
        Gdx.gl20 = (com.badlogic.gdx.graphics.GL20) gl;
        Gdx.gl30 = gl instanceof com.badlogic.gdx.graphics.GL30 later ? later : null;
        Gdx.gl = Gdx.gl20;
        return null;
    }

    private static int integer(int pname) {
        int[] value = {0};
        gl().glGetIntegerv(pname, value);
        return value[0];
    }
}
