package example;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;

/** Ordinary libGDX drawing, which knows nothing of texgl. */
public final class Scenes {
    private Scenes() {}

    public static void sprite() {
        Pixmap pixmap = new Pixmap(32, 32, Pixmap.Format.RGBA8888);
        pixmap.setColor(Color.GOLD);
        pixmap.fillCircle(16, 16, 14);
        pixmap.setColor(Color.FIREBRICK);
        pixmap.fillRectangle(13, 4, 6, 14);
        Texture texture = new Texture(pixmap, true);
        texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
        Sprite sprite = new Sprite(texture);
        sprite.setCenter(Gdx.graphics.getWidth() / 2f, Gdx.graphics.getHeight() / 2f);
        sprite.setScale(3);
        sprite.setRotation(30);

        ScreenUtils.clear(Color.NAVY);
        SpriteBatch batch = new SpriteBatch();
        batch.begin();
        sprite.draw(batch);
        batch.end();
        batch.dispose();
        texture.dispose();
        pixmap.dispose();
    }

    public static void label() {
        BitmapFont font = new BitmapFont();
        Label label = new Label("Score: 1200\nLives: 3", new Label.LabelStyle(font, Color.WHITE));
        label.setPosition(20, 40);
        Stage stage = new Stage(new ScreenViewport());
        stage.addActor(label);

        ScreenUtils.clear(Color.FOREST);
        stage.draw();
        stage.dispose();
        font.dispose();
    }

    public static void model() {
        PerspectiveCamera camera = new PerspectiveCamera(40, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
        camera.position.set(3, 3, 4);
        camera.lookAt(0, 0, 0);
        camera.update();
        Environment lights = new Environment().add(new DirectionalLight().set(0.9f, 0.9f, 0.8f, -1, -0.7f, -0.3f));
        lights.set(ColorAttribute.createAmbientLight(0.2f, 0.2f, 0.3f, 1));
        Model model = new ModelBuilder()
                .createCone(
                        2.5f,
                        2.5f,
                        2.5f,
                        24,
                        new Material(ColorAttribute.createDiffuse(Color.CORAL)),
                        Usage.Position | Usage.Normal);

        ScreenUtils.clear(Color.SLATE, true);
        ModelBatch batch = new ModelBatch();
        batch.begin(camera);
        batch.render(new ModelInstance(model), lights);
        batch.end();
        batch.dispose();
        model.dispose();
    }

    /** The model, drawn in a texture and then shown at half its size. */
    public static void thumbnail() {
        int width = Gdx.graphics.getWidth();
        int height = Gdx.graphics.getHeight();
        FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, width, height, true);
        buffer.begin();
        model();
        buffer.end();

        ScreenUtils.clear(Color.BLACK);
        SpriteBatch batch = new SpriteBatch();
        batch.begin();
        batch.draw(buffer.getColorBufferTexture(), width / 4f, height / 4f, width / 2f, height / 2f, 0, 0, 1, 1);
        batch.end();
        batch.dispose();
        buffer.dispose();
    }
}
