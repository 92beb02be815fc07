package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.schema.Choices;

/** A framebuffer object. The one named 0 stands for the window system's, and has only the two choices of buffer. */
public final class FramebufferObject extends GlObject {
    public static final int COLORS = Framebuffer.COLORS;
    static final int DEPTH = COLORS;
    static final int STENCIL = COLORS + 1;

    /** In the order of {@link #attachments}, then the name for the last two together. */
    static final Choices POINTS = Choices.range(GL_COLOR_ATTACHMENT0, COLORS)
            .and(GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT, GL_DEPTH_STENCIL_ATTACHMENT);

    final Attachment[] attachments = new Attachment[STENCIL + 1];
    final int[] drawBuffers = {GL_COLOR_ATTACHMENT0, GL_NONE, GL_NONE, GL_NONE, GL_NONE, GL_NONE, GL_NONE, GL_NONE};
    int readBuffer = GL_COLOR_ATTACHMENT0;

    FramebufferObject(int name) {
        super(name);
        for (int i = 0; i < attachments.length; i++) {
            attachments[i] = new Attachment(POINTS.value(i));
        }
    }

    /** What a choice of draw or read buffer names; null for GL_NONE, and for a window. */
    @Nullable
    Attachment colorOf(int buffer) {
        return buffer == GL_NONE || name == 0 ? null : attachments[buffer - GL_COLOR_ATTACHMENT0];
    }

    void detach(@Nullable ImageOwner owner) {
        for (Attachment attachment : attachments) {
            if (owner == null || owner.equals(attachment.owner)) {
                attachment.set(null, 0, 0, 0);
            }
        }
    }

    @Override
    public void free() {
        detach(null);
    }

    @Override
    public String toString() {
        return describe("framebuffer");
    }
}
