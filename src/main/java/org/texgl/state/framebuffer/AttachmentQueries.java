package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Image;
import org.texgl.texture.Shape;

/** glGetFramebufferAttachmentParameteriv (ARB_framebuffer_object, section 6.1.3). */
public final class AttachmentQueries {
    private static final Choices SIZES = Choices.range(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, 6);
    private static final Choices OF_TEXTURES =
            Choices.range(GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, 3).and(GL_FRAMEBUFFER_ATTACHMENT_LAYERED);
    private static final Choices OF_ALL = SIZES.and(
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
            GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
            GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING);
    private static final Choices WINDOW_BUFFERS =
            Choices.range(GL_FRONT_LEFT, 4).and(GL_BACK, GL_DEPTH, GL_STENCIL).and(Choices.sequence(GL_AUX0, 4));

    private final Framebuffers framebuffers;
    private final Pipeline pipeline;

    public AttachmentQueries(Framebuffers framebuffers, Pipeline pipeline) {
        this.framebuffers = framebuffers;
        this.pipeline = pipeline;
    }

    public void get(int target, int point, int pname, Results results) {
        FramebufferObject object = framebuffers.boundTo(target);
        results.add(
                object.name == 0
                        ? ofWindow(target == GL_READ_FRAMEBUFFER ? pipeline.readWindow : pipeline.window, point, pname)
                        : ofObject(object, point, pname));
    }

    private static int ofNothing(int point, int pname) {
        if (pname != GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && pname != GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) {
            throw GlError.invalidOperation("pname is {e}, but {e} has no image", pname, point);
        }
        return GL_NONE;
    }

    private int ofWindow(Framebuffer window, int buffer, int pname) {
        WINDOW_BUFFERS.require(false, "attachment", buffer);
        FramebufferFormat format = window.format;
        boolean exists = switch (buffer) {
            // EGL calls a surface's only colour buffer its back buffer, and Mesa answers for either name.
            case GL_FRONT_LEFT, GL_BACK_LEFT, GL_BACK -> true;
            case GL_DEPTH -> format.depthBits() > 0;
            case GL_STENCIL -> format.stencil();
            default -> false;
        };
        if (!exists || !pipeline.hasSurface) {
            return ofNothing(buffer, pname);
        }
        int part = OF_ALL.require(false, "pname", pname);
        boolean isColor = buffer != GL_DEPTH && buffer != GL_STENCIL;
        return switch (pname) {
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE -> GL_FRAMEBUFFER_DEFAULT;
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME ->
                throw GlError.invalidEnum("pname is {e}, but a window's buffers have no names", pname);
            case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE -> buffer == GL_STENCIL ? GL_INDEX : GL_UNSIGNED_NORMALIZED;
            case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING -> isColor && window.isSrgb ? GL_SRGB : GL_LINEAR;
            case GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE -> isColor ? 0 : format.depthBits();
            case GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE ->
                isColor || !format.stencil() ? 0 : FramebufferFormat.STENCIL_BITS;
            default -> isColor ? window.colorBits(part) : 0;
        };
    }

    private static int ofObject(FramebufferObject object, int point, int pname) {
        Attachment attachment =
                object.attachments[Math.min(Framebuffers.requirePoint(point), FramebufferObject.STENCIL)];
        ImageOwner owner = attachment.owner;
        if (point == GL_DEPTH_STENCIL_ATTACHMENT
                && !Objects.equals(owner, object.attachments[FramebufferObject.DEPTH].owner)) {
            throw GlError.invalidOperation("attachment is {e}, but those two hold different objects", point);
        }
        if (point == GL_DEPTH_STENCIL_ATTACHMENT && pname == GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) {
            throw GlError.invalidOperation("attachment is {e}, but those two have different types", point);
        }
        if (owner == null) {
            return ofNothing(point, pname);
        }
        if (owner.type() == GL_TEXTURE && OF_TEXTURES.accepts(false, pname)) {
            return switch (pname) {
                case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL -> attachment.level;
                case GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER -> attachment.layer;
                case GL_FRAMEBUFFER_ATTACHMENT_LAYERED -> attachment.isLayered ? 1 : 0;
                default -> owner.images().shape == Shape.CUBE ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face : 0;
            };
        }
        int part = OF_ALL.require(false, "pname", pname);
        Image image = attachment.image();
        return switch (pname) {
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE -> owner.type();
            case GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME -> owner.name;
            case GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE ->
                image == null
                        ? GL_NONE
                        : point == GL_STENCIL_ATTACHMENT ? GL_INDEX : InternalFormats.componentType(image.layout);
            case GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING ->
                image != null && image.layout.type == ComponentType.SRGB ? GL_SRGB : GL_LINEAR;
            default -> image == null ? 0 : image.format.bits(part);
        };
    }
}
