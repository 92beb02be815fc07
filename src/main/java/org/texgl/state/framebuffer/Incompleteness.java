package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.state.format.EsFormats;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.Version;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Completeness;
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
    static @Nullable Incompleteness of(FramebufferObject framebuffer, Version version) {
        Attachment first = null;
        for (Attachment attachment : framebuffer.attachments) {
            Image image = attachment.image();
            String fault = attachment.owner == null ? null : faultOf(attachment, image, version);
            if (fault != null) {
                return new Incompleteness(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, attachment + ", which " + fault);
            }
            first = first == null && image != null ? attachment : first;
            Incompleteness difference = first == null || image == null ? null : between(first, attachment, version);
            if (difference != null) {
                return difference;
            }
        }
        if (first == null) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
                    "nothing is attached. Call glFramebufferTexture2D or glFramebufferRenderbuffer while it is bound.");
        }
        Attachment depth = framebuffer.attachments[FramebufferObject.DEPTH];
        Attachment stencil = framebuffer.attachments[FramebufferObject.STENCIL];
        if (version == Version.ES_3_0
                && depth.owner != null
                && stencil.owner != null
                && !Objects.equals(depth.image(), stencil.image())) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_UNSUPPORTED,
                    depth + " and " + stencil
                            + ". In OpenGL ES 3.0 they must be one image, such as of GL_DEPTH24_STENCIL8.");
        }
        // As in OpenGL 4.1 and Mesa, the draw and read buffers may name empty attachments.
        return null;
    }

    private static @Nullable Incompleteness between(Attachment first, Attachment other, Version version) {
        ImageOwner one = Objects.requireNonNull(first.owner);
        ImageOwner two = Objects.requireNonNull(other.owner);
        Image firstImage = Objects.requireNonNull(first.image());
        Image otherImage = Objects.requireNonNull(other.image());
        if (version == Version.ES_2_0
                && (firstImage.extent.width() != otherImage.extent.width()
                        || firstImage.extent.height() != otherImage.extent.height())) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS,
                    first + " and " + other + ", but in OpenGL ES 2.0 their sizes must be the same.");
        } else if (ImageTarget.isMultisampled(firstImage) != ImageTarget.isMultisampled(otherImage)) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
                    first + " and " + other
                            + ", but only one of them is multisampled. Give all attachments the same number of samples.");
        } else if (one.hasFixedSamples != two.hasFixedSamples) {
            return new Incompleteness(
                    GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
                    first + " and " + other
                            + ", but only one of them has fixed sample locations, as a renderbuffer does.");
        }
        boolean areAlike = first.isLayered == other.isLayered
                && (!first.isLayered
                        || other.point == GL_DEPTH_ATTACHMENT
                        || other.point == GL_STENCIL_ATTACHMENT
                        || one.images().shape == two.images().shape);
        return areAlike
                ? null
                : new Incompleteness(
                        GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS,
                        first + " and " + other
                                + ". Attach all or none with glFramebufferTexture, and colours of one target.");
    }

    private static @Nullable String faultOf(Attachment attachment, @Nullable Image image, Version version) {
        if (image == null || image.extent.isEmpty()) {
            return "has no image, or one with a side of 0. Define it with glTexImage or glRenderbufferStorage.";
        }
        if (attachment.isLayered
                && attachment.owner != null
                && Completeness.ofBase(attachment.owner.images(), attachment.level) != null) {
            return "has faces that are missing or differ.";
        }
        if (version == Version.ES_3_0 && attachment.owner != null && !attachment.owner.leadsTo(attachment.level)) {
            return "is above the base level of a texture whose mipmaps are incomplete. Define them all, or call glTexStorage2D.";
        }
        if (attachment.layer >= image.extent.slices()) {
            return "has " + image.extent.slices() + " slices, and so no slice " + attachment.layer + ".";
        }
        InternalFormat format = image.format;
        boolean suits = switch (attachment.point) {
            case GL_DEPTH_ATTACHMENT -> format.base() == BaseFormat.DEPTH;
            case GL_STENCIL_ATTACHMENT -> format.hasStencil();
            default ->
                InternalFormats.takesColors(format) && (!version.isEs() || EsFormats.isRenderable(version, format));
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
