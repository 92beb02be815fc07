package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Blitter;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Surface;
import org.texgl.state.format.EsFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/** glBlitFramebuffer (ARB_framebuffer_object, section 4.3.3). */
public final class Blits {
    private static final int BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
    private static final Choices FILTERS = Choices.of(GL_NEAREST, GL_LINEAR);

    private final Blitter blitter = new Blitter();
    private final Rect clip = new Rect();
    private final DrawBuffers drawBuffers;
    private final Pipeline pipeline;

    private final Framebuffers framebuffers;

    public Blits(DrawBuffers drawBuffers, Framebuffers framebuffers, Pipeline pipeline) {
        this.framebuffers = framebuffers;
        this.drawBuffers = drawBuffers;
        this.pipeline = pipeline;
    }

    public void blit(
            int fromX0,
            int fromY0,
            int fromX1,
            int fromY1,
            int toX0,
            int toY0,
            int toX1,
            int toY1,
            int mask,
            int filter) {
        pipeline.prepareWithoutTextures();
        pipeline.targets().requireDrawable();
        Framebuffer to = pipeline.scene.target();
        Framebuffer from = pipeline.targets().readable();
        check(from.format, to.format, mask, filter);
        boolean keepsSize = Math.abs(fromX1 - (long) fromX0) == Math.abs(toX1 - (long) toX0)
                && Math.abs(fromY1 - (long) fromY0) == Math.abs(toY1 - (long) toY0);
        if ((from.format.multisampled() || to.format.multisampled()) && !keepsSize) {
            throw GlError.invalidOperation(
                    "the rectangles differ in size, and a framebuffer is multisampled; resolve it at its own size first");
        }
        checkIntegers(from, to, mask, filter);
        if (pipeline.geometry.isSkipped) {
            return;
        }
        from.loadImage(false);
        to.loadImage(false);
        pipeline.scene.flushFor(from);
        synchronized (from.serial < to.serial ? from : to) {
            synchronized (from.serial < to.serial ? to : from) {
                from.settle();
                to.settle();
                clip.set(pipeline.scene.clip).intersect(0, 0, to.width(), to.height());
                Rect area = blitter.aim(from, fromX0, fromY0, fromX1, fromY1, toX0, toY0, toX1, toY1, clip);
                if (!area.isEmpty()) {
                    copy(from, to, area, mask, filter == GL_LINEAR);
                }
            }
        }
    }

    private static void check(FramebufferFormat from, FramebufferFormat to, int mask, int filter) {
        FILTERS.require(false, "filter", filter);
        if ((mask & ~BUFFERS) != 0) {
            throw GlError.invalidValue(
                    "mask is 0x{}; accepted bits: GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT",
                    Integer.toHexString(mask));
        }
        if ((mask & ~GL_COLOR_BUFFER_BIT) != 0 && filter != GL_NEAREST) {
            throw GlError.invalidOperation("filter is {e}; for depth and stencil it must be GL_NEAREST", filter);
        }
        if ((mask & GL_DEPTH_BUFFER_BIT) != 0
                && from.depthBits() > 0
                && to.depthBits() > 0
                && from.hasFloatDepth() != to.hasFloatDepth()) {
            throw GlError.invalidOperation("only one of the two depth buffers holds floats; their formats must match");
        }
    }

