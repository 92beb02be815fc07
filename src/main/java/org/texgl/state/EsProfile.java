package org.texgl.state;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.format.EsFormats;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.EsApi;
import org.texgl.state.schema.GlError;
import org.texgl.texture.InternalFormat;

/** Refuses what OpenGL ES lacks: all that es.txt leaves out, and what its specification rules out beyond that. */
final class EsProfile implements ProfileRules {
    private static final Choices TEXTURES = Choices.of(GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP);
    private static final Choices WRAPS = Choices.of(GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R);

    private final Context context;
    private final EsApi api;
    private final EsFormats formats;

    EsProfile(Context context) {
        this.context = context;
        api = EsApi.of(context.version);
        formats = new EsFormats(api);
    }

    @Override
    public void check(int op, int[] words, int at) {
        api.requireCall(op);
        // There are more units than have names, and a texture target that does not suit is another error.
        boolean checksItself = op == Ops.glActiveTexture || op == Ops.glFramebufferTexture3D;
        for (int rest = checksItself ? 0 : Dispatcher.constantWordsOf(op); rest != 0; rest &= rest - 1) {
            api.requireConstant(words[at + Integer.numberOfTrailingZeros(rest)]);
        }
        switch (op) {
            case Ops.glDrawArrays -> checkCapture(words[at], words[at + 2], 1);
            case Ops.glDrawArraysInstanced -> checkCapture(words[at], words[at + 2], words[at + 3]);
            case Ops.glDrawElements,
                    Ops.glDrawRangeElements,
                    Ops.glDrawElementsInstanced,
                    Ops.glMultiDrawElements,
                    Ops.glDrawElementsBaseVertex,
                    Ops.glDrawRangeElementsBaseVertex,
                    Ops.glDrawElementsInstancedBaseVertex,
                    Ops.glMultiDrawElementsBaseVertex -> refuseCapture();
            case Ops.glVertexAttribPointer, Ops.glVertexAttribIPointer -> checkPointer(words[at + 1]);
            case Ops.glEnable,
                    Ops.glDisable,
                    Ops.glIsEnabled,
                    Ops.glGetBooleanv,
                    Ops.glGetIntegerv,
                    Ops.glGetInteger64v,
                    Ops.glGetFloatv -> checkState(words[at]);
            case Ops.glBeginQuery -> CoreProfile.checkName(context.queryObjects.names, words[at + 1], "glGenQueries");
            case Ops.glTexParameteri, Ops.glTexParameteriv, Ops.glTexParameterIiv, Ops.glTexParameterIuiv ->
                checkParameter(true, words[at + 1], words[at + 2]);
            case Ops.glTexParameterf, Ops.glTexParameterfv ->
                checkParameter(true, words[at + 1], (int) Float.intBitsToFloat(words[at + 2]));
            case Ops.glSamplerParameteri,
                    Ops.glSamplerParameteriv,
                    Ops.glSamplerParameterIiv,
                    Ops.glSamplerParameterIuiv ->
                checkParameter(context.samplers.exists(words[at]), words[at + 1], words[at + 2]);
            case Ops.glSamplerParameterf, Ops.glSamplerParameterfv ->
                checkParameter(
                        context.samplers.exists(words[at]), words[at + 1], (int) Float.intBitsToFloat(words[at + 2]));
            case Ops.glClear -> checkClear(words[at]);
            case Ops.glReadBuffer -> checkReadBuffer(words[at]);
            default -> checkImages(op, words, at);
        }
    }

