package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.framebuffer.Samples;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;

/** Renderbuffer objects (ARB_framebuffer_object, section 4.4.2). */
public final class Renderbuffers extends Family {
    private static final Choices TARGETS = Choices.of(GL_RENDERBUFFER);
    private static final Choices NAMES = Choices.range(GL_RENDERBUFFER_RED_SIZE, 6)
            .and(
                    GL_RENDERBUFFER_WIDTH,
                    GL_RENDERBUFFER_HEIGHT,
                    GL_RENDERBUFFER_INTERNAL_FORMAT,
                    GL_RENDERBUFFER_SAMPLES);
    private static final Choices WITH_SAMPLES = TARGETS.and(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_2D_MULTISAMPLE_ARRAY);
    private static final Choices OF_FORMATS = Choices.of(GL_NUM_SAMPLE_COUNTS, GL_SAMPLES);

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property BINDING = SCHEMA.integer(GL_RENDERBUFFER_BINDING, 0);

    public final SharedNames<Renderbuffer> names = new SharedNames<>(new Namespace<>() {
        @Override
        public Renderbuffer create(int name) {
            return new Renderbuffer(name);
        }
    });

    private final Framebuffers framebuffers;
    private final Pipeline pipeline;
    private @Nullable Renderbuffer bound;

    public static final class Renderbuffer extends ImageOwner {
        Renderbuffer(int name) {
            super(name);
        }

        @Override
        public int type() {
            return GL_RENDERBUFFER;
        }

        @Override
        public String toString() {
            return describe("renderbuffer");
        }
    }

    public Renderbuffers(Families families, Framebuffers framebuffers, Pipeline pipeline) {
        super(families, SCHEMA);
        this.framebuffers = framebuffers;
        this.pipeline = pipeline;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void bind(int target, int name, boolean takesAnyName) {
        TARGETS.require(false, "target", target);
        Renderbuffer next = name == 0 ? null : names.get().acquire(name, takesAnyName, "glGenRenderbuffers");
        if (next != null) {
            next.assume(Shape.PLANE);
        }
        unbind();
        bound = next;
        values.put(BINDING, name);
    }

    public void unbind() {
        if (bound != null) {
            bound.release();
        }
        bound = null;
        values.put(BINDING, 0);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        // Queued draws would keep the memory alive, and a deletion should free it at once.
        pipeline.settleTextures();
        for (int i = 0; i < count; i++) {
            Renderbuffer renderbuffer = names.get().get(given.getInt(4L * i));
            if (renderbuffer != null) {
                if (renderbuffer.equals(bound)) {
                    unbind();
                }
                framebuffers.detach(renderbuffer);
                names.get().delete(renderbuffer);
            }
        }
    }

    private Renderbuffer require(int target) {
        TARGETS.require(false, "target", target);
        if (bound == null) {
            throw GlError.invalidOperation("no renderbuffer is bound; call glBindRenderbuffer first");
        }
        return bound;
    }

    /** Any number of samples above 0 gives four. */
    public void allocate(int target, int samples, int internalFormat, int width, int height) {
        Renderbuffer renderbuffer = require(target);
        InternalFormat format = InternalFormats.requireRenderable(internalFormat);
        GlError.requireWithin("width", width, 0, Framebuffer.MAX_SIDE);
        GlError.requireWithin("height", height, 0, Framebuffer.MAX_SIDE);
        GlError.requireNotNegative("samples", samples);
        if (samples > Samples.COUNT) {
            throw GlError.invalidOperation("samples is {}; the most is {}", samples, Samples.COUNT);
        }
        pipeline.settleTextures();
        Extent extent = new Extent(2, width, height, 1, 0);
        Image image = samples > 0 ? ImageTarget.multisampled(format, extent) : new Image(format, extent);
        ImageSet images = new ImageSet(Shape.PLANE);
        images.put(0, 0, image);
        synchronized (renderbuffer) {
            renderbuffer.replace(images);
        }
        framebuffers.noteChange();
    }

    public void attach(int target, int point, int renderbufferTarget, int name) {
        framebuffers.boundTo(target);
        TARGETS.require(false, "renderbuffertarget", renderbufferTarget);
        if (name != 0 && !exists(name)) {
            throw GlError.invalidOperation("renderbuffer is {}; a name becomes an object when it is first bound", name);
        }
        framebuffers.attach(target, point, names.get().get(name), 0, 0, 0);
    }

    public void get(int target, int pname, Results results) {
        Image image = require(target).images().get(0, 0);
        int index = NAMES.require(false, "pname", pname);
        if (image == null) {
            results.add(pname == GL_RENDERBUFFER_INTERNAL_FORMAT ? (version.isEs() ? GL_RGBA4 : GL_RGBA) : 0);
            return;
        }
        results.add(
                switch (pname) {
                    case GL_RENDERBUFFER_WIDTH -> image.extent.width();
                    case GL_RENDERBUFFER_HEIGHT -> image.extent.height();
                    case GL_RENDERBUFFER_INTERNAL_FORMAT -> image.format.id();
                    case GL_RENDERBUFFER_SAMPLES -> ImageTarget.isMultisampled(image) ? Samples.COUNT : 0;
                    default -> image.format.bits(index);
                });
    }

    /** ARB_internalformat_query. */
    public void describeFormat(int target, int internalFormat, int pname, int room, Results results) {
        WITH_SAMPLES.require(false, "target", target);
        InternalFormat format = InternalFormats.requireRenderable(internalFormat);
        if (format.base().isColor() && !InternalFormats.takesColors(format)) {
            throw GlError.invalidEnum("internalformat is {e}, which cannot be drawn in", internalFormat);
        }
        OF_FORMATS.require(false, "pname", pname);
        GlError.requireNotNegative("count", room);
        boolean hasSamples = !version.isEs() || !format.layout().type.isInteger();
        if (room > 0 && pname == GL_NUM_SAMPLE_COUNTS) {
            results.add(hasSamples);
        } else if (room > 0 && hasSamples) {
            results.add(Samples.COUNT);
        }
    }
}
