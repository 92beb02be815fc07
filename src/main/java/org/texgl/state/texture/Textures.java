package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.environment.Texturing;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.texture.Shape;

/** Texture names, and what each unit has bound and enabled. */
public final class Textures extends Family {

    private static final int SHAPES = Targets.SHAPES.size();

    private static final Schema SCHEMA = new Schema(GL_TEXTURE_BIT);
    private static final Property ENABLED_1D = SCHEMA.capability(GL_TEXTURE_1D);
    private static final Property ENABLED_2D = SCHEMA.capability(GL_TEXTURE_2D);
    private static final Property[] BINDINGS = {
        SCHEMA.integer(GL_TEXTURE_BINDING_1D, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_2D, 0),
        SCHEMA.later().integer(GL_TEXTURE_BINDING_RECTANGLE_ARB, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_3D, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_CUBE_MAP, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_1D_ARRAY, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_2D_ARRAY, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_2D_MULTISAMPLE, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_CUBE_MAP_ARRAY, 0),
        SCHEMA.integer(GL_TEXTURE_BINDING_BUFFER, 0)
    };
    private static final Property[] ENABLED = {
        ENABLED_1D,
        ENABLED_2D,
        SCHEMA.capability(GL_TEXTURE_RECTANGLE),
        SCHEMA.capability(GL_TEXTURE_3D),
        SCHEMA.capability(GL_TEXTURE_CUBE_MAP)
    };
    private static final Property BUFFER_NAME = SCHEMA.integer(GL_TEXTURE_BUFFER_DATA_STORE_BINDING, 0);
    private static final Property BUFFER_FORMAT = SCHEMA.integer(GL_TEXTURE_BUFFER_FORMAT_ARB, 0);
    private static final Property ACTIVE = SCHEMA.integer(GL_ACTIVE_TEXTURE, GL_TEXTURE0);

    public final SharedNames<Texture> names = new SharedNames<>(new Namespace<>() {
        @Override
        public Texture create(int name) {
            return new Texture(name);
        }
    });

    public final Texture[] defaults = new Texture[SHAPES];
    private final Values[] units = store(SCHEMA, BoundShader.IMAGE_UNITS);
    /** By unit, then shape. */
    private final Texture[] bound = new Texture[BoundShader.IMAGE_UNITS * SHAPES];

    private final List<Saved> saved = new ArrayList<>();
    final TextureDump dump;

    /** Whether the units must be set up again before the next draw. */
    boolean isStale = true;

    /** The slots of {@link #bound} for the units that have ever been active and the next, which stands for the rest. */
    private int usedSlots = 2 * SHAPES;

    /** The bindings in one entry of the attribute stack, and their parameters. */
    private static final class Saved {
        final Texture[] textures;
        final double[][] parameters;
        int active;

        Saved(int slots) {
            textures = new Texture[slots];
            parameters = new double[slots][TexParameters.SCHEMA.initial.length];
        }
    }

    private final ActiveTexture active;
    private final Pipeline pipeline;

    private final Framebuffers framebuffers;

    public Textures(Families families, ActiveTexture active, Framebuffers framebuffers, Pipeline pipeline) {
        super(families, SCHEMA);
        this.framebuffers = framebuffers;
        this.active = active;
        this.pipeline = pipeline;

        for (int shape = 0; shape < SHAPES; shape++) {
            defaults[shape] = new Texture(0).become(Targets.SHAPES.get(shape));
        }
        for (int i = 0; i < bound.length; i++) {
            bound[i] = defaults[i % SHAPES];
            bound[i].retain();
        }
        dump = new TextureDump(names, List.of(defaults), strict);
    }

    @Override
    public Values visible() {
        return units[active.unit];
    }

    @Override
    public void refresh() {
        visible().put(ACTIVE, GL_TEXTURE0 + active.unit);
        Texture ofBuffer = bound(active.unit, Targets.SHAPES.indexOf(Shape.BUFFER));
        visible().put(BUFFER_NAME, ofBuffer.buffer.name());
        visible()
                .put(
                        BUFFER_FORMAT,
                        ofBuffer.bufferFormat == null
                                ? BufferTextures.initialFormat(version)
                                : ofBuffer.bufferFormat.id());
        for (int shape = 0; shape < SHAPES; shape++) {
            visible().put(BINDINGS[shape], bound(active.unit, shape).name);
        }
    }

    public Texture bound(int unit, int shape) {
        return bound[unit * SHAPES + shape];
    }

    public Texture boundTo(int target) {
        return bound(active.unit, Targets.TEXTURES.require(strict, "target", target));
    }

    /** The texture that a unit would sample, if any. */
    @Nullable
    Texture enabled(int unit) {
        int shapes = units[unit].bits(ENABLED);
        return shapes == 0 ? null : bound(unit, 31 - Integer.numberOfLeadingZeros(shapes));
    }

    @Override
    public void enable(Property capability, boolean on) {
        for (int shape = 0; shape < ENABLED.length && !on && visible().is(capability); shape++) {
            bound(active.unit, shape).wasEnabled |= capability.equals(ENABLED[shape]);
        }
        super.enable(capability, on);
    }

    public void activate(int unit) {
        active.unit = use(unit);
    }

