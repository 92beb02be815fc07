import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import example.Scenes;
import java.util.Map;
import java.util.zip.Deflater;

/** Draws the example's scenes in a window on the system's OpenGL, and saves them in the directory that is given. */
final class LibgdxOnMesa extends ApplicationAdapter {
    private final String directory;

    private LibgdxOnMesa(String directory) {
        this.directory = directory;
    }

    public static void main(String[] args) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setWindowedMode(160, 120);
        configuration.disableAudio(true);
        new Lwjgl3Application(new LibgdxOnMesa(args[0]), configuration).exit();
    }

    @Override
    public void render() {
        System.out.println(Gdx.gl.glGetString(GL20.GL_RENDERER));
        Map.<String, Runnable>of(
                        "sprite",
                        Scenes::sprite,
                        "label",
                        Scenes::label,
                        "model",
                        Scenes::model,
                        "thumbnail",
                        Scenes::thumbnail)
                .forEach((name, scene) -> {
                    scene.run();
                    PixmapIO.writePNG(
                            Gdx.files.absolute(directory + "/" + name + ".png"),
                            Pixmap.createFromFrameBuffer(0, 0, 160, 120),
                            Deflater.DEFAULT_COMPRESSION,
                            true);
                });
        Gdx.app.exit();
    }
}
