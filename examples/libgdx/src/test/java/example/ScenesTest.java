package example;

import static org.texgl.junit.FrameAssertions.assertFrame;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.gdx.Libgdx;
import org.texgl.junit.WithGL;

@WithGL(width = 160, height = 120)
class ScenesTest {
    private static final Path PICTURES = Path.of("src/test/pictures");

    @BeforeAll
    static void bindLibgdx() {
        Libgdx.bind();
    }

    @Test
    void drawsASprite(GLContext gl) {
        Scenes.sprite();
        assertFrame(PICTURES.resolve("sprite.png"), gl);
    }

    @Test
    void drawsALabel(GLContext gl) {
        Scenes.label();
        assertFrame(PICTURES.resolve("label.png"), gl);
    }

    @Test
    void drawsALitModel(GLContext gl) {
        Scenes.model();
        assertFrame(PICTURES.resolve("model.png"), gl);
    }

    @Test
    void drawsThroughAFrameBuffer(GLContext gl) {
        Scenes.thumbnail();
        assertFrame(PICTURES.resolve("thumbnail.png"), gl);
    }
}
