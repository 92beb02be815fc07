package org.texgl.state.pipeline;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.assembly.GeometryStage;
import org.texgl.assembly.ImmediateVertices;
import org.texgl.assembly.Layers;
import org.texgl.assembly.PrimitiveMode;
import org.texgl.assembly.PrimitiveState;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.glsl.tree.Stage;
import org.texgl.raster.RectangleSetup;
import org.texgl.raster.Scene;
import org.texgl.shader.run.BoundShader;
import org.texgl.shader.run.Watchdog;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.transform.Attributes;
import org.texgl.transform.Vertex;
import org.texgl.transform.VertexState;

/** The pipeline that the state families configure, and the framebuffers that it draws in and reads. */
public final class Pipeline implements Layers {

    public final Scene scene;

    public final RectangleSetup rectangles;
    public final GeometryStage geometry;
    public final VertexState vertexState;
    public final Watchdog watchdog = new Watchdog();
    public final PrimitiveState primitiveState;
    public final ImmediateVertices immediate;

    /** The current values, which the next vertex takes. */
    public final Attributes current;

    /** The window system's framebuffers. With no surface they have no pixels. */
    public Framebuffer window;

    public Framebuffer readWindow;

    public boolean hasSurface;

    private final Framebuffer nothing;
    private @Nullable TargetSource targets;

    /** Whether {@link #flush} is called before another context comes to share the textures. */
    public boolean isFlushedWhenShared;

    /** GL_RENDER, GL_SELECT or GL_FEEDBACK. */
    public int renderMode = GL_RENDER;

    private final Families families;
    private final Dispatcher dispatcher;
    private @Nullable TextureSource textures;
    private @Nullable ShaderSource shaders;
    private boolean wasBound;
    private boolean frontChanged;
    private boolean geometryIsReady;
    private int seenWidth;
    private int seenHeight;

    public Pipeline(Families families, Dispatcher dispatcher, FramebufferFormat format, Policy policy) {
        this.families = families;
        this.dispatcher = dispatcher;
        nothing = new Framebuffer(format);
        window = nothing;
        readWindow = nothing;
        scene = new Scene(nothing);
        scene.state.policy = policy;

        rectangles = new RectangleSetup(scene);
        geometry = new GeometryStage(scene, this);
        vertexState = geometry.vertexState;
        vertexState.shader.watchBy(watchdog);
        vertexState.geometryShader.watchBy(watchdog);
        scene.state.shader.watchBy(watchdog);
        primitiveState = geometry.primitiveState;
        current = geometry.current;
        immediate = new ImmediateVertices(geometry);
    }

    public void connect(TextureSource textureSource, TargetSource targetSource, ShaderSource shaderSource) {
        shaders = shaderSource;
        textures = textureSource;
        targets = targetSource;
    }

    public TargetSource targets() {
        return Objects.requireNonNull(targets);
    }

    public TextureSource textures() {
        return Objects.requireNonNull(textures);
    }

    public ShaderSource shaders() {
        return Objects.requireNonNull(shaders);
    }

    @Override
    public int layerCount() {
        return targets().layerCount();
    }

    @Override
    public void selectLayer(int layer) {
        targets().selectLayer(layer);
    }

    /** Whether a clear or a pixel rectangle would reach the framebuffer. Call it once the state is prepared. */
    public boolean makesFragments() {
        return renderMode == GL_RENDER && !geometry.isSkipped && !primitiveState.discards;
    }

    /** Refuses a mode that the geometry shader or transform feedback cannot take. */
    public void requireFit(PrimitiveMode mode) {
        String misfit = geometry.misfit(mode);
        if (misfit != null) {
            throw GlError.invalidOperation("mode is GL_{}, but {}", mode, misfit);
        }
    }

    public boolean hasVertexProgram() {
        geometryIsReady &= !shaders().prepare();
        return vertexState.program != null;
    }

    public Policy policy() {
        return scene.state.policy;
    }

    /** The first framebuffer sets the viewport and the scissor box. */
    public void bind(@Nullable Framebuffer draw, @Nullable Framebuffer read) {
        immediate.flush();
        hasSurface = draw != null;
        window = draw == null ? nothing : draw;
        readWindow = read == null ? nothing : read;
        flushScene(window);
        retarget(window);
        releaseTextures();
        if (!wasBound && draw != null) {
            wasBound = true;
            for (Family family : families.all) {
                family.fitTo(draw.width(), draw.height());
            }
        }
    }

