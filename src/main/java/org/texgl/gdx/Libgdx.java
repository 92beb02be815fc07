package org.texgl.gdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import java.lang.reflect.Proxy;

/** Gives libGDX's headless back end an OpenGL. */
public final class Libgdx {
    private Libgdx() {}

    /**
     * Has {@code Gdx.gl} and {@code Gdx.gl20} draw in whichever {@link org.texgl.GLContext} is current on the calling thread, and
     * {@code Gdx.graphics} give that one's size. If there is no {@code Gdx.app} yet, it first starts a headless one that renders nothing.
     * A second call does no harm.
     */
    public static synchronized void bind() {
        if (Gdx.app == null) {
            HeadlessApplicationConfiguration configuration = new HeadlessApplicationConfiguration();
            configuration.updatesPerSecond = -1;
            Gdx.app = new HeadlessApplication(new ApplicationAdapter() {}, configuration);
        }
        if (!(Gdx.gl20 instanceof TexglGL20)) {
            Gdx.gl20 = new TexglGL20();
        }
        Gdx.gl = Gdx.gl20;
        if (!(Proxy.isProxyClass(Gdx.graphics.getClass())
                && Proxy.getInvocationHandler(Gdx.graphics) instanceof ContextGraphics)) {
            Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                    Graphics.class.getClassLoader(),
                    new Class<?>[] {Graphics.class},
                    new ContextGraphics(Gdx.graphics));
        }
    }
}
