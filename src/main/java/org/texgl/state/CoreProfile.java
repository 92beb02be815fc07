package org.texgl.state;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.state.command.Ops;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.vertex.ImmediateMode;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.InternalFormat;

/** Refuses the arguments that the core profile has removed (OpenGL 3.3, section E.2.2). calls.txt names the calls that are gone. */
final class CoreProfile implements ProfileRules {
    private static final Choices FIXED_STATE = Choices.of(
            GL_TEXTURE_1D,
            GL_TEXTURE_2D,
            GL_TEXTURE_3D,
            GL_TEXTURE_CUBE_MAP,
            GL_TEXTURE_RECTANGLE,
            GL_ALPHA_TEST,
            GL_ALPHA_TEST_FUNC,
            GL_ALPHA_TEST_REF,
            GL_LINE_STIPPLE,
            GL_POLYGON_STIPPLE,
            GL_POINT_SMOOTH,
            GL_POINT_SPRITE,
            GL_NORMALIZE,
            GL_RESCALE_NORMAL,
            GL_VERTEX_PROGRAM_TWO_SIDE,
            GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION,
            GL_MAX_LIGHTS,
            GL_MAX_TEXTURE_UNITS,
            GL_MAX_TEXTURE_COORDS);
    private static final Choices FIXED_PARAMETERS = Choices.of(
            GL_GENERATE_MIPMAP, GL_DEPTH_TEXTURE_MODE, GL_TEXTURE_PRIORITY, GL_TEXTURE_RESIDENT, GL_TEXTURE_BORDER);
    private static final Choices HINTS = Choices.of(
            GL_LINE_SMOOTH_HINT,
            GL_POLYGON_SMOOTH_HINT,
            GL_TEXTURE_COMPRESSION_HINT,
            GL_FRAGMENT_SHADER_DERIVATIVE_HINT);
    private static final Choices POINT_PARAMETERS =
            Choices.of(GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_SPRITE_COORD_ORIGIN);
    private static final Choices CLAMP_TARGETS = Choices.of(GL_CLAMP_READ_COLOR);
    private static final Choices FACES = Choices.of(GL_FRONT_AND_BACK);

    private final Context context;
    private final List<Family> removed;

    CoreProfile(Context context) {
        this.context = context;
        removed = List.of(
                context.lighting,
                context.matrices,
                context.fog,
                context.texGen,
                context.vertices,
                context.rasterPosition,
                context.evaluation,
                context.selection,
                context.feedback,
                context.renderModes,
                context.lists,
                context.pixelMaps,
                context.attributes,
                context.clientAttributes);
    }

    private static GlError lacking(int code, String argument, int value, String advice) {
        return new GlError(code, "{} is {e}, which the core profile lacks; {}", argument, value, advice);
    }

