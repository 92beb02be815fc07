import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.lwjgl.LwjglGL;
import com.jme3.renderer.lwjgl.LwjglGLExt;
import com.jme3.renderer.lwjgl.LwjglGLFboGL3;
import com.jme3.renderer.opengl.GLRenderer;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Torus;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.system.NanoTimer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.texgl.GLContext;
import org.texgl.lwjgl.Lwjgl;

/** Draws a lit torus and its shadow with jMonkeyEngine. Arguments: texgl or mesa, and a PPM file. */
final class MonkeyScene {
    private static final int SIDE = 256;

    private MonkeyScene() {}

    public static void main(String[] args) throws IOException {
        if (args[0].equals("texgl")) {
            GLContext.builder().size(SIDE, SIDE).build().makeCurrent();
            Lwjgl.bind();
        } else {
            GLFW.glfwInit();
            GLFW.glfwMakeContextCurrent(GLFW.glfwCreateWindow(SIDE, SIDE, "", 0, 0));
            GL.createCapabilities();
        }
        System.out.println(GL11.glGetString(GL11.GL_RENDERER));
        draw();
        ByteBuffer pixels = ByteBuffer.allocateDirect(3 * SIDE * SIDE);
        GL11.glReadPixels(0, 0, SIDE, SIDE, GL11.GL_RGB, GL11.GL_UNSIGNED_BYTE, pixels);
        byte[] bytes = new byte[pixels.remaining()];
        pixels.get(bytes);
        try (OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
            out.write(("P6 " + SIDE + " " + SIDE + " 255\n").getBytes(StandardCharsets.US_ASCII));
            out.write(bytes);
        }
        System.exit(GL11.glGetError() == GL11.GL_NO_ERROR ? 0 : 1);
    }

    private static void draw() {
        GLRenderer renderer = new GLRenderer(new LwjglGL(), new LwjglGLExt(), new LwjglGLFboGL3());
        renderer.initialize();
        RenderManager manager = new RenderManager(renderer);
        manager.setTimer(new NanoTimer());
        AssetManager assets = new DesktopAssetManager(MonkeyScene.class.getResource("/com/jme3/asset/General.cfg"));

        DirectionalLight sun = new DirectionalLight(new Vector3f(-1, -2, -1).normalize());
        Node root = new Node();
        root.addLight(sun);
        root.addLight(new AmbientLight(ColorRGBA.DarkGray));
        root.attachChild(solid(assets, new Torus(40, 20, 0.4f, 1), ColorRGBA.Orange));
        root.attachChild(solid(assets, new Box(3, 0.1f, 3), ColorRGBA.Cyan).move(0, -1.6f, 0));
        root.setShadowMode(com.jme3.renderer.queue.RenderQueue.ShadowMode.CastAndReceive);
        root.updateGeometricState();

        Camera camera = new Camera(SIDE, SIDE);
        camera.setFrustumPerspective(45, 1, 1, 20);
        camera.setLocation(new Vector3f(3, 3, 6));
        camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
        ViewPort view = manager.createMainView("main", camera);
        view.setClearFlags(true, true, true);
        view.attachScene(root);
        DirectionalLightShadowRenderer shadows = new DirectionalLightShadowRenderer(assets, 1024, 1);
        shadows.setLight(sun);
        view.addProcessor(shadows);
        manager.render(0, true);
    }

    private static Geometry solid(AssetManager assets, Mesh mesh, ColorRGBA color) {
        Material material = new Material(assets, "Common/MatDefs/Light/Lighting.j3md");
        material.setBoolean("UseMaterialColors", true);
        material.setColor("Diffuse", color);
        material.setColor("Ambient", color);
        material.setColor("Specular", ColorRGBA.White);
        material.setFloat("Shininess", 32);
        Geometry geometry = new Geometry("", mesh);
        geometry.setMaterial(material);
        return geometry;
    }
}
