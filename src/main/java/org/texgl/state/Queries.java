package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Pointer;

/** glGet, over the properties of every family (OpenGL 1.5, section 6.1.1). */
final class Queries {
    private static final Choices BUFFER_POINTERS = Choices.of(GL_FEEDBACK_BUFFER_POINTER, GL_SELECTION_BUFFER_POINTER)
            .later(GL_DEBUG_CALLBACK_FUNCTION, GL_DEBUG_CALLBACK_USER_PARAM);

    private final Context context;
    private final IntMap<Entry> entries = new IntMap<>();

    record Entry(Family family, Property property) {}

    Queries(Context context) {
        this.context = context;
        for (Family family : context.families) {
            for (Property property : family.values.schema.properties) {
                if (property.pname != Property.HIDDEN && !(property.later && context.strict)) {
                    entries.put(property.pname, new Entry(family, property));
                }
            }
        }
    }

    @Nullable
    Entry find(int pname) {
        return entries.get(pname);
    }

    String version() {
        return context.strict
                ? "OpenGL 1.1, to which TEXGL_PROFILE=strict keeps"
                : "OpenGL 1.5 and the extensions in GL_EXTENSIONS";
    }

    void get(int pname, Results results) {
        Entry entry = entries.get(pname);
        if (entry == null) {
            throw GlError.invalidEnum("pname is {e}; accepted: the state variables of {}", pname, version());
        }
        entry.family.refresh();
        entry.family.visible().read(entry.property, results);
    }

    void pointer(int pname, Pointer out) {
        long address = !BUFFER_POINTERS.accepts(context.strict, pname)
                ? context.arrays.address(pname)
                : switch (pname) {
                    case GL_FEEDBACK_BUFFER_POINTER -> context.feedback.out.address();
                    case GL_SELECTION_BUFFER_POINTER -> context.selection.out.address();
                    case GL_DEBUG_CALLBACK_FUNCTION -> context.debug.function;
                    default -> context.debug.userData;
                };
        out.requireWritable(Long.BYTES).putLong(0, address);
    }
}
