/* OSMesa: contexts that draw straight into the program's memory. */
#include "attributes.h"
#include "context.h"
#include "jvm.h"
#include "procedures.h"

#include <GL/osmesa.h>

typedef struct {
    void *pixels;
    GLint width, height, row_length, y_up;
} Image;

typedef struct {
    GLenum name, type;
    Layout layout;
    int bytes;
} PixelFormat;

struct osmesa_context {
    Context base;
    const PixelFormat *pixel;
    int depth_bits;
    Framebuffer framebuffer;
    Image image;
};

static const PixelFormat PIXEL_FORMATS[] = {
    {OSMESA_RGBA, GL_UNSIGNED_BYTE, LAYOUT_RGBA, 4}, {OSMESA_BGRA, GL_UNSIGNED_BYTE, LAYOUT_BGRA, 4},
    {OSMESA_ARGB, GL_UNSIGNED_BYTE, LAYOUT_ARGB, 4}, {OSMESA_RGB, GL_UNSIGNED_BYTE, LAYOUT_RGB, 3},
    {OSMESA_BGR, GL_UNSIGNED_BYTE, LAYOUT_BGR, 3},   {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, LAYOUT_RGB565, 2},
};

/* There is no window to follow or to show anything in. */
void texgl_follow_window(Queue *queue) {
    (void)queue;
}

void texgl_show_front(Queue *queue) {
    (void)queue;
}

void context_leaving(Context *context) {
    context_flush(context);
}

static const PixelFormat *find_format(GLenum name) {
    for (size_t i = 0; i < sizeof PIXEL_FORMATS / sizeof *PIXEL_FORMATS; i++)
        if (PIXEL_FORMATS[i].name == name)
            return &PIXEL_FORMATS[i];
    return NULL;
}

OSMesaContext OSMesaCreateContextExt(GLenum name, GLint depth, GLint stencil, GLint accum, OSMesaContext sharing) {
    const PixelFormat *pixel = find_format(name);
    if (!pixel || depth < 0 || stencil < 0 || accum < 0)
        return NULL;
    Format format = {.layout = pixel->layout,
                     .alpha = pixel->bytes == 4,
                     .stencil = stencil > 0,
                     .accum = accum > 0,
                     .depth_bits = depth == 0                    ? 0
                                   : depth <= 16 && stencil == 0 ? 16
                                                                 : DEPTH_BITS};
    OSMesaContext context = context_create(sizeof *context, &format, (Context *)sharing, false);
    if (!context)
        return NULL;
    context->pixel = pixel;
    context->depth_bits = format.depth_bits;
    context->image.y_up = GL_TRUE;
    context->framebuffer = framebuffer_create(&format);
    if (context->framebuffer)
        return context;
    context_release(&context->base);
    return NULL;
}

OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext sharing) {
    return OSMesaCreateContextExt(format, DEPTH_BITS, STENCIL_BITS, 0, sharing);
}

OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext sharing) {
    int format = OSMESA_RGBA, depth = 0, stencil = 0, accum = 0, profile = OSMESA_COMPAT_PROFILE, major = 1, minor = 0;
    for (const int *pair = attributes; pair && pair[0]; pair += 2) {
        int *value = pair[0] == OSMESA_FORMAT                  ? &format
                     : pair[0] == OSMESA_DEPTH_BITS            ? &depth
                     : pair[0] == OSMESA_STENCIL_BITS          ? &stencil
                     : pair[0] == OSMESA_ACCUM_BITS            ? &accum
                     : pair[0] == OSMESA_PROFILE               ? &profile
                     : pair[0] == OSMESA_CONTEXT_MAJOR_VERSION ? &major
                     : pair[0] == OSMESA_CONTEXT_MINOR_VERSION ? &minor
                                                               : NULL;
        if (!value)
            return NULL;
        *value = pair[1];
    }
    if (profile != OSMESA_COMPAT_PROFILE || major != 1 || minor < 0)
        return NULL;
    OSMesaContext context = OSMesaCreateContextExt(format, depth, stencil, accum, sharing);
    if (!context || context_offers(&context->base, major, minor))
        return context;
    OSMesaDestroyContext(context);
    return NULL;
}

void OSMesaDestroyContext(OSMesaContext context) {
    if (!context)
        return;
    /* First, as the program may already have freed the image that queued drawing would go to. */
    framebuffer_destroy(context->framebuffer);
    context->framebuffer = 0;
    if (context_current() == &context->base)
        context_make_current(NULL);
    context_release(&context->base);
}

