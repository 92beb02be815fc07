package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.geometry.Assembler;
import org.texgl.geometry.Finisher;
import org.texgl.geometry.RasterSink;
import org.texgl.geometry.Transformer;
import org.texgl.geometry.Vertex;
import org.texgl.raster.BufferFormat;
import org.texgl.raster.DrawState;
import org.texgl.raster.Framebuffer;
import org.texgl.raster.Rectangles;
import org.texgl.raster.Scene;
import org.texgl.raster.Shapes;
import org.texgl.sample.Texturing;

/** The pipeline that the state families configure, and the framebuffers that it draws in and reads. */
public final class Drawing {
    static final int ALL_UNITS = (1 << Texturing.UNITS) - 1;

    final Scene scene;
    final Shapes shapes;
    final Rectangles rectangles;
    final Transformer transformer = new Transformer();
    final RasterSink rasterSink;
    final Finisher finisher;
    final Assembler assembler;
    Framebuffer readTarget;

    private final Context context;
    private boolean wasBound;
    private boolean frontChanged;
    private boolean transformerIsReady;
    private int seenWidth;
    private int seenHeight;
    private int seenVersion;

    Drawing(Context context) {
        this.context = context;
        readTarget = new Framebuffer(context.format);
        scene = new Scene(readTarget);
        scene.state.policy = context.policy;
        shapes = new Shapes(scene);
        rectangles = new Rectangles(scene);
        rasterSink = new RasterSink(shapes);
        finisher = new Finisher(transformer.volume, rasterSink);
        assembler = new Assembler(finisher);
    }

    /** The first framebuffer sets the viewport and the scissor box. */
    public void bind(Framebuffer draw, Framebuffer read) {
        scene.setTarget(draw);
        readTarget = read;
        context.stale = -1;
        if (!wasBound) {
            wasBound = true;
            context.viewing.viewport(0, 0, draw.width(), draw.height());
            context.fragmentOps.scissor(0, 0, draw.width(), draw.height());
        }
    }

    BufferFormat format() {
        return scene.target().format;
    }

    /** Readies the whole pipeline for a draw. */
    void prepare() {
        prepareState();
        scene.target().loadImage(false);
    }

    void prepareState() {
        if (seenVersion != context.shared.textureVersion) {
            seenVersion = context.shared.textureVersion;
            context.textures.changed();
        }
        prepare(-1);
        if (!transformerIsReady) {
            boolean feedsBack = context.renderModes.mode() == GL_FEEDBACK;
            transformer.prepare(
                    scene.state.enabledUnits() | (feedsBack ? 1 : 0),
                    context.fog.isOn() || rasterSink.needsEye(),
                    scene.state.colorSum);
            transformerIsReady = true;
        }
        if (context.debug.isOn()) {
            context.advice.reviewDraw();
        }
    }

    /** For work that samples nothing, which so pins no texture and draws no advice. */
    void prepareWithoutTextures() {
        prepare(~context.textures.bit);
    }

    private void prepare(long wanted) {
        Framebuffer target = scene.target();
        if (target.width() != seenWidth || target.height() != seenHeight) {
            seenWidth = target.width();
            seenHeight = target.height();
            context.fragmentOps.changed();
        }
        for (long rest = context.stale & wanted & ((1L << context.families.size()) - 1); rest != 0; rest &= rest - 1) {
            context.families.get(Long.numberOfTrailingZeros(rest)).apply();
            context.stale &= ~Long.lowestOneBit(rest);
            transformerIsReady = false;
        }
        frontChanged |= (scene.state.drawBuffers & 1 << Framebuffer.FRONT) != 0;
    }

    /** The fragment state, for a family to change. */
    DrawState edit() {
        scene.stateChanged();
        return scene.state;
    }

    /** Transforms a vertex with every value that a later draw might need. */
    void transformFully(float x, float y, float z, float w, Vertex out) {
        prepareWithoutTextures();
        transformer.prepare(ALL_UNITS, true, true);
        transformerIsReady = false;
        transformer.transform(x, y, z, w, context.vertices.current, out);
    }

    /** Unpins the textures that are held for the next draw, so that they can change. */
    void releaseTextures() {
        edit().releaseTextures();
        context.textures.changed();
    }

    /** Draws all that is queued. */
    public void flush() {
        scene.flush();
        if (!context.vertices.isInsideBegin()) {
            releaseTextures();
        }
        context.dump.update();
    }

    /** Also puts the picture in the program's image, if the framebuffer mirrors one. */
    public void finish() {
        flush();
        scene.target().storeImage(true);
    }

    public boolean awaitsImage() {
        return scene.target().awaitsImage();
    }

    /** Whether the front buffer may have been drawn in since this was last asked. */
    public boolean takeFrontChanged() {
        boolean changed = frontChanged;
        frontChanged = false;
        return changed;
    }
}
