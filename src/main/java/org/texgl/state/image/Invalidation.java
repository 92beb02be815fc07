package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;

/** ARB_invalidate_subdata, for images. What is invalid may hold anything, so it keeps what it has, and these only check their arguments. */
public final class Invalidation {
    private static final Choices OF_WINDOWS = Choices.of(GL_COLOR, GL_DEPTH, GL_STENCIL);
    private static final Choices OF_DESKTOP_WINDOWS = OF_WINDOWS
            .and(Choices.sequence(GL_FRONT_LEFT, 4))
            .and(Choices.sequence(GL_AUX0, 4))
            .and(GL_ACCUM);

    private final Framebuffers framebuffers;
    private final ImageSlot slot;
    private final Textures textures;

    public Invalidation(Framebuffers framebuffers, ImageSlot slot, Textures textures) {
        this.framebuffers = framebuffers;
        this.slot = slot;
        this.textures = textures;
    }

    public void framebuffer(int target, int count, Pointer points, int width, int height) {
        boolean isWindow = framebuffers.boundTo(target).name == 0;
        GlError.requireNotNegative("numAttachments", count);
        GlError.requireSize(width, height);
        points.require(4L * count);
        for (int i = 0; i < count; i++) {
            if (isWindow) {
                (framebuffers.version.isEs() ? OF_WINDOWS : OF_DESKTOP_WINDOWS)
                        .require(false, "for a window, an attachment", points.getInt(4L * i));
            } else {
                Framebuffers.requirePoint(points.getInt(4L * i));
            }
        }
    }

    public ImageSlot texels(int name, int level) {
        Texture texture = textures.names.get().get(name);
        if (texture == null || !texture.exists) {
            throw GlError.invalidValue("texture is {}, which names no texture", name);
        }
        return slot.select(texture, level);
    }

    public void texels(int name, int level, int x, int y, int z, int width, int height, int depth) {
        texels(name, level).checkPart(x, y, z, width, height, depth);
    }
}
