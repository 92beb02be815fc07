/* Random state, other than textures. */
#include "scene.h"

static void random_light(GLenum light) {
    glEnable(light);
    glLightfv(light, GL_AMBIENT, four(0, 0.3f));
    glLightfv(light, GL_DIFFUSE, four(0, 0.8f));
    glLightfv(light, GL_SPECULAR, four(0, 0.8f));
    bool local = with("local-light", 50);
    glLightfv(light, GL_POSITION, (float[]){between(-2, 2), between(-2, 2), between(1, 3), local});
    glLightf(light, GL_CONSTANT_ATTENUATION + below(3), between(0.3f, 1));
    if (local && with("spot", 40)) {
        glLightfv(light, GL_SPOT_DIRECTION, (float[]){between(-0.5f, 0.5f), between(-0.5f, 0.5f), -1});
        glLightf(light, GL_SPOT_CUTOFF, between(30, 90));
        glLightf(light, GL_SPOT_EXPONENT, between(0, 4));
    }
}

static void random_lighting(bool fogged) {
    glEnable(GL_LIGHTING);
    for (int i = below(3); i >= 0; i--)
        random_light(GL_LIGHT0 + below(8));
    for (int i = 0; i < 5; i++)
        glMaterialfv(ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK),
                     ONE_OF(GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION), four(0, 0.8f));
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, between(1, 20));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, with("two-side", 30));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, with("local-viewer", 30));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                  !fogged && with("separate-specular", 40) ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    if (with("color-material", 40)) {
        glColorMaterial(ONE_OF(GL_FRONT, GL_FRONT_AND_BACK), ONE_OF(GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR, GL_EMISSION));
        glEnable(GL_COLOR_MATERIAL);
    }
    if (with("unit-normals", 50))
        glEnable(ONE_OF(GL_NORMALIZE, GL_RESCALE_NORMAL));
}

static void random_fog(void) {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2));
    glFogfv(GL_FOG_COLOR, four(0, 1));
    glFogf(GL_FOG_DENSITY, between(0, 0.5f));
    glFogf(GL_FOG_START, between(0, 2));
    glFogf(GL_FOG_END, between(3, 6));
    glFogi(GL_FOG_COORD_SRC, with("fog-coordinate", 30) ? GL_FOG_COORD : GL_FRAGMENT_DEPTH);
}

void random_vertex_state(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    if (with("perspective", 60))
        glFrustum(-0.6, 0.6, -0.6, 0.6, between(1.5f, 2.3f), 9);
    else
        glOrtho(-1, 1, -1, 1, between(1.5f, 2.3f), 9);
    glMatrixMode(GL_MODELVIEW);
    glMultTransposeMatrixf((float[]){1.1f, 0, 0, 0, 0, 1.1f, 0, 0, 0, 0, 1.1f, -3, 0, 0, 0, 1});
    glRotatef(between(-40, 40), between(-1, 1), between(-1, 1), 1);
    if (with("viewport", 10))
        glViewport(below(40) - 20, below(40) - 20, WIDTH - below(40), HEIGHT - below(40));
    if (with("depth-range", 10))
        glDepthRange(between(0, 1), between(0, 1));
    /* Mesa does not clamp the colour sum before fog, so the two never meet here. */
    bool lit = with("lighting", 30), fogged = with("fog", 20);
    if (lit)
        random_lighting(fogged);
    if (fogged)
        random_fog();
    /* Mesa adds the given secondary colour to lit vertices, and does not restore this in glPopAttrib. */
    (!lit && !fogged && with("color-sum", 12) ? glEnable : glDisable)(GL_COLOR_SUM);
    if (with("flat", 15))
        glShadeModel(GL_FLAT);
    if (with("clip-plane", 15)) {
        GLenum plane = GL_CLIP_PLANE0 + below(6);
        glClipPlane(plane, (double[]){between(-1, 1), between(-1, 1), between(-1, 1), 0.4});
        glEnable(plane);
    }
    if (with("culling", 10)) {
        glCullFace(ONE_OF(GL_FRONT, GL_BACK));
        glEnable(GL_CULL_FACE);
    }
    glFrontFace(ONE_OF(GL_CW, GL_CCW));
}

static GLenum random_factor(void) {
    return ONE_OF(GL_ZERO, GL_ONE, GL_SRC_COLOR + below(8), GL_SRC_COLOR + below(8), GL_CONSTANT_COLOR + below(4));
}

static void random_blending(void) {
    glEnable(GL_BLEND);
    glBlendColor(between(0, 1), between(0, 1), between(0, 1), between(0, 1));
    if (with("blend-separate", 50))
        glBlendFuncSeparate(with("saturate", 10) ? GL_SRC_ALPHA_SATURATE : random_factor(), random_factor(),
                            random_factor(), random_factor());
    else
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (with("blend-equation", 30))
        glBlendEquation(ONE_OF(GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX));
}

static GLenum random_stencil_op(void) {
    return ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
}

void random_fragment_state(void) {
    if (with("depth-test", 50)) {
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(ONE_OF(GL_LESS, GL_LEQUAL, GL_LESS + below(7)));
        glDepthMask(below(5) > 0);
    }
    if (with("polygon-offset", 10)) {
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(between(-8, 8), between(-2, 2));
    }
    if (with("stencil", 25)) {
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_LESS + below(7), below(3), ONE_OF(0xFF, 1, 2));
        glStencilOp(random_stencil_op(), random_stencil_op(), random_stencil_op());
        glStencilMask(ONE_OF(0xFF, 0xFF, 3));
    }
    if (with("alpha-test", 12)) {
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(ONE_OF(GL_LESS, GL_LEQUAL, GL_GREATER, GL_GEQUAL), between(0.2f, 0.8f));
    }
    if (with("scissor", 12)) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(below(50), below(40), 40 + below(WIDTH), 40 + below(HEIGHT));
    }
    if (with("color-mask", 8))
        glColorMask(below(2), below(2), below(2), below(2));
    /* The other operations would magnify a difference in the last bit. */
    if (with("logic-op", 4)) {
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(ONE_OF(GL_CLEAR, GL_SET, GL_COPY_INVERTED, GL_INVERT, GL_NOOP));
    } else if (with("blending", 35)) {
        random_blending();
    }
}
