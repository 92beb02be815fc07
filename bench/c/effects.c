/* Everyday fragment shaders, each over the whole frame: filters, video, materials and volumes. */
#include "workloads.h"
#include <math.h>
#include <stdlib.h>

static const char VERTEX[] = "#version 330\n"
                             "out vec2 uv;\n"
                             "void main() {\n"
                             "    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);\n"
                             "    gl_Position = vec4(2 * uv - 1, 0, 1);\n"
                             "}\n";
static const char HEAD[] = "#version 330\n"
                           "#extension GL_ARB_texture_gather : enable\n"
                           "in vec2 uv;\n"
                           "out vec4 color;\n"
                           "uniform float time;\n"
                           "uniform vec2 pixel;\n"
                           "vec2 ground() {\n"
                           "    float z = 1 / (1.15 - uv.y);\n"
                           "    return vec2((uv.x - 0.3) * z, z + 0.01 * time);\n"
                           "}\n";
static const char BLUR[] = "uniform sampler2D first;\n"
                           "uniform float weights[5] = float[](0.227, 0.195, 0.122, 0.054, 0.016);\n"
                           "void main() {\n"
                           "    color = texture(first, uv) * weights[0];\n"
                           "    for (int i = 1; i < 5; i++) {\n"
                           "        vec2 step = vec2(pixel.x * i, 0);\n"
                           "        color += (texture(first, uv + step) + texture(first, uv - step)) * weights[i];\n"
                           "    }\n"
                           "}\n";
static const char SOBEL[] =
    "uniform sampler2D first;\n"
    "float at(int x, int y) {\n"
    "    ivec2 place = clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), textureSize(first, 0) - 1);\n"
    "    return dot(texelFetch(first, place, 0).rgb, vec3(3, 6, 1));\n"
    "}\n"
    "void main() {\n"
    "    float x = at(1, -1) + 2 * at(1, 0) + at(1, 1) - at(-1, -1) - 2 * at(-1, 0) - at(-1, 1);\n"
    "    float y = at(-1, 1) + 2 * at(0, 1) + at(1, 1) - at(-1, -1) - 2 * at(0, -1) - at(1, -1);\n"
    "    color = vec4(vec3(length(vec2(x, y))), 1);\n"
    "}\n";
static const char TONE_MAP[] =
    "uniform sampler2D first;\n"
    "void main() {\n"
    "    vec3 light = texture(first, uv).rgb;\n"
    "    for (int i = 0; i < 4; i++)\n"
    "        light += 0.1 * texture(first, uv + 1.5 * pixel * vec2(2 * (i & 1) - 1, (i & 2) - 1)).rgb;\n"
    "    color = vec4(pow(light / (1 + light), vec3(1 / 2.2)), 1);\n"
    "}\n";
static const char VIDEO[] = "uniform sampler2D first, second;\n"
                            "void main() {\n"
                            "    float y = 1.164 * (texture(first, uv).r - 0.0625);\n"
                            "    vec2 c = texture(second, uv).rg - 0.5;\n"
                            "    color = vec4(y + 1.793 * c.y, y - 0.213 * c.x - 0.533 * c.y, y + 2.112 * c.x, 1);\n"
                            "}\n";
static const char MATERIAL[] =
    "uniform sampler2D first;\n"
    "uniform samplerCube second;\n"
    "void main() {\n"
    "    vec2 p = ground();\n"
    "    vec3 albedo = texture(first, p).rgb, n = normalize(texture(first, 2 * p).xyz - vec3(0.5, 0.5, -1));\n"
    "    vec3 v = normalize(vec3(0.5 - uv, 1)), l = normalize(vec3(0.4, 0.5, 0.8)), h = normalize(v + l);\n"
    "    float rough = 0.2 + 0.7 * texture(first, 0.5 * p).g, a = rough * rough * rough * rough;\n"
    "    float nh = max(dot(n, h), 0), d = nh * nh * (a - 1) + 1, f = 0.04 + 0.96 * pow(1 - max(dot(h, v), 0), 5);\n"
    "    vec3 lit = (albedo + f * a / (3.14 * d * d)) * max(dot(n, l), 0);\n"
    "    color = vec4(pow(lit + 0.2 * texture(second, reflect(-v, n)).rgb, vec3(1 / 2.2)), 1);\n"
    "}\n";
