package org.texgl.state.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.pixel.Pointer;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The object labels of KHR_debug. */
public final class Labels {
    public static final int MAX_LENGTH = 256;
    private static final Choices KINDS = Choices.of(GL_TEXTURE, GL_BUFFER, GL_DISPLAY_LIST, GL_QUERY);

    private final List<SharedNames<?>> namesByKind;

    /** Takes the textures, the buffers, the display lists and the queries. */
    public Labels(List<SharedNames<?>> namesByKind) {
        this.namesByKind = namesByKind;
    }

    private Namespace<?> namesOf(int kind) {
        return namesByKind.get(KINDS.require(false, "identifier", kind)).get();
    }

    private GlObject require(int kind, int name) {
        GlObject object = namesOf(kind).get(name);
        if (object == null || !object.exists) {
            throw GlError.invalidValue(
                    "name is {}, but there is no such {e}; a name becomes an object when it is first bound",
                    name,
                    kind);
        }
        return object;
    }

    public void set(int kind, int name, int length, Pointer label) {
        GlObject object = require(kind, name);
        object.label = label.isNull() ? "" : CText.read(label, length, MAX_LENGTH);
        object.isDumped = false;
        namesOf(kind).version++;
    }

    public void get(int kind, int name, int room, Pointer length, Pointer label) {
        GlError.requireNotNegative("bufSize", room);
        byte[] bytes = require(kind, name).label.getBytes(UTF_8);
        boolean writes = !label.isNull() && room > 0;
        int count = writes ? Math.min(bytes.length, room - 1) : bytes.length;
        length.requireWritable(length.isNull() ? 0 : Integer.BYTES);
        if (writes) {
            CText.write(label.requireWritable(count + 1), 0, bytes, count);
        }
        if (!length.isNull()) {
            length.putInt(0, count);
        }
    }

    @SuppressWarnings("DoNotCallSuggester")
    public // The error is all that these calls can do.
    void refuseSyncObject() {
        throw GlError.invalidValue("ptr must be a sync object, and OpenGL 1.5 has none");
    }
}