    /** What OpenGL ES 3.0 also refuses (section 4.3.3). */
    public void checkForEs(boolean hasEqualRectangles, int mask) {
        FramebufferObject from = framebuffers.read;
        FramebufferObject to = framebuffers.draw;
        if (framebuffers.check(from) != null || framebuffers.check(to) != null) {
            return;
        }
        boolean resolves = pipeline.targets().readable().format.multisampled();
        if (pipeline.format().multisampled() || (resolves && !hasEqualRectangles)) {
            throw GlError.invalidOperation(
                    "in OpenGL ES, samples can only be resolved, and only between equal rectangles");
        }
        for (int buffer : (mask & GL_COLOR_BUFFER_BIT) != 0 ? to.drawBuffers : new int[0]) {
            checkPair(
                    from.colorOf(from.readBuffer),
                    to.colorOf(buffer),
                    framebuffers.formatOf(from, from.readBuffer),
                    framebuffers.formatOf(to, buffer),
                    resolves);
        }
        for (int point = FramebufferObject.DEPTH; point <= FramebufferObject.STENCIL; point++) {
            Image source = from.attachments[point].image();
            Image target = to.attachments[point].image();
            if ((mask & (point == FramebufferObject.DEPTH ? GL_DEPTH_BUFFER_BIT : GL_STENCIL_BUFFER_BIT)) != 0
                    && source != null
                    && target != null) {
                checkPair(from.attachments[point], to.attachments[point], source.format, target.format, false);
                if (source.layout.type != target.layout.type
                        || source.format.hasStencil() != target.format.hasStencil()) {
                    throw unlike(source.format, target.format);
                }
            }
        }
    }

    private static void checkPair(
            @Nullable Attachment source,
            @Nullable Attachment target,
            @Nullable InternalFormat from,
            @Nullable InternalFormat to,
            boolean mustBeAlike) {
        if (from == null || to == null) {
            return;
        }
        if (source != null
                && target != null
                && Objects.equals(source.image(), target.image())
                && source.layer == target.layer) {
            throw GlError.invalidOperation("{}, and in OpenGL ES a blit cannot go from an image to itself", source);
        } else if (mustBeAlike && !EsFormats.ownPixels(from).equals(EsFormats.ownPixels(to))) {
            throw unlike(from, to);
        }
    }

    private static GlError unlike(InternalFormat from, InternalFormat to) {
        return GlError.invalidOperation(
                "the source is {e} and the destination {e}; in OpenGL ES they must be alike here", from.id(), to.id());
    }

    private void checkIntegers(Framebuffer from, Framebuffer to, int mask, int filter) {
        int source = drawBuffers.readPlane(from);
        int planes = (mask & GL_COLOR_BUFFER_BIT) != 0 && from.has(source) ? drawBuffers.drawPlanes() : 0;
        for (int rest = planes; rest != 0; rest &= rest - 1) {
            Surface in = from.plane(source);
            Surface out = to.plane(Integer.numberOfTrailingZeros(rest));
            if (in.holdsIntegers() != out.holdsIntegers()
                    || (in.holdsIntegers() && (in.holdsSigns() != out.holdsSigns() || filter != GL_NEAREST))) {
                throw GlError.invalidOperation(
                        "integers go only to a buffer of integers with the same signs, and with GL_NEAREST");
            }
        }
    }

    /** A buffer that either framebuffer lacks is left out. */
    private void copy(Framebuffer from, Framebuffer to, Rect area, int mask, boolean linear) {
        blitter.heedsSrgb = pipeline.scene.state.encodesSrgb;
        int source = drawBuffers.readPlane(from);
        int planes = (mask & GL_COLOR_BUFFER_BIT) != 0 && from.has(source) ? drawBuffers.drawPlanes() : 0;
        for (int rest = planes; rest != 0; rest &= rest - 1) {
            blitter.copy(from, source, to, Integer.numberOfTrailingZeros(rest), linear);
            to.noteChange(area);
        }
        pipeline.noteDrawing(planes);
        if ((mask & GL_DEPTH_BUFFER_BIT) != 0 && from.format.depthBits() > 0 && to.format.depthBits() > 0) {
            blitter.copy(from, Framebuffer.DEPTH, to, Framebuffer.DEPTH, false);
        }
        if ((mask & GL_STENCIL_BUFFER_BIT) != 0 && from.format.stencil() && to.format.stencil()) {
            blitter.copy(from, Framebuffer.STENCIL, to, Framebuffer.STENCIL, false);
        }
    }
}
