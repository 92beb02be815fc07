package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.raster.Scene;
import org.texgl.runtime.ChangeStamps;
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

/** glTexBuffer (OpenGL 3.3, section 3.8.5). A buffer can change while draws are queued, so they sample a copy, which takes only
 * the pages that have changed. */
public final class BufferTextures {
    private static final int ROW = Shape.BUFFER.maxSide;
    public static final int MOST_TEXELS = ROW * ROW;

    public static final int ALIGNMENT = 16;

    private final Buffers buffers;
    private final Textures textures;

    public BufferTextures(Buffers buffers, Textures textures) {
        this.buffers = buffers;
        this.textures = textures;
    }

    public Texture bound(int target) {
        if (target != GL_TEXTURE_BUFFER) {
            throw GlError.invalidEnum("target is {e}; accepted: GL_TEXTURE_BUFFER", target);
        }
        return textures.boundTo(target);
    }

    public void attach(Texture texture, int internalFormat, int name) {
        attach(texture, InternalFormats.requireForBuffer(internalFormat), find(name), 0, 0);
    }

    /** ARB_texture_buffer_range. */
    public void attachRange(Texture texture, int internalFormat, int name, long offset, long bytes) {
        InternalFormat format = InternalFormats.requireForBuffer(internalFormat);
        Buffer buffer = find(name);
        if (buffer == null) {
            attach(texture, format, null, 0, 0);
            return;
        }
        if (offset < 0 || offset % ALIGNMENT != 0) {
            throw GlError.invalidValue("offset is {}; it must be a multiple of {}, from 0 up", offset, ALIGNMENT);
        }
        GlError.requireWithin("size", bytes, 1, buffer.contents().byteSize() - offset);
        attach(texture, format, buffer, offset, bytes);
    }

    private @Nullable Buffer find(int name) {
        if (name != 0 && !buffers.exists(name)) {
            throw GlError.invalidOperation("buffer is {}; a name becomes an object when it is first bound", name);
        }
        return buffers.names.get().get(name);
    }

    private void attach(Texture texture, InternalFormat format, @Nullable Buffer buffer, long offset, long bytes) {
        synchronized (texture) {
            texture.buffer.bind(buffer, offset, bytes);
            texture.bufferFormat = format;
            texture.replaceCopy(null);
        }
        textures.noteChange(texture);
    }

    public static int initialFormat(Version version) {
        return version.isCore() ? GL_R8 : GL_LUMINANCE8;
    }

    public static int texelsOf(Texture texture) {
        return texture.bufferFormat == null
                ? 0
                : (int) Math.min(
                        MOST_TEXELS, texture.buffer.contents().byteSize() / texture.bufferFormat.layout().bytes);
    }

    static void updateCopy(Texture texture, Scene scene) {
        int texels = texelsOf(texture);
        Image image = texture.editCopy(scene);
        if (texels == 0) {
            texture.replaceCopy(null);
            return;
        }
        Buffer buffer = Objects.requireNonNull(texture.buffer.buffer);
        ChangeStamps stamps = buffer.stamps();
        if (image == null || !stamps.equals(texture.copiedStamps)) {
            texture.replaceCopy(null);
            image = new Image(
                    Objects.requireNonNull(texture.bufferFormat),
                    new Extent(2, Math.min(texels, ROW), Math.ceilDiv(texels, ROW), 1, 0));
            ImageSet images = new ImageSet(Shape.BUFFER);
            images.put(0, 0, image);
            texture.replaceCopy(images);
            texture.copiedStamps = stamps;
        }
        long since = image.originalSeen;
        image.originalSeen = stamps.startOver(true);
        int bytes = image.layout.bytes;
        long offset = texture.buffer.offset();
        for (int page = stamps.nextChange((int) (offset / Buffer.PAGE_BYTES), since);
                page != ChangeStamps.NONE;
                page = stamps.nextChange(page + 1, since)) {
            long from = (long) page * Buffer.PAGE_BYTES - offset;
            if (from >= (long) texels * bytes) {
                break;
            }
            copy(
                    texture.buffer.contents(),
                    (int) Math.max(from / bytes, 0),
                    (int) Math.min(Math.ceilDiv(from + Buffer.PAGE_BYTES, bytes), texels),
                    image);
        }
    }

    private static void copy(MemorySegment contents, int firstTexel, int endTexel, Image image) {
        long bytes = image.layout.bytes;
        for (int texel = firstTexel, count; texel < endTexel; texel += count) {
            count = Math.min(endTexel - texel, ROW - texel % ROW);
            MemorySegment.copy(
                    contents, texel * bytes, image.stored, image.offset(texel % ROW, texel / ROW, 0), count * bytes);
        }
    }
}
