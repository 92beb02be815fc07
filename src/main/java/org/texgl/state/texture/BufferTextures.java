package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.state.buffer.Buffer;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Version;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;

/** glTexBuffer (OpenGL 3.3, section 3.8.5). A buffer can change while draws are queued, so they sample a copy. */
public final class BufferTextures {
    private static final int ROW = Shape.BUFFER.maxSide;
    public static final int MOST_TEXELS = ROW * ROW;

    private final Buffers buffers;
    private final Textures textures;

    public BufferTextures(Buffers buffers, Textures textures) {
        this.buffers = buffers;
        this.textures = textures;
    }

    public void attach(int target, int internalFormat, int name) {
        if (target != GL_TEXTURE_BUFFER) {
            throw GlError.invalidEnum("target is {e}; accepted: GL_TEXTURE_BUFFER", target);
        }
        InternalFormat format = InternalFormats.requireForBuffer(internalFormat);
        if (name != 0 && !buffers.exists(name)) {
            throw GlError.invalidOperation("buffer is {}; a name becomes an object when it is first bound", name);
        }
        Texture texture = textures.boundTo(target);
        synchronized (texture) {
            texture.buffer.bind(buffers.names.get().get(name));
            texture.bufferFormat = format;
            texture.replaceCopy(null);
        }
        textures.noteChange(texture);
    }

    static int initialFormat(Version version) {
        return version.isCore() ? GL_R8 : GL_LUMINANCE8;
    }

    static int texelsOf(Texture texture) {
        Buffer buffer = texture.buffer.buffer;
        return buffer == null || texture.bufferFormat == null
                ? 0
                : (int) Math.min(MOST_TEXELS, buffer.contents().byteSize() / texture.bufferFormat.layout().bytes);
    }

    /** Null if it has no texels. */
    static @Nullable ImageSet copyOf(Texture texture) {
        int texels = texelsOf(texture);
        if (texels == 0) {
            return null;
        }
        MemorySegment contents = Objects.requireNonNull(texture.buffer.buffer).contents();
        Image image = new Image(
                Objects.requireNonNull(texture.bufferFormat),
                new Extent(2, Math.min(texels, ROW), Math.ceilDiv(texels, ROW), 1, 0));
        long bytes = image.layout.bytes;
        for (int first = 0; first < texels; first += ROW) {
            MemorySegment.copy(
                    contents,
                    first * bytes,
                    image.stored,
                    image.offset(0, first / ROW, 0),
                    Math.min(ROW, texels - first) * bytes);
        }
        ImageSet images = new ImageSet(Shape.BUFFER);
        images.put(0, 0, image);
        return images;
    }
}
