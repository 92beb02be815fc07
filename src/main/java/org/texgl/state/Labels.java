package org.texgl.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.texgl.state.Enums.*;

import org.texgl.pixel.Pointer;

/** The object labels of KHR_debug. */
final class Labels {
    static final int MAX_LENGTH = 256;
    private static final Choices KINDS = Choices.of(GL_TEXTURE, GL_BUFFER, GL_DISPLAY_LIST, GL_QUERY);

    private final Context context;

    Labels(Context context) {
        this.context = context;
    }

    private GlObject require(int kind, int name) {
        KINDS.require(false, "identifier", kind);
        GlObject object = switch (kind) {
            case GL_TEXTURE -> context.shared.textures.get(name);
            case GL_BUFFER -> context.shared.buffers.get(name);
            case GL_DISPLAY_LIST -> context.shared.lists.get(name);
            default -> context.occlusion.names.get(name);
        };
        if (object == null || !object.exists) {
            throw GlError.invalidValue(
                    "name is {}, but there is no such {e}; a name becomes an object when it is first bound",
                    name,
                    kind);
        }
        return object;
    }

    void set(int kind, int name, int length, Pointer label) {
        GlObject object = require(kind, name);
        object.label = label.isNull() ? "" : CText.read(label, length, MAX_LENGTH);
        if (object instanceof Texture texture) {
            context.textures.noteChange(texture);
        }
    }

    void get(int kind, int name, int room, Pointer length, Pointer label) {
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

    @SuppressWarnings("DoNotCallSuggester") // The error is all that these calls can do.
    void refuseSyncObject() {
        throw GlError.invalidValue("ptr must be a sync object, and OpenGL 1.5 has none");
    }
}
