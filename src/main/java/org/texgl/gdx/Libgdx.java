package org.texgl.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import org.texgl.runtime.ClassPath;

/** Gives libGDX's headless back end an OpenGL. */
public final class Libgdx {
    static {
        ClassPath.read();
    }

    private Libgdx() {}

    /**
     * Has {@code Gdx.gl}, {@code Gdx.gl20} and {@code Gdx.gl30} draw in whichever {@link org.texgl.GLContext} is current on the calling thread, and
     * {@code Gdx.graphics} give that one's size. If there is no {@code Gdx.app} yet, it first starts a headless one that renders nothing.
     * A second call does no harm.
     */
    public static synchronized void bind() {
        if (Gdx.app == null) {
            HeadlessApplicationConfiguration configuration = new HeadlessApplicationConfiguration();
            configuration.updatesPerSecond = -1;
            Gdx.app = new HeadlessApplication(new ApplicationAdapter() {}, configuration);
        }
        if (!(Gdx.gl20 instanceof TexglGL)) {
            Gdx.gl30 = new TexglGL();
            Gdx.gl20 = Gdx.gl30;
        }
        Gdx.gl = Gdx.gl20;
        Gdx.graphics = new ContextGraphics(Gdx.graphics).laidOver(Graphics.class);
        Gdx.app = new DesktopApplication(Gdx.app).laidOver(Application.class);
    }
}
