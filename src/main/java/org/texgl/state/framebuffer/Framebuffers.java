package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.format.EsFormats;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.EsApi;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Version;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/** Framebuffer objects' names, bindings and attachments (ARB_framebuffer_object, section 4.4). */
public final class Framebuffers extends Family {
    /** In place of a layer's number. */
    public static final int ALL_LAYERS = -1;

    private static final Choices TARGETS = Choices.of(GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER);

    /** The most colour attachments that have names. */
    private static final int NAMED_COLORS = 32;

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property DRAW_BINDING = SCHEMA.integer(GL_DRAW_FRAMEBUFFER_BINDING, 0);
    private static final Property READ_BINDING = SCHEMA.integer(GL_READ_FRAMEBUFFER_BINDING, 0);

    private static final Property READ_FORMAT = SCHEMA.integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_RGBA);
    private static final Property READ_TYPE = SCHEMA.integer(GL_IMPLEMENTATION_COLOR_READ_TYPE, GL_UNSIGNED_BYTE);

    /** Shared, as EXT_framebuffer_object's are. Its version also counts the changes to renderbuffers. */
    public final SharedNames<FramebufferObject> names = new SharedNames<>(new Namespace<>() {
        @Override
        public FramebufferObject create(int name) {
            return new FramebufferObject(name);
        }
    });

    final FramebufferObject window = new FramebufferObject(0);
    public FramebufferObject draw = window;
    FramebufferObject read = window;

    private final DebugOutput debug;
    private final Pipeline pipeline;

    public Framebuffers(Families families, DebugOutput debug, Pipeline pipeline) {
        super(families, SCHEMA);
        this.debug = debug;
        this.pipeline = pipeline;
        window.drawBuffers[0] = pipeline.window.format.doubleBuffered() || version.isEs() ? GL_BACK : GL_FRONT;
        window.readBuffer = window.drawBuffers[0];
        window.retain();
        window.retain();
    }

    @Override
    public void refresh() {
        values.put(DRAW_BINDING, draw.name);
        values.put(READ_BINDING, read.name);
    }

    @Override
    public void refresh(Property wanted) {
        refresh();
        // Programs ask for the bindings often, and for these seldom.
        if (wanted.equals(READ_FORMAT) || wanted.equals(READ_TYPE)) {
            InternalFormat format = readFormat();
            if (format == null) {
                throw GlError.invalidOperation(
                        "pname is {}, but there is no complete framebuffer with a read buffer", wanted);
            }
            EsApi.Pixels own =
                    read.name == 0 ? new EsApi.Pixels(GL_RGBA, GL_UNSIGNED_BYTE) : EsFormats.ownPixels(format);
            values.put(READ_FORMAT, own.format());
            values.put(
                    READ_TYPE,
                    version == Version.ES_2_0 && own.type() == GL_HALF_FLOAT ? GL_HALF_FLOAT_OES : own.type());
        }
    }

    /** That of the read buffer; null if there is none, or its framebuffer is incomplete. */
    public @Nullable InternalFormat readFormat() {
        return check(read) != null ? null : formatOf(read, read.readBuffer);
    }

    /** As {@link #readFormat}, for the buffer that pixels of a format come from. */
    public @Nullable InternalFormat formatToRead(int pixelFormat) {
        if (pixelFormat != GL_DEPTH_COMPONENT && pixelFormat != GL_DEPTH_STENCIL && pixelFormat != GL_STENCIL_INDEX) {
            return readFormat();
        } else if (read.name == 0) {
            return InternalFormats.find(false, GL_DEPTH24_STENCIL8);
        }
        Image image =
                read.attachments[pixelFormat == GL_STENCIL_INDEX ? FramebufferObject.STENCIL : FramebufferObject.DEPTH]
                        .image();
        return image == null || check(read) != null ? null : image.format;
    }

    /** That of a draw or read buffer; null if it has no image. */
    @Nullable
    InternalFormat formatOf(FramebufferObject object, int buffer) {
        if (object.name == 0 && buffer != GL_NONE) {
            Framebuffer own = object.equals(read) ? pipeline.readWindow : pipeline.window;
            return InternalFormats.find(false, own.isSrgb ? GL_SRGB8_ALPHA8 : own.format.alpha() ? GL_RGBA8 : GL_RGB8);
        }
        Attachment attachment = object.colorOf(buffer);
        Image image = attachment == null ? null : attachment.image();
        return image == null ? null : image.format;
    }

    void noteChange() {
        names.get().version++;
    }

    public FramebufferObject boundTo(int target) {
        TARGETS.require(false, "target", target);
        return target == GL_READ_FRAMEBUFFER ? read : draw;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void bind(int target, int name, boolean takesAnyName) {
        TARGETS.require(false, "target", target);
        FramebufferObject object = name == 0 ? window : names.get().acquire(name, takesAnyName, "glGenFramebuffers");
        object.exists = true;
        rebind(target == GL_READ_FRAMEBUFFER ? draw : object, target == GL_DRAW_FRAMEBUFFER ? read : object);
        if (name != 0) {
            object.release();
        }
    }

    private void rebind(FramebufferObject newDraw, FramebufferObject newRead) {
        newDraw.retain();
        newRead.retain();
        draw.release();
        read.release();
        draw = newDraw;
        read = newRead;
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            FramebufferObject object = names.get().get(given.getInt(4L * i));
            if (object != null) {
                rebind(object.equals(draw) ? window : draw, object.equals(read) ? window : read);
                names.get().delete(object);
            }
        }
    }

    /** The index of an attachment point among {@link FramebufferObject#POINTS}. */
    public static int requirePoint(int point) {
        if (point >= GL_COLOR_ATTACHMENT0 + FramebufferObject.COLORS && point < GL_COLOR_ATTACHMENT0 + NAMED_COLORS) {
            throw GlError.invalidOperation(
                    "attachment is {e}; there are {} colour attachments", point, FramebufferObject.COLORS);
        }
        return FramebufferObject.POINTS.require(false, "attachment", point);
    }

    /** A null owner detaches. */
    public void attach(int target, int point, @Nullable ImageOwner owner, int face, int level, int layer) {
        FramebufferObject object = boundTo(target);
        if (object.name == 0) {
            throw GlError.invalidOperation(
                    "no framebuffer object is bound to {e}; call glBindFramebuffer first", target);
        }
        int index = requirePoint(point);
        boolean isBoth = point == GL_DEPTH_STENCIL_ATTACHMENT;
        for (int i = isBoth ? FramebufferObject.DEPTH : index; i <= Math.min(index, FramebufferObject.STENCIL); i++) {
            object.attachments[i].set(owner, face, level, layer);
        }
        noteChange();
    }

    /** For an object that is being deleted, which only the bound framebuffers let go of. */
    public void detach(ImageOwner owner) {
        draw.detach(owner);
        read.detach(owner);
        noteChange();
    }

    @Nullable
    Incompleteness check(FramebufferObject object) {
        return object.name != 0
                ? Incompleteness.of(object, version)
                : pipeline.hasSurface ? null : Incompleteness.NO_SURFACE;
    }

    public int status(int target) {
        FramebufferObject object = boundTo(target);
        Incompleteness defect = check(object);
        // Programs ask about the window's framebuffer to learn whether they have one.
        if (defect != null && object.name != 0 && debug.isOn()) {
            debug.report(GL_DEBUG_TYPE_OTHER, defect.status(), GL_DEBUG_SEVERITY_MEDIUM, defect.explain(object));
        }
        return defect == null ? GL_FRAMEBUFFER_COMPLETE : defect.status();
    }

    /** Where the draw framebuffer draws in one of these levels of an object, if it does. */
    public @Nullable Attachment drawingIn(ImageOwner owner, int firstLevel, int lastLevel) {
        for (int i = 0; draw.name != 0 && i < draw.attachments.length; i++) {
            Attachment attachment = draw.attachments[i];
            boolean isDrawn = i >= FramebufferObject.COLORS
                    ? pipeline.scene.state.tests.depthOn && pipeline.scene.state.tests.depthWrite
                    : Arrays.stream(draw.drawBuffers).anyMatch(buffer -> buffer == attachment.point);
            if (isDrawn
                    && owner.equals(attachment.owner)
                    && attachment.level >= firstLevel
                    && attachment.level <= lastLevel) {
                return attachment;
            }
        }
        return null;
    }

    public void close() {
        rebind(window, window);
    }
}