    @Override
    public void check(int op, int[] words, int at) {
        switch (op) {
            case Ops.glDrawArrays,
                    Ops.glDrawElements,
                    Ops.glDrawRangeElements,
                    Ops.glMultiDrawArrays,
                    Ops.glMultiDrawElements,
                    Ops.glDrawArraysInstanced,
                    Ops.glDrawElementsInstanced,
                    Ops.glDrawElementsBaseVertex,
                    Ops.glDrawRangeElementsBaseVertex,
                    Ops.glDrawElementsInstancedBaseVertex,
                    Ops.glDrawTransformFeedback,
                    Ops.glMultiDrawElementsBaseVertex -> checkDraw(words[at]);
            case Ops.glVertexAttribPointer, Ops.glVertexAttribIPointer -> checkPointer();
            case Ops.glEnable,
                    Ops.glDisable,
                    Ops.glIsEnabled,
                    Ops.glGetBooleanv,
                    Ops.glGetIntegerv,
                    Ops.glGetInteger64v,
                    Ops.glGetFloatv,
                    Ops.glGetDoublev -> checkState(words[at]);
            case Ops.glBindTexture -> checkName(context.textures.names, words[at + 1], "glGenTextures");
            case Ops.glBindBuffer -> checkName(context.buffers.names, words[at + 1], "glGenBuffers");
            case Ops.glBindBufferBase, Ops.glBindBufferRange ->
                checkName(context.buffers.names, words[at + 2], "glGenBuffers");
            case Ops.glBeginQuery -> checkName(context.queryObjects.names, words[at + 1], "glGenQueries");
            case Ops.glQueryCounter -> checkName(context.queryObjects.names, words[at], "glGenQueries");
            case Ops.glTexParameteri,
                    Ops.glTexParameteriv,
                    Ops.glTexParameterIiv,
                    Ops.glTexParameterIuiv,
                    Ops.glTextureParameteri,
                    Ops.glTextureParameteriv,
                    Ops.glTextureParameterIiv,
                    Ops.glTextureParameterIuiv,
                    Ops.glSamplerParameteri,
                    Ops.glSamplerParameteriv -> checkParameter(words[at + 1], words[at + 2]);
            case Ops.glTexParameterf,
                    Ops.glTexParameterfv,
                    Ops.glTextureParameterf,
                    Ops.glTextureParameterfv,
                    Ops.glSamplerParameterf,
                    Ops.glSamplerParameterfv ->
                checkParameter(words[at + 1], (int) Float.intBitsToFloat(words[at + 2]));
            case Ops.glGetTexParameteriv,
                    Ops.glGetTexParameterfv,
                    Ops.glGetTextureParameteriv,
                    Ops.glGetTextureParameterfv -> checkParameter(words[at + 1], 0);
            case Ops.glGetTexLevelParameteriv,
                    Ops.glGetTexLevelParameterfv,
                    Ops.glGetTextureLevelParameteriv,
                    Ops.glGetTextureLevelParameterfv -> checkParameter(words[at + 2], 0);
            case Ops.glTextureParameteriEXT,
                    Ops.glTextureParameterivEXT,
                    Ops.glMultiTexParameteriEXT,
                    Ops.glMultiTexParameterivEXT -> checkParameter(words[at + 2], words[at + 3]);
            case Ops.glTextureParameterfEXT,
                    Ops.glTextureParameterfvEXT,
                    Ops.glMultiTexParameterfEXT,
                    Ops.glMultiTexParameterfvEXT ->
                checkParameter(words[at + 2], (int) Float.intBitsToFloat(words[at + 3]));
            case Ops.glTexImage1D -> checkImage(words[at + 2], words[at + 4]);
            case Ops.glTexImage2D -> checkImage(words[at + 2], words[at + 5]);
            case Ops.glTexImage3D, Ops.glCopyTexImage1D -> checkImage(words[at + 2], words[at + 6]);
            case Ops.glCopyTexImage2D -> checkImage(words[at + 2], words[at + 7]);
            case Ops.glTexBuffer,
                    Ops.glTexBufferRange,
                    Ops.glTextureBuffer,
                    Ops.glTextureBufferRange,
                    Ops.glRenderbufferStorage -> checkFormat(GL_INVALID_ENUM, words[at + 1]);
            case Ops.glTexStorage1D,
                    Ops.glTexStorage2D,
                    Ops.glTexStorage3D,
                    Ops.glTextureStorage1D,
                    Ops.glTextureStorage2D,
                    Ops.glTextureStorage3D,
                    Ops.glTexStorage2DMultisample,
                    Ops.glTexStorage3DMultisample,
                    Ops.glTextureStorage2DMultisample,
                    Ops.glTextureStorage3DMultisample,
                    Ops.glRenderbufferStorageMultisample,
                    Ops.glTexImage2DMultisample,
                    Ops.glTexImage3DMultisample -> checkFormat(GL_INVALID_ENUM, words[at + 2]);
            case Ops.glHint -> HINTS.require(false, "in the core profile, target", words[at]);
            case Ops.glClampColor -> CLAMP_TARGETS.require(false, "in the core profile, target", words[at]);
            case Ops.glPolygonMode -> FACES.require(false, "in the core profile, face", words[at]);
            case Ops.glPointParameterf, Ops.glPointParameterfv, Ops.glPointParameteri, Ops.glPointParameteriv ->
                POINT_PARAMETERS.require(false, "in the core profile, pname", words[at]);
            case Ops.glGetString, Ops.glClear, Ops.glLineWidth -> checkOthers(op, words[at]);
            default -> {}
        }
    }

