package org.texgl;

import static org.texgl.GL.*;

import org.junit.jupiter.api.BeforeEach;

/** A context of OpenGL ES 3.0. */
public abstract class EsFixture extends ShaderFixture {
    protected static final String START = "#version 300 es\nprecision highp float;\n";

    @BeforeEach
    final void openEs() {
        open(GLContext.builder());
    }

    protected void open(GLContext.Builder builder) {
        gl.close();
        gl = configure(builder.size(SIDE, SIDE).profile(Profile.ES)).build();
    }

    @Override
    protected int useFragment(String declarations, String statements) {
        return use(
                COVER.replace("330", "300 es"),
                START + "in vec2 at; out vec4 color;" + declarations + "\nvoid main() {" + statements + "}");
    }

    protected void image(int level, int internalFormat, int side, int format, int type) {
        gl.glTexImage2D(GL_TEXTURE_2D, level, internalFormat, side, side, 0, format, type, 0L);
    }

    /** Binds a new framebuffer object that has one image of a texture. */
    protected void attach(int point, int texture, int level) {
        int[] name = {0};
        gl.glGenFramebuffers(1, name);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, name[0]);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture, level);
    }

    protected void attachRenderbuffer(int point, int internalFormat, int samples, int side) {
        int[] name = {0};
        gl.glGenRenderbuffers(1, name);
        gl.glBindRenderbuffer(GL_RENDERBUFFER, name[0]);
        gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, internalFormat, side, side);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name[0]);
    }
}
