package org.texgl.cli;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.texgl.GL;
import org.texgl.texture.Shape;

/** A texture's levels as they are to be uploaded. If there is only one, the others are generated. */
final class TextureData {
    static final String SOURCES = "rgba01";
    private static final String NO_SWIZZLE = "rgba";

    final Encoding encoding;
    final int width;
    final int height;
    final List<MemorySegment> levels = new ArrayList<>();
    boolean topRowFirst;
    boolean rightColumnFirst;
    boolean swapsBytes;
    boolean isPremultiplied;

    /** Where red, green, blue and alpha come from: each is one of {@link #SOURCES}. */
    String swizzle = NO_SWIZZLE;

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

    /** Of the levels that a file claims, how many its size allows. 0 stands for 1. */
    int levelCount(long claimed) {
        return Math.clamp(claimed, 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height)));
    }

    static int halved(int side, int level) {
        return Math.max(1, side >> level);
    }

    long bytes(int level) {
        return encoding.bytes(halved(width, level), halved(height, level));
    }

    /** Blocks count as one row. */
    int rows(int level) {
        return encoding.type() == 0 ? 1 : halved(height, level);
    }

    /** Defines the bound 2D texture. */
    void upload(GL gl) {
        gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, 1);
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
        gl.glPixelStorei(GL.GL_UNPACK_SWAP_BYTES, 0);
        for (int level = 0; level < levels.size() && (isPremultiplied || !swizzle.equals(NO_SWIZZLE)); level++) {
            straighten(gl, level);
        }
        if (levels.size() == 1) {
            gl.glGenerateMipmap(GL.GL_TEXTURE_2D);
        } else {
            gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAX_LEVEL, levels.size() - 1);
        }
        // The picture that is written is in sRGB too.
        gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_SRGB_DECODE_EXT, GL.GL_SKIP_DECODE_EXT);
        gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, Integer.BYTES);
    }

    /** Replaces a level with the colours that it stands for, so that every environment mode sees those. */
    private void straighten(GL gl, int level) {
        int levelWidth = halved(width, level);
        int levelHeight = halved(height, level);
        float[] colors = new float[4 * levelWidth * levelHeight];
        gl.glGetTexImage(GL.GL_TEXTURE_2D, level, GL.GL_RGBA, GL.GL_FLOAT, colors);
        float[] sources = {0, 0, 0, 0, 0, 1};
        for (int at = 0; at < colors.length; at += 4) {
            System.arraycopy(colors, at, sources, 0, 4);
            float alpha = sources[SOURCES.indexOf(swizzle.charAt(3))];
            for (int c = 0; c < 3; c++) {
                colors[at + c] =
                        sources[SOURCES.indexOf(swizzle.charAt(c))] / (isPremultiplied && alpha > 0 ? alpha : 1);
            }
            colors[at + 3] = alpha;
        }
        gl.glTexImage2D(
                GL.GL_TEXTURE_2D, level, GL.GL_RGBA16, levelWidth, levelHeight, 0, GL.GL_RGBA, GL.GL_FLOAT, colors);
    }
}