    private void checkDraw(int mode) {
        if (mode >= GL_QUADS && mode <= GL_POLYGON) {
            throw GlError.invalidEnum(
                    "mode is GL_{}, which the core profile lacks; draw triangles", ImmediateMode.mode(mode));
        }
        requireArrayObject();
    }

    private void requireArrayObject() {
        if (!context.arrayObjects.isAnyBound()) {
            throw GlError.invalidOperation(
                    "no vertex array object is bound, and the core profile has no default one; call glGenVertexArrays and glBindVertexArray first");
        }
    }

    private void checkPointer() {
        requireArrayObject();
        if (!context.arrays.hasArrayBuffer() && !context.dispatcher.pointers[0].isNull()) {
            throw GlError.invalidOperation(
                    "no buffer is bound to GL_ARRAY_BUFFER, and the core profile has no arrays in client memory; call glBindBuffer and glBufferData first");
        }
    }

    private void checkState(int name) {
        Family family = context.queries.familyOf(name);
        if (FIXED_STATE.accepts(false, name)
                || context.arrays.isArray(name)
                || (family != null && removed.contains(family))) {
            throw lacking(GL_INVALID_ENUM, "the name", name, "leave the call out, as shaders do that work");
        }
    }

    static void checkName(SharedNames<?> names, int name, String generator) {
        if (name != 0 && names.get().get(name) == null) {
            throw GlError.invalidOperation("the name is {}; in the core profile it must come from {}", name, generator);
        }
    }

    private static void checkParameter(int pname, int value) {
        if (FIXED_PARAMETERS.accepts(false, pname)) {
            throw lacking(
                    GL_INVALID_ENUM,
                    "pname",
                    pname,
                    pname == GL_GENERATE_MIPMAP
                            ? "call glGenerateMipmap"
                            : pname == GL_DEPTH_TEXTURE_MODE ? "set GL_TEXTURE_SWIZZLE_RGBA" : "leave the call out");
        } else if (value == GL_CLAMP
                && (pname == GL_TEXTURE_WRAP_S || pname == GL_TEXTURE_WRAP_T || pname == GL_TEXTURE_WRAP_R)) {
            throw lacking(GL_INVALID_ENUM, "param", value, "use GL_CLAMP_TO_EDGE");
        }
    }

    private static void checkImage(int internalFormat, int border) {
        checkFormat(GL_INVALID_VALUE, internalFormat);
        if (border != 0) {
            throw lacking(GL_INVALID_VALUE, "border", border, "use GL_CLAMP_TO_BORDER");
        }
    }

    private static void checkFormat(int code, int id) {
        InternalFormat format = InternalFormats.find(false, id);
        BaseFormat base = format == null ? BaseFormat.RGBA : format.base();
        if (base == BaseFormat.ALPHA
                || base == BaseFormat.LUMINANCE
                || base == BaseFormat.LUMINANCE_ALPHA
                || base == BaseFormat.INTENSITY) {
            throw lacking(code, "internalformat", id, "use GL_R8 or GL_RG8, with GL_TEXTURE_SWIZZLE_RGBA");
        } else if (format != null && (id <= 4 || format.indexBits() > 0)) {
            throw lacking(code, "internalformat", id, "use GL_RGB8 or GL_RGBA8");
        }
    }

    private void checkOthers(int op, int argument) {
        if (op == Ops.glGetString && argument == GL_EXTENSIONS) {
            throw lacking(GL_INVALID_ENUM, "name", argument, "call glGetStringi for each of GL_NUM_EXTENSIONS");
        } else if (op == Ops.glClear && (argument & GL_ACCUM_BUFFER_BIT) != 0) {
            throw GlError.invalidValue("mask has GL_ACCUM_BUFFER_BIT, which the core profile lacks");
        } else if (op == Ops.glLineWidth && Float.intBitsToFloat(argument) > 1 && context.debug.isForwardCompatible()) {
            throw GlError.invalidValue(
                    "width is {}, and a forward-compatible context has no wide lines; draw triangles",
                    Float.intBitsToFloat(argument));
        }
    }
}