    /** Gives the scene another target. The last one may still be being drawn in. */
    public void retarget(Framebuffer target) {

        scene.setTarget(target);
        families.markStale(-1);
        textures().invalidate();
    }

    public Framebuffer drawTarget() {
        targets().update();
        return scene.target();
    }

    public FramebufferFormat format() {
        return drawTarget().format;
    }

    /** Draws what is queued, if that may be drawing in a texture. */
    public void settleTextures() {
        if (!scene.target().equals(window) || scene.hasWorkBeside(window)) {
            flush();
        }
    }

    /** Readies the whole pipeline for a draw. */
    @NotInlined
    public void prepare() {
        prepareState();
        // Setting up the textures lets go of the target's images.
        targets().update();
        scene.planesSampled = scene.state.holdsTargets ? textures().planesSampled() : 0;
        if (scene.samplesQueuedDrawing()) {
            flush();
            prepareState();
            targets().update();
        }
        targets().requireDrawable();
        scene.target().loadImage(false);
    }

    public void prepareState() {
        prepareWithoutTextures();
        geometryIsReady &= !shaders().prepare();
        if (textures().prepare() || !geometryIsReady) {
            geometry.prepare(renderMode == GL_FEEDBACK);
            geometryIsReady = true;
        }
    }

    /** For work that samples nothing, which so pins no texture and draws no advice. */
    public void prepareWithoutTextures() {

        Framebuffer target = drawTarget();
        if (target.width() != seenWidth || target.height() != seenHeight) {
            seenWidth = target.width();
            seenHeight = target.height();
            families.markStale(-1);
        }
        geometryIsReady &= !families.applyChanges();
        noteDrawing(scene.state.drawBuffers);
    }

    /** Takes a bit for each colour buffer of the target. */
    public void noteDrawing(int buffers) {
        frontChanged |=
                (buffers & 1 << Framebuffer.FRONT) != 0 && scene.target().equals(window);
    }

    public BoundShader shaderOf(Stage stage) {
        return switch (stage) {
            case VERTEX -> vertexState.shader;
            case GEOMETRY -> vertexState.geometryShader;
            case FRAGMENT -> scene.state.shader;
        };
    }

    /** The fragment state, for a family to change. */
    public DrawSettings edit() {
        scene.stateChanged();
        return scene.state;
    }

    /** Transforms a position with every value that a later draw might need. Returns whether it is visible. */
    public boolean transformFully(float x, float y, float z, float w, Vertex out) {
        if (hasVertexProgram()) {
            prepareState();
        } else {
            prepareWithoutTextures();
        }
        geometryIsReady = false;
        current.set(Attributes.POSITION, x, y, z, w);
        return geometry.transformFully(out);
    }

    /** Unpins the textures that are held for the next draw, so that they can change. */
    public void releaseTextures() {
        edit().releaseTextures();
        vertexState.releaseTextures();
        textures().invalidate();
    }

    /** Draws all that is queued. */
    public void flush() {
        immediate.flush();
        scene.flush();
        noteFlushed();
    }

    /** As {@link #flush}, before reading a framebuffer. What only this context could see may stay queued. */
    public void flushFor(Framebuffer read) {
        immediate.flush();
        flushScene(read);
        noteFlushed();
    }

    private void flushScene(Framebuffer read) {
        if (isFlushedWhenShared && !textures().hasOtherReaders()) {
            scene.flushFor(read);
        } else {
            scene.flush();
        }
    }

    @NotInlined
    private void noteFlushed() {
        if (!dispatcher.isInsideBegin()) {
            releaseTextures();
        }
        targets().flushed();
        textures().flushed();
    }

    /** Also puts the picture in the program's image, if the framebuffer mirrors one. */
    public void finish() {
        immediate.flush();
        scene.catchUp();
        window.handOverImage();
        try {
            flushFor(window);
        } finally {
            window.storeImage();
        }
    }

    public boolean awaitsImage() {
        return window.awaitsImage();
    }

    /** Whether the front buffer may have been drawn in since this was last asked. */
    public boolean takeFrontChanged() {
        boolean changed = frontChanged;
        frontChanged = false;
        return changed;
    }
}