static const char SOFT_SHADOW[] =
    "uniform sampler2D first;\n"
    "uniform sampler2DShadow second;\n"
    "void main() {\n"
    "    vec2 p = ground();\n"
    "    float lit = 0;\n"
    "    for (int y = -1; y <= 1; y++)\n"
    "        for (int x = -1; x <= 1; x++)\n"
    "            lit += texture(second, vec3(fract(0.12 * p) + vec2(x, y) / 1024, 0.5));\n"
    "    color = vec4(texture(first, p).rgb * (0.3 + lit / 13), 1);\n"
    "}\n";
static const char TERRAIN[] = "uniform sampler2D first;\n"
                              "uniform sampler2DArray second;\n"
                              "void main() {\n"
                              "    vec4 shares = texture(first, uv);\n"
                              "    color = vec4(0);\n"
                              "    for (int i = 0; i < 4; i++)\n"
                              "        color += shares[i] * texture(second, vec3(ground(), i));\n"
                              "    color /= dot(shares, vec4(1));\n"
                              "}\n";
static const char VOLUME[] = "uniform sampler3D first;\n"
                             "uniform sampler2D second;\n"
                             "void main() {\n"
                             "    vec3 p = vec3(uv, 0), step = vec3(0.3 * (uv - 0.4), 1) / 32;\n"
                             "    color = vec4(0);\n"
                             "    for (int i = 0; i < 32 && color.a < 0.95; i++, p += step) {\n"
                             "        vec4 c = texture(second, vec2(texture(first, p).r, 0.5));\n"
                             "        c.a *= 0.1;\n"
                             "        color += (1 - color.a) * vec4(c.rgb * c.a, c.a);\n"
                             "    }\n"
                             "}\n";
static const char RAY_MARCH[] =
    "float scene(vec3 p) { return min(length(mod(p, 4) - 2) - 1, p.y + 1 + 0.1 * sin(3 * p.x)); }\n"
    "void main() {\n"
    "    vec3 direction = normalize(vec3(uv - 0.5, 1));\n"
    "    float t = 0;\n"
    "    for (int i = 0; i < 48; i++) {\n"
    "        float room = scene(vec3(0, 0, 0.01 * time) + t * direction);\n"
    "        if (room < 0.01 || t > 30) break;\n"
    "        t += room;\n"
    "    }\n"
    "    color = vec4(vec3(exp(-0.08 * t)), 1);\n"
    "}\n";

static const char GATHER[] =
    "uniform sampler2D first;\n"
    "void main() {\n"
    "    vec4 low = textureGather(first, uv - 0.5 * pixel), high = textureGather(first, uv + 0.5 * pixel);\n"
    "    vec4 most = max(low, high), least = min(low, high);\n"
    "    float range = max(max(most.x, most.y), max(most.z, most.w)) - min(min(least.x, least.y), min(least.z, "
    "least.w));\n"
    "    vec2 along = vec2(high.z - low.x, high.x - low.z) / (range + 0.01);\n"
    "    color = texture(first, uv + along * pixel * smoothstep(0.01, 0.1, range));\n"
    "}\n";

static const char LIGHTS[] =
    "uniform sampler2D first, second;\n"
    "uniform vec3 places[16];\n"
    "uniform int count = 8;\n"
    "void main() {\n"
    "    vec3 albedo = texture(first, uv).rgb, n = normalize(texture(second, uv).xyz - 0.3), p = vec3(uv, 0);\n"
    "    color = vec4(0.1 * albedo, 1);\n"
    "    for (int i = 0; i < count; i++) {\n"
    "        vec3 l = places[i] - p, h = normalize(normalize(l) + vec3(0, 0, 1));\n"
    "        vec3 lit = albedo * max(dot(n, normalize(l)), 0) + pow(max(dot(n, h), 0), 32);\n"
    "        color.rgb += 0.3 * places[i] * lit / (1 + dot(l, l));\n"
    "    }\n"
    "}\n";
static const char FLOOR[] = "uniform sampler2D first;\n"
                            "void main() { color = 0.9 * texture(first, mat2(0.8, 0.6, -0.6, 0.8) * ground()); }\n";
