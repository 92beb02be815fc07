package org.texgl.state.query;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.feedback.Feedback;
import org.texgl.state.feedback.Selection;
import org.texgl.state.fragment.ColorRange;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.IntMap;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.vertex.VertexArrays;

/** glGet, over the properties of every family (OpenGL 1.5, section 6.1.1). */
public final class StateQueries {
    private static final Choices BUFFER_POINTERS = Choices.of(GL_FEEDBACK_BUFFER_POINTER, GL_SELECTION_BUFFER_POINTER)
            .later(GL_DEBUG_CALLBACK_FUNCTION, GL_DEBUG_CALLBACK_USER_PARAM);
    private static final Choices OF_COORDINATE_UNITS = Choices.of(
            GL_CURRENT_TEXTURE_COORDS,
            GL_CURRENT_RASTER_TEXTURE_COORDS,
            GL_TEXTURE_MATRIX,
            GL_TRANSPOSE_TEXTURE_MATRIX,
            GL_TEXTURE_STACK_DEPTH);

    private final IntMap<Entry> entries = new IntMap<>();
    private final IntMap<Entry> indexed = new IntMap<>();

    record Entry(Family family, Property property) {}

    private final boolean strict;
    private final ActiveTexture active;
    private final VertexArrays arrays;
    private final DebugOutput debug;
    private final Feedback feedback;
    private final Selection selection;
    private final ColorRange colorRange;

    public StateQueries(
            Families families,
            boolean strict,
            ActiveTexture active,
            VertexArrays arrays,
            DebugOutput debug,
            Feedback feedback,
            Selection selection,
            ColorRange colorRange) {
        this.strict = strict;
        this.colorRange = colorRange;
        this.active = active;
        this.arrays = arrays;
        this.debug = debug;
        this.feedback = feedback;
        this.selection = selection;
        for (Family family : families.all) {
            for (Property property : family.values.schema.properties) {
                if (property.width > 0) {
                    indexed.put(property.pname, new Entry(family, property));
                }
                if (property.pname != Property.HIDDEN && !property.needsIndex && !(property.later && strict)) {
                    entries.put(property.pname, new Entry(family, property));
                }
            }
        }
    }

    @Nullable
    Entry find(int pname) {
        return entries.get(pname);
    }

    /** Null for a name that no query takes. */
    public @Nullable Family familyOf(int pname) {
        Entry entry = find(pname);
        return entry == null ? null : entry.family;
    }

    Entry requireIndexed(int pname, int index, boolean isCapability) {
        Entry entry = indexed.get(pname);
        if (entry == null || (isCapability && entry.property.kind != Property.Kind.CAPABILITY)) {
            throw GlError.invalidEnum(
                    "target is {e}; accepted: the {} with an index, such as GL_BLEND",
                    pname,
                    isCapability ? "capabilities" : "state variables");
        }
        GlError.requireWithin(
                "index", Integer.toUnsignedLong(index), 0, entry.property.count / entry.property.width - 1L);
        return entry;
    }

    public void get(int pname, int index, Results results) {
        Entry entry = requireIndexed(pname, index, false);
        entry.family.refresh();
        for (int i = 0; i < entry.property.width; i++) {
            results.add(entry.family.values.get(entry.property, index * entry.property.width + i));
        }
    }

    String version() {
        return strict
                ? "OpenGL 1.1, to which TEXGL_PROFILE=strict keeps"
                : (colorRange.version.isEs() ? "" : "OpenGL ") + colorRange.version
                        + " and the extensions in GL_EXTENSIONS";
    }

    public void get(int pname, Results results) {
        Entry entry = entries.get(pname);
        if (entry == null) {
            throw GlError.invalidEnum("pname is {e}; accepted: the state variables of {}", pname, version());
        }
        if (OF_COORDINATE_UNITS.accepts(false, pname)) {
            active.withCoordinates();
        }
        entry.family.refresh(entry.property);
        colorRange.read(entry.family.visible(), entry.property, results);
    }

    public void pointer(int pname, Pointer out) {
        long address = !BUFFER_POINTERS.accepts(strict, pname)
                ? arrays.address(pname)
                : switch (pname) {
                    case GL_FEEDBACK_BUFFER_POINTER -> feedback.out.address();
                    case GL_SELECTION_BUFFER_POINTER -> selection.out.address();
                    case GL_DEBUG_CALLBACK_FUNCTION -> debug.function;
                    default -> debug.userData;
                };
        out.putAddress(address);
    }
}
