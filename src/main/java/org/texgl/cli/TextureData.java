package org.texgl.cli;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.texgl.GL;
import org.texgl.texture.Shape;

/** A texture's levels as they are to be uploaded. If there is only one, the others are generated. */
final class TextureData {
    final Encoding encoding;
    final int width;
    final int height;
    final List<MemorySegment> levels = new ArrayList<>();
    boolean topRowFirst;
    boolean swapsBytes;
    int alignment = 1;

    /** Checks the size, before anything of that size is made. */
    TextureData(Encoding encoding, int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Shape.PLANE.maxSide) {
            throw new UnreadableException("has a size of " + Integer.toUnsignedString(width) + "x"
                    + Integer.toUnsignedString(height) + "; each side must be from 1 to " + Shape.PLANE.maxSide);
        }
        this.encoding = encoding;
        this.width = width;
        this.height = height;
    }

    /** Checks a file's count of levels, where 0 stands for 1. */
    int levelCount(int given) {
        int most = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height));
        if (given < 0 || given > most) {
            throw new UnreadableException("is damaged: it claims " + Integer.toUnsignedString(given)
                    + " mip levels, and its size allows " + most);
        }
        return Math.max(given, 1);
    }

    static int halved(int side, int level) {
        return Math.max(1, side >> level);
    }

    long bytes(int level) {
        return encoding.bytes(halved(width, level), halved(height, level), alignment);
    }

    /** Defines the bound 2D texture. */
    void upload(GL gl) {
        gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, alignment);
        gl.glPixelStorei(GL.GL_UNPACK_SWAP_BYTES, swapsBytes ? 1 : 0);
        for (int level = 0; level < levels.size(); level++) {
            MemorySegment texels = levels.get(level);
            if (encoding.type() == 0) {
                gl.glCompressedTexImage2D(
                        GL.GL_TEXTURE_2D,
                        level,
                        encoding.internalFormat(),
                        halved(width, level),
                        halved(height, level),
                        0,
                        (int) texels.byteSize(),
                        texels);
            } else {
                gl.glTexImage2D(
                        GL.GL_TEXTURE_2D,
                        level,
                        encoding.internalFormat(),
                        halved(width, level),
                        halved(height, level),
                        0,
                        encoding.format(),
                        encoding.type(),
                        texels);
            }
        }
        if (levels.size() == 1) {
            gl.glGenerateMipmap(GL.GL_TEXTURE_2D);
        } else {
            gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAX_LEVEL, levels.size() - 1);
        }
        // The picture that is written is in sRGB too.
        gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_SRGB_DECODE_EXT, GL.GL_SKIP_DECODE_EXT);
        gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, Integer.BYTES);
        gl.glPixelStorei(GL.GL_UNPACK_SWAP_BYTES, 0);
    }
}