static bool use_image(OSMesaContext context, Image image) {
    /* Rows shorter than the width would overlap, and the last would run past the buffer. */
    int width = image.row_length > 0 && image.row_length < image.width ? image.row_length : image.width;
    int64_t row_bytes = (int64_t)(image.row_length > 0 ? image.row_length : image.width) * context->pixel->bytes;
    context_flush(&context->base);
    if (!framebuffer_attach(context->framebuffer, width, image.height, image.pixels, image.pixels, row_bytes,
                            !image.y_up))
        return false;
    context->image = image;
    return context_bind(&context->base, context->framebuffer, context->framebuffer);
}

GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width, GLsizei height) {
    if (!context && !buffer) {
        context_make_current(NULL);
        return GL_TRUE;
    }
    if (!context || !buffer || type != context->pixel->type || width < 1 || height < 1 || width > MAX_SIDE ||
        height > MAX_SIDE ||
        !use_image(context, (Image){buffer, width, height, context->image.row_length, context->image.y_up}))
        return GL_FALSE;
    context_make_current(&context->base);
    return GL_TRUE;
}

OSMesaContext OSMesaGetCurrentContext(void) {
    return (OSMesaContext)context_current();
}

void OSMesaPixelStore(GLint name, GLint value) {
    OSMesaContext context = OSMesaGetCurrentContext();
    if (!context)
        return;
    Image image = context->image;
    if (name == OSMESA_ROW_LENGTH && value >= 0)
        image.row_length = value;
    else if (name == OSMESA_Y_UP)
        image.y_up = value != 0;
    else
        texgl_complain(
            "OSMesaPixelStore(%d, %d) is ignored; it takes OSMESA_Y_UP, or an OSMESA_ROW_LENGTH of 0 or more", name,
            value);
    use_image(context, image);
}

static void put(GLint *to, GLint value) {
    if (to)
        *to = value;
}

void OSMesaGetIntegerv(GLint name, GLint *value) {
    static const PixelFormat NO_FORMAT;
    static const Image NO_IMAGE;
    OSMesaContext context = OSMesaGetCurrentContext();
    const PixelFormat *pixel = context ? context->pixel : &NO_FORMAT;
    const Image *image = context ? &context->image : &NO_IMAGE;
    const GLint answers[][2] = {
        {OSMESA_WIDTH, image->width},      {OSMESA_HEIGHT, image->height},         {OSMESA_FORMAT, (GLint)pixel->name},
        {OSMESA_TYPE, (GLint)pixel->type}, {OSMESA_ROW_LENGTH, image->row_length}, {OSMESA_Y_UP, image->y_up},
        {OSMESA_MAX_WIDTH, MAX_SIDE},      {OSMESA_MAX_HEIGHT, MAX_SIDE},
    };
    if (!look_up(answers, sizeof answers / sizeof *answers, name, value))
        texgl_complain("OSMesaGetIntegerv has no value named %d", name);
}

static GLboolean describe(OSMesaContext context, void *memory, GLint detail, GLint *width, GLint *height,
                          GLint *detail_out, void **buffer) {
    if (memory && context == OSMesaGetCurrentContext())
        context_flush(&context->base);
    put(width, memory ? context->image.width : 0);
    put(height, memory ? context->image.height : 0);
    put(detail_out, memory ? detail : 0);
    if (buffer)
        *buffer = memory;
    return memory != NULL;
}

GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *bytes, void **buffer) {
    void *depths =
        context && context->image.pixels && context->depth_bits ? framebuffer_depths(context->framebuffer) : NULL;
    return describe(context, depths, depths && context->depth_bits == 16 ? 2 : 4, width, height, bytes, buffer);
}

GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format, void **buffer) {
    return describe(context, context ? context->image.pixels : NULL, context ? context->pixel->name : 0, width, height,
                    format, buffer);
}

void OSMesaColorClamp(GLboolean enable) {
    (void)enable;
}

void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned value) {
    (void)context;
    if (filter && value)
        texgl_complain("there is no post-processing filter named %s", filter);
}

OSMESAproc OSMesaGetProcAddress(const char *name) {
    static const Procedure OWN[] = {
        PROCEDURE(OSMesaCreateContext),        PROCEDURE(OSMesaCreateContextExt),
        PROCEDURE(OSMesaCreateContextAttribs), PROCEDURE(OSMesaDestroyContext),
        PROCEDURE(OSMesaMakeCurrent),          PROCEDURE(OSMesaGetCurrentContext),
        PROCEDURE(OSMesaPixelStore),           PROCEDURE(OSMesaGetIntegerv),
        PROCEDURE(OSMesaGetDepthBuffer),       PROCEDURE(OSMesaGetColorBuffer),
        PROCEDURE(OSMesaGetProcAddress),       PROCEDURE(OSMesaColorClamp),
        PROCEDURE(OSMesaPostprocess),          {0},
    };
    Function own = texgl_find_in(OWN, name);
    return own ? own : texgl_find_gl(name, context_current() && context_current()->strict);
}