    private void checkImages(int op, int[] words, int at) {
        switch (op) {
            case Ops.glTexImage2D -> checkImage(words[at + 2], words[at + 5], words[at + 6], words[at + 7]);
            case Ops.glTexImage3D -> checkImage(words[at + 2], words[at + 6], words[at + 7], words[at + 8]);
            case Ops.glTexSubImage2D -> formats.checkSubImage(formatOf(2, words, at), words[at + 6], words[at + 7]);
            case Ops.glTexSubImage3D -> formats.checkSubImage(formatOf(3, words, at), words[at + 8], words[at + 9]);
            case Ops.glCompressedTexImage2D -> requireNoBorder(words[at + 5]);
            case Ops.glCompressedTexImage3D -> requireNoBorder(words[at + 6]);
            case Ops.glCopyTexImage2D -> {
                requireNoBorder(words[at + 7]);
                formats.checkCopyImage(words[at + 2], context.framebuffers.readFormat());
            }
            case Ops.glCopyTexSubImage2D ->
                formats.checkCopy(formatOf(2, words, at), context.framebuffers.readFormat());
            case Ops.glCopyTexSubImage3D ->
                formats.checkCopy(formatOf(3, words, at), context.framebuffers.readFormat());
            case Ops.glTexStorage2D, Ops.glTexStorage3D -> formats.checkStorage(words[at + 2]);
            case Ops.glGenerateMipmap ->
                formats.checkMipmaps(context.textures.boundTo(words[at]).baseFormat());
            case Ops.glRenderbufferStorage -> formats.checkRenderbuffer(words[at + 1], 0);
            case Ops.glRenderbufferStorageMultisample -> formats.checkRenderbuffer(words[at + 2], words[at + 1]);
            case Ops.glGetInternalformativ -> formats.requireRenderable(words[at + 1]);
            case Ops.glReadPixels, Ops.glReadnPixels -> {
                GlError.requireSize(words[at + 2], words[at + 3]);
                formats.checkRead(context.framebuffers.formatToRead(words[at + 4]), words[at + 4], words[at + 5]);
            }
            case Ops.glBlitFramebuffer ->
                context.blits.checkForEs(Arrays.equals(words, at, at + 4, words, at + 4, at + 8), words[at + 8]);
            default -> {}
        }
    }

    /** Of the image that a command's target and level name. */
    private @Nullable InternalFormat formatOf(int dimensions, int[] words, int at) {
        return context.imageSlot.bound(dimensions, words[at], words[at + 1]).format();
    }

    private void checkImage(int internalFormat, int border, int format, int type) {
        formats.checkImage(internalFormat, format, type);
        requireNoBorder(border);
    }

    private static void requireNoBorder(int border) {
        GlError.requireWithin("border", border, 0, 0);
    }

    /** OpenGL ES 3.0, section 2.15.2. */
    private void checkCapture(int mode, int count, int instances) {
        if (context.transformFeedback.isRecording()) {
            context.transformFeedback.requireRoom(mode, count, instances);
        }
    }

    private void refuseCapture() {
        if (context.transformFeedback.isRecording()) {
            throw GlError.invalidOperation(
                    "transform feedback is active, and in OpenGL ES it takes no indices; call glDrawArrays");
        }
    }

    private void checkPointer(int size) {
        GlError.requireWithin("size", size, 1, 4);
        if (context.arrayObjects.isAnyBound()
                && !context.arrays.hasArrayBuffer()
                && !context.dispatcher.pointers[0].isNull()) {
            throw GlError.invalidOperation(
                    "no buffer is bound to GL_ARRAY_BUFFER, and in OpenGL ES a vertex array object has no arrays in client memory");
        }
    }

    private void checkState(int name) {
        if (TEXTURES.accepts(false, name) || name == GL_VERTEX_ARRAY) {
            throw GlError.invalidEnum("the name is {e}, which is no state of OpenGL ES; leave the call out", name);
        }
    }

    private void checkParameter(boolean hasObject, int pname, int value) {
        if (hasObject && WRAPS.accepts(false, pname)) {
            api.requireConstant(value);
        }
    }

    private static void checkClear(int mask) {
        if ((mask & GL_ACCUM_BUFFER_BIT) != 0) {
            throw GlError.invalidValue("mask has GL_ACCUM_BUFFER_BIT, which OpenGL ES lacks");
        }
    }

    private static void checkReadBuffer(int mode) {
        if (mode == GL_FRONT || mode == GL_FRONT_AND_BACK) {
            throw GlError.invalidEnum("mode is {e}; in OpenGL ES a window has only GL_BACK", mode);
        }
    }
}