static const char PALETTE[] = "uniform sampler2D first, second;\n"
                              "void main() {\n"
                              "    ivec2 p = ivec2(gl_FragCoord.xy);\n"
                              "    int index = int(255 * texelFetch(first, p / 2, 0).r + 0.5);\n"
                              "    color = texelFetch(second, ivec2(index % 16, index / 16), 0);\n"
                              "    color *= p.y % 3 == 0 ? 0.8 : 1.0;\n"
                              "}\n";
static const char OVERLAY[] = "uniform sampler2D first;\n"
                              "void main() { color = 0.9 * texture(first, uv); }\n";

static GLuint program;
static int frames;

static void use(const char *fragment) {
    glDeleteProgram(program);
    program = glCreateProgram();
    const char *sources[][2] = {{VERTEX, ""}, {HEAD, fragment}};
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, sources[i], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "second"), 1);
    glUniform2f(glGetUniformLocation(program, "pixel"), 1.0f / WIDTH, 1.0f / HEIGHT);
}

/* Fills the next unit with waves. One that repeats has mipmaps, and so has a cube map. */
static void add_texture(GLenum target, GLint format, int width, int height, int depth, GLint wrap) {
    int channels = format == GL_DEPTH_COMPONENT24 ? 1 : 4, count = width * height * depth;
    float *texels = malloc(sizeof *texels * channels * count), turn = 6.2832f;
    for (int i = 0; i < count * channels; i++) {
        int c = i % channels, x = i / channels % width, y = i / channels / width % height;
        float wave = sinf(turn * (3 + c) * x / width + 0.2f * (i / channels / width / height)) *
                     cosf(turn * (5 - c) * y / height);
        texels[i] = (format == GL_RGBA16F ? 4 : 1) * (0.5f + 0.45f * wave);
    }
    glActiveTexture(GL_TEXTURE0 + texture_count);
    glBindTexture(target, ++texture_count);
    if (depth > 1)
        glTexImage3D(target, 0, format, width, height, depth, 0, GL_RGBA, GL_FLOAT, texels);
    for (int face = 0; depth == 1 && face < (target == GL_TEXTURE_2D ? 1 : 6); face++)
        glTexImage2D(target == GL_TEXTURE_2D ? target : (GLenum)(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face), 0, format,
                     width, height, 0, channels == 1 ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, texels);
    free(texels);
    int has_mipmaps = wrap == GL_REPEAT || target == GL_TEXTURE_CUBE_MAP;
    if (has_mipmaps)
        glGenerateMipmap(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, has_mipmaps ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, wrap);
    glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, channels == 1 ? GL_COMPARE_REF_TO_TEXTURE : GL_NONE);
    glActiveTexture(GL_TEXTURE0);
}

static void add_picture(GLint format, int width, int height) {
    add_texture(GL_TEXTURE_2D, format, width, height, 1, GL_CLAMP_TO_EDGE);
}

static void add_tiles(void) {
    add_texture(GL_TEXTURE_2D, GL_RGBA8, 512, 512, 1, GL_REPEAT);
}

static void prepare_blur(void) {
    use(BLUR);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
}

static void prepare_sobel(void) {
    use(SOBEL);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
}

static void prepare_tone_map(void) {
    use(TONE_MAP);
    add_picture(GL_RGBA16F, WIDTH, HEIGHT);
}

static void prepare_video(void) {
    use(VIDEO);
    add_picture(GL_R8, 1280, 720);
    add_picture(GL_RG8, 640, 360);
}

static void prepare_material(void) {
    use(MATERIAL);
    add_tiles();
    add_texture(GL_TEXTURE_CUBE_MAP, GL_RGBA16F, 64, 64, 1, GL_CLAMP_TO_EDGE);
}

static void prepare_soft_shadow(void) {
    use(SOFT_SHADOW);
    add_tiles();
    add_picture(GL_DEPTH_COMPONENT24, 1024, 1024);
}

static void prepare_terrain(void) {
    use(TERRAIN);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
    add_texture(GL_TEXTURE_2D_ARRAY, GL_SRGB8_ALPHA8, 256, 256, 4, GL_REPEAT);
}

