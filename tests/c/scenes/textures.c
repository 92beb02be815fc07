/* Random textures, parameters and environments. */
#include "scene.h"

#include <math.h>

enum { LONGEST = 32, LEVELS = 6 };

/* A wave, as noise would turn each small difference in a coordinate into a large one in colour. */
static const GLubyte *wave(const int size[3], const float phases[4]) {
    static GLubyte texels[4 * LONGEST * LONGEST * LONGEST];
    for (int i = 0; i < size[0] * size[1] * size[2]; i++) {
        float s = (i % size[0] + 0.5f) / size[0], t = (i / size[0] % size[1] + 0.5f) / size[1],
              r = (i / size[0] / size[1] + 0.5f) / size[2];
        for (int c = 0; c < 4; c++)
            texels[4 * i + c] = (GLubyte)(128 + 100 * sinf(phases[c] + (c + 2) * s + (5 - c) * t + 2 * r));
    }
    return texels;
}

static void define(GLenum target, GLenum internal, const int base[3], int levels) {
    GLenum format = internal == GL_DEPTH_COMPONENT24 ? GL_DEPTH_COMPONENT : with("bgra", 15) ? GL_BGRA : GL_RGBA;
    GLenum type = format == GL_DEPTH_COMPONENT ? GL_UNSIGNED_INT
                  : with("packed", 15)
                      ? ONE_OF(GL_UNSIGNED_INT_8_8_8_8, GL_UNSIGNED_INT_8_8_8_8_REV, GL_UNSIGNED_INT_2_10_10_10_REV)
                      : GL_UNSIGNED_BYTE;
    float phases[4] = {between(0, 6), between(0, 6), between(0, 6), between(0, 6)};
    for (int level = 0; level < levels && (base[0] | base[1] | base[2]) >> level; level++) {
        int size[3];
        for (int axis = 0; axis < 3; axis++)
            size[axis] = base[axis] >> level ? base[axis] >> level : 1;
        phases[level % 3] += 0.4f;
        const GLubyte *texels = wave(size, phases);
        if (target == GL_TEXTURE_1D)
            glTexImage1D(target, level, internal, size[0], 0, format, type, texels);
        else if (target == GL_TEXTURE_3D)
            glTexImage3D(target, level, internal, size[0], size[1], size[2], 0, format, type, texels);
        else
            glTexImage2D(target, level, internal, size[0], size[1], 0, format, type, texels);
    }
}

/* Encoders may differ, so the blocks are given. */
static void define_compressed(void) {
    static GLubyte blocks[4 * 16];
    GLenum format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT + below(4);
    for (unsigned i = 0; i < sizeof blocks; i++)
        blocks[i] = (GLubyte)below(256);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 8, 0, format < GL_COMPRESSED_RGBA_S3TC_DXT3_EXT ? 32 : 64,
                           blocks);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
}

static GLenum depth_format(void) {
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, ONE_OF(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA));
    if (with("shadow", 60)) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_NEVER + below(8));
    }
    return GL_DEPTH_COMPONENT24;
}

/* Returns the internal format. */
static GLenum random_images(GLenum target, bool may_be_incomplete) {
    if (target == GL_TEXTURE_2D && may_be_incomplete && with("dxt", 12)) {
        define_compressed();
        return GL_RGBA;
    }
    GLenum internal = target == GL_TEXTURE_2D && with("depth-texture", 10)
                          ? depth_format()
                          : (GLenum)ONE_OF(GL_RGBA8, GL_RGBA8, GL_RGB8, GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8,
                                           GL_INTENSITY8);
    bool odd = with("odd-size", 25), generated = !odd && target == GL_TEXTURE_2D && with("generate-mipmap", 15);
    int size[3] = {1, 1, 1};
    for (int axis = 0; axis < (target == GL_TEXTURE_1D ? 1 : target == GL_TEXTURE_3D ? 3 : 2); axis++)
        size[axis] = axis > 0 && target == GL_TEXTURE_CUBE_MAP ? size[0]
                     : odd                                     ? 5 + below(LONGEST - 5)
                                                               : LONGEST >> below(3);
    glTexParameteri(target, GL_GENERATE_MIPMAP, generated);
    int levels = generated || (may_be_incomplete && with("incomplete", 5)) ? 1 : LEVELS;
    for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++)
        define(target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + (GLenum)face : target, internal, size,
               levels);
    return internal;
}