    /** Checks a constant such as GL_TEXTURE0, and returns its unit's number. */
    public int use(int unit) {
        int count = version.hasShaders() ? BoundShader.IMAGE_UNITS : Texturing.UNITS;
        if (unit < GL_TEXTURE0 || unit >= GL_TEXTURE0 + count) {
            throw GlError.invalidEnum("texture is {e}; accepted: GL_TEXTURE0 to GL_TEXTURE0 + {}", unit, count - 1);
        }
        usedSlots = Math.max(usedSlots, Math.min((unit - GL_TEXTURE0 + 2) * SHAPES, bound.length));
        return unit - GL_TEXTURE0;
    }

    public void noteChange(Texture texture) {
        texture.isDumped = false;
        names.get().version++;
    }

    public void bind(int target, int name) {
        int shape = Targets.TEXTURES.require(strict, "target", target);
        if (name == 0) {
            rebind(active.unit * SHAPES + shape, defaults[shape]);
            return;
        }
        Texture texture = names.get().acquire(name);
        try {
            rebind(active.unit * SHAPES + shape, texture.require(Targets.SHAPES.get(shape)));
        } finally {
            texture.release();
        }
    }

    /** Binds a texture to its own target. Null gives every target of the unit its default. */
    public void bindTo(int unit, @Nullable Texture texture) {
        for (int shape = 0; shape < SHAPES; shape++) {
            if (texture == null || texture.images().shape == Targets.SHAPES.get(shape)) {
                rebind(unit * SHAPES + shape, texture == null ? defaults[shape] : texture);
            }
        }
    }

    private void rebind(int slot, Texture texture) {
        if (!bound[slot].equals(texture)) {
            texture.retain();
            bound[slot].release();
            bound[slot] = texture;
            changed();
        }
    }

    public void generate(int count, Pointer given) {
        names.get().generate(count, given);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        pipeline.settleTextures();
        dump.update();
        pipeline.releaseTextures();
        for (int i = 0; i < count; i++) {
            Texture texture = names.get().get(given.getInt(4L * i));
            if (texture != null) {
                unbind(texture);
                names.get().delete(texture);
            }
        }
    }

    private void unbind(Texture texture) {
        // Queued draws would keep the texels alive, and a deletion should free them at once.
        if (texture.exists && texture.images().isPinned()) {
            pipeline.scene.flush();
        }
        framebuffers.detach(texture);
        for (int slot = 0; slot < usedSlots; slot++) {
            if (bound[slot].equals(texture)) {
                rebind(slot, defaults[slot % SHAPES]);
            }
        }
    }

    public void prioritize(int count, Pointer given, Pointer priorities) {
        Namespace.checkNames(count, given);
        priorities.require(4L * count);
        for (int i = 0; i < count; i++) {
            Texture texture = names.get().get(given.getInt(4L * i));
            if (texture != null && texture.exists) {
                texture.parameters.put(TexParameters.PRIORITY, priorities.getFloat(4L * i));
                noteChange(texture);
            }
        }
    }

    /** All textures are resident, and then the specification leaves the array of answers alone. */
    public boolean areResident(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            if (!exists(given.getInt(4L * i))) {
                throw GlError.invalidValue("textures[{}] is {}, which names no texture", i, given.getInt(4L * i));
            }
        }
        return true;
    }

    @Override
    public void pushed(int depth, long groups) {
        if ((groups & GL_TEXTURE_BIT) != 0) {
            while (saved.size() <= depth) {
                saved.add(new Saved(0));
            }
            if (saved.get(depth).textures.length != usedSlots) {
                saved.set(depth, new Saved(usedSlots));
            }
            Saved entry = saved.get(depth);
            entry.active = active.unit;
            for (int slot = 0; slot < usedSlots; slot++) {
                entry.textures[slot] = bound[slot];
                System.arraycopy(
                        bound[slot].parameters.data, 0, entry.parameters[slot], 0, entry.parameters[slot].length);
            }
        }
    }

    @Override
    public void popped(int depth, long groups) {
        if ((groups & GL_TEXTURE_BIT) != 0) {
            Saved entry = saved.get(depth);
            active.unit = entry.active;
            for (int slot = 0; slot < usedSlots; slot++) {
                int from = slot < entry.textures.length ? slot : entry.textures.length - SHAPES + slot % SHAPES;
                restore(slot, entry.textures[from], entry.parameters[from]);
            }
        }
    }

    private void restore(int slot, Texture texture, double[] parameters) {
        // The lock keeps another context from deleting the texture between the test and the binding.
        synchronized (names.get()) {
            rebind(slot, texture.deleted && !texture.equals(bound[slot]) ? defaults[slot % SHAPES] : texture);
        }
        if (!Arrays.equals(parameters, texture.parameters.data)) {
            System.arraycopy(parameters, 0, texture.parameters.data, 0, parameters.length);
            noteChange(texture);
        }
    }

    /** Takes another context's bindings, as far as the two share them. */
    public void copyBindings(Textures source) {
        active.unit = source.active.unit;
        usedSlots = Math.max(usedSlots, source.usedSlots);
        for (int slot = 0; slot < bound.length; slot++) {
            Texture texture = source.bound[slot];
            if (texture.name == 0) {
                restore(slot, defaults[slot % SHAPES], texture.parameters.data);
            } else if (source.names.get().equals(names.get())) {
                restore(slot, texture, texture.parameters.data);
            }
        }
    }

    @Override
    public void apply() {
        isStale = true;
    }

    public void close() {
        pipeline.releaseTextures();
        for (Texture texture : bound) {
            texture.release();
        }
        for (Texture texture : defaults) {
            texture.release();
        }
    }
}