static void prepare_volume(void) {
    use(VOLUME);
    add_texture(GL_TEXTURE_3D, GL_R16, 64, 64, 64, GL_CLAMP_TO_EDGE);
    add_picture(GL_RGBA32F, 256, 1);
}

static void prepare_ray_march(void) {
    use(RAY_MARCH);
}

static void prepare_gather(void) {
    use(GATHER);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
}

/* Each driver has an encoder of its own, so these blocks are written here: in mode 6, with two shades of each colour.
 */
static void add_compressed_tiles(void) {
    enum { SIDE = 512 };
    unsigned long long(*blocks)[2] = malloc(SIDE * SIDE);
    glBindTexture(GL_TEXTURE_2D, ++texture_count);
    for (int level = 0, side = SIDE; side > 0; level++, side /= 2) {
        int across = (side + 3) / 4;
        for (int i = 0; i < across * across; i++) {
            blocks[i][0] = 1 << 6 | 0x7FFFull << 49;
            for (int end = 0; end < 6; end++) {
                float wave =
                    sinf(6.2832f * (3 + end / 2) * (i % across) / across) * cosf(18.85f * (i / across) / across);
                blocks[i][0] |= (unsigned long long)(56 + 50 * wave + 16 * (end % 2)) << (7 + 7 * end);
            }
            blocks[i][1] = 0xFDB9DB97B9759753;
        }
        glCompressedTexImage2D(GL_TEXTURE_2D, level, GL_COMPRESSED_RGBA_BPTC_UNORM, side, side, 0, 16 * across * across,
                               blocks);
    }
    free(blocks);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static void prepare_compressed_material(void) {
    use(MATERIAL);
    add_compressed_tiles();
    add_texture(GL_TEXTURE_CUBE_MAP, GL_RGBA16F, 64, 64, 1, GL_CLAMP_TO_EDGE);
}

static void prepare_lights(void) {
    use(LIGHTS);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
    float places[16 * 3];
    for (int i = 0; i < 16 * 3; i++)
        places[i] = 0.6f + 0.4f * sinf(i * i);
    glUniform3fv(glGetUniformLocation(program, "places"), 16, places);
}

static void prepare_floor(void) {
    use(FLOOR);
    add_tiles();
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
}

static void prepare_palette(void) {
    use(PALETTE);
    add_picture(GL_R8, WIDTH / 2, HEIGHT / 2);
    add_picture(GL_RGBA8, 16, 16);
}

static void blend_into(GLint format) {
    static GLuint framebuffer;
    if (!framebuffer)
        glGenFramebuffers(1, &framebuffer);
    use(OVERLAY);
    add_picture(GL_RGBA8, WIDTH, HEIGHT);
    add_picture(format, WIDTH, HEIGHT);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_count, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void prepare_half_target(void) {
    blend_into(GL_RGBA16F);
}

static void prepare_srgb_target(void) {
    blend_into(GL_SRGB8_ALPHA8);
}

static void draw(void) {
    glUniform1f(glGetUniformLocation(program, "time"), frames++ % 16);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

static void show(void) {
    frames = 0;
    draw();
}

const Workload EFFECTS[] = {
    {"blur", prepare_blur, draw, show, 1000000},
    {"sobel", prepare_sobel, draw, show, 1000000},
    {"tone-map", prepare_tone_map, draw, show, 1000000},
    {"video", prepare_video, draw, show, 1000000},
    {"material", prepare_material, draw, show, 1000000},
    {"soft-shadow", prepare_soft_shadow, draw, show, 1000000},
    {"terrain", prepare_terrain, draw, show, 1000000},
    {"cloud", prepare_volume, draw, show, 1000000},
    {"ray-march", prepare_ray_march, draw, show, 1000000},
    {"gather", prepare_gather, draw, show, 1000000},
    {"bc7-material", prepare_compressed_material, draw, show, 1000000},
    {"lights", prepare_lights, draw, show, 1000000},
    {"anisotropic-floor", prepare_floor, draw, show, 1000000},
    {"palette", prepare_palette, draw, show, 1000000},
    {"half-target", prepare_half_target, draw, show, 1000000},
    {"srgb-target", prepare_srgb_target, draw, show, 1000000},
    {0},
};