static void random_parameters(GLenum target) {
    GLenum filter = ONE_OF(GL_NEAREST, GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER,
                    with("mipmap", 60)
                        ? ONE_OF(GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR) + filter - GL_NEAREST
                        : filter);
    static const GLenum AXES[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    for (int axis = 0; axis < 3; axis++)
        glTexParameteri(target, AXES[axis],
                        ONE_OF(GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT));
    glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, four(0, 1));
    if (with("level-range", 10)) {
        glTexParameteri(target, GL_TEXTURE_BASE_LEVEL, below(2));
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, 1 + below(2));
    }
    if (with("lod-range", 10)) {
        glTexParameterf(target, GL_TEXTURE_MIN_LOD, between(-1, 1.4f));
        glTexParameterf(target, GL_TEXTURE_MAX_LOD, between(1.6f, 3));
    }
    if (with("lod-bias", 30)) {
        glTexParameterf(target, GL_TEXTURE_LOD_BIAS, between(-1, 2));
        glTexEnvf(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, between(-1, 1));
    }
    if (with("swizzle", 8))
        glTexParameteri(target, GL_TEXTURE_SWIZZLE_R_EXT + below(4),
                        ONE_OF(GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE));
    if (target == GL_TEXTURE_2D && filter == GL_LINEAR && with("anisotropy", 5))
        glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, (float)ONE_OF(2, 16));
}

static void random_combiner(int units) {
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB,
              with("dot3", 20) ? ONE_OF(GL_DOT3_RGB, GL_DOT3_RGBA)
                               : ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA,
              ONE_OF(GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
    for (int i = 0; i < 6; i++) {
        glTexEnvi(GL_TEXTURE_ENV, (i < 3 ? GL_SOURCE0_RGB : GL_SOURCE0_ALPHA) + i % 3,
                  with("crossbar", 10) ? GL_TEXTURE0 + below(units)
                                       : ONE_OF(GL_TEXTURE, GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_PRIMARY_COLOR));
        glTexEnvi(GL_TEXTURE_ENV, (i < 3 ? GL_OPERAND0_RGB : GL_OPERAND0_ALPHA) + i % 3,
                  i < 3 ? GL_SRC_COLOR + below(4) : GL_SRC_ALPHA + below(2));
    }
    if (with("combine-scale", 25))
        glTexEnvi(GL_TEXTURE_ENV, ONE_OF(GL_RGB_SCALE, GL_ALPHA_SCALE), ONE_OF(2, 4));
}

static void random_coordinates(void) {
    bool generated = with("texgen", 25);
    GLenum mode = ONE_OF(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP);
    for (int i = 0; generated && i < (mode == GL_SPHERE_MAP ? 2 : 3); i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, mode);
        glTexGenfv(GL_S + i, mode == GL_EYE_LINEAR ? GL_EYE_PLANE : GL_OBJECT_PLANE, four(-1, 1));
        glEnable(GL_TEXTURE_GEN_S + i);
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    if (with("texture-matrix", 25))
        glRotatef(between(0, 360), 0.3f, 0.2f, 1);
}

void random_textures(void) {
    int units = !with("texture", 75) ? 0 : !with("multitexture", 30) ? 1 : with("eight-units", 10) ? 8 : 2;
    for (int unit = 0; unit < units; unit++) {
        GLenum target = with("1d", 10)     ? GL_TEXTURE_1D
                        : with("3d", 12)   ? GL_TEXTURE_3D
                        : with("cube", 14) ? GL_TEXTURE_CUBE_MAP
                                           : GL_TEXTURE_2D;
        GLuint name;
        glActiveTexture(GL_TEXTURE0 + unit);
        glGenTextures(1, &name);
        glBindTexture(target, name);
        glEnable(target);
        /* Mesa goes on blending when a unit reads another whose texture is incomplete. */
        GLenum internal = random_images(target, units == 1);
        random_parameters(target);
        random_coordinates();
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, four(0, 1));
        if (with("combine", 30))
            random_combiner(units);
        else
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE,
                      ONE_OF(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD,
                             internal == GL_RGB8 || internal == GL_RGBA8 ? GL_DECAL : GL_MODULATE));
    }
    glActiveTexture(GL_TEXTURE0);
}
