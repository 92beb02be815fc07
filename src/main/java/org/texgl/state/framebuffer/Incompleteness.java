package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.state.schema.EnumNames;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/**
 * Why a framebuffer cannot be used (ARB_framebuffer_object, section 4.4.4).
 *
 * @param status what glCheckFramebufferStatus returns
 */
record Incompleteness(int status, String reason) {
    static final Incompleteness NO_SURFACE = new Incompleteness(
            GL_FRAMEBUFFER_UNDEFINED,
            "the context has no surface. Bind a framebuffer object, or make a surface current.");

    /** Null if it is complete. */
    static @Nullable Incompleteness of(FramebufferObject framebuffer) {
        Attachment first = null;
        boolean isMultisampled = false;
        for (Attachment attachment : framebuffer.attachments) {
            Image image = attachment.image();
            String fault = attachment.owner == null ? null : faultOf(attachment, image);
            if (fault != null) {
                return new Incompleteness(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, attachment + ", which " + fault);
            }
            if (image != null && first == null) {
                first = attachment;
                isMultisampled = ImageTarget.isMultisampled(image);
            } else if (image != null && ImageTarget.isMultisampled(image) != isMultisampled) {
                return new Incompleteness(
                        GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
                        first + " and " + attachment
                                + ", but only one of them is multisampled. Give all attachments the same number of samples.");
            }
        }
        if (first == null) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
                    "nothing is attached. Call glFramebufferTexture2D or glFramebufferRenderbuffer while it is bound.");
        }
        // As in OpenGL 4.1 and Mesa, the draw and read buffers may name empty attachments.
        return null;
    }

    private static @Nullable String faultOf(Attachment attachment, @Nullable Image image) {
        if (image == null || image.extent.isEmpty()) {
            return "has no image, or one with a side of 0. Define it with glTexImage or glRenderbufferStorage.";
        }
        if (attachment.layer >= image.extent.depth()) {
            return "has " + image.extent.depth() + " slices, and so no slice " + attachment.layer + ".";
        }
        InternalFormat format = image.format;
        boolean suits = switch (attachment.point) {
            case GL_DEPTH_ATTACHMENT -> format.base() == BaseFormat.DEPTH;
            case GL_STENCIL_ATTACHMENT -> format.hasStencil();
            default ->
                format.base().isColor()
                        && format.compression() == null
                        && format.indexBits() == 0
                        && !format.layout().type.isSigned();
        };
        return suits
                ? null
                : "has internal format " + format.name() + ". Use one such as "
                        + (attachment.point == GL_DEPTH_ATTACHMENT
                                ? "GL_DEPTH_COMPONENT24"
                                : attachment.point == GL_STENCIL_ATTACHMENT ? "GL_DEPTH24_STENCIL8" : "GL_RGBA8")
                        + ".";
    }

    String explain(FramebufferObject framebuffer) {
        return framebuffer + " is incomplete (" + EnumNames.of(status) + "): " + reason;
    }
}
