package org.texgl.state.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The object labels of KHR_debug. */
public final class Labels {
    public static final int MAX_LENGTH = 256;
    private static final Choices KINDS = Choices.of(
            GL_TEXTURE,
            GL_BUFFER,
            GL_DISPLAY_LIST,
            GL_QUERY,
            GL_FRAMEBUFFER,
            GL_RENDERBUFFER,
            GL_SAMPLER,
            GL_SHADER,
            GL_PROGRAM,
            GL_VERTEX_ARRAY,
            GL_TRANSFORM_FEEDBACK);

    private final List<SharedNames<?>> namesByKind;

    /** Takes them in the order of {@link #KINDS}. */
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
        set(require(kind, name), length, label);
        namesOf(kind).version++;
    }

    public void set(GlObject object, int length, Pointer label) {
        object.label = label.isNull() ? "" : CText.read(label, length, MAX_LENGTH);
        object.isDumped = false;
    }

    public void get(int kind, int name, int room, Pointer length, Pointer label) {
        get(require(kind, name), room, length, label);
    }

    public void get(GlObject object, int room, Pointer length, Pointer label) {
        GlError.requireNotNegative("bufSize", room);
        byte[] bytes = object.label.getBytes(UTF_8);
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
}
