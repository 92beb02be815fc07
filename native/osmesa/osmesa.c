/* OSMesa: contexts that draw straight into the program's memory. */
#include "attributes.h"
#include "context.h"
#include "crossing.h"
#include "messages.h"
#include "procedures.h"
#include "refusals.h"

#include <dlfcn.h>

#include <GL/osmesa.h>

typedef struct {
    GLenum name, type;
    Layout layout;
    int bytes;
} PixelFormat;

typedef struct {
    void *pixels;
    const PixelFormat *pixel;
    GLint width, height, row_length, y_up;
} Image;

struct osmesa_context {
    Context base;
    int depth_bits;
    Framebuffer framebuffer;
    Image image;
    /* The framebuffer's size, and its depths once the program has asked for those. */
    Rows rows;
    Block depths;
};

/* A format's first row has its usual type. As in Mesa, the deep types always have red first. */
static const PixelFormat PIXEL_FORMATS[] = {
    {OSMESA_RGBA, GL_UNSIGNED_BYTE, LAYOUT_RGBA, 4},    {OSMESA_BGRA, GL_UNSIGNED_BYTE, LAYOUT_BGRA, 4},
    {OSMESA_ARGB, GL_UNSIGNED_BYTE, LAYOUT_ARGB, 4},    {OSMESA_RGB, GL_UNSIGNED_BYTE, LAYOUT_RGB, 3},
    {OSMESA_BGR, GL_UNSIGNED_BYTE, LAYOUT_BGR, 3},      {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, LAYOUT_RGB565, 2},
    {OSMESA_RGBA, GL_UNSIGNED_SHORT, LAYOUT_RGBA16, 8}, {OSMESA_BGRA, GL_UNSIGNED_SHORT, LAYOUT_RGBA16, 8},
    {OSMESA_ARGB, GL_UNSIGNED_SHORT, LAYOUT_RGBA16, 8}, {OSMESA_RGB, GL_UNSIGNED_SHORT, LAYOUT_RGB16, 6},
    {OSMESA_RGBA, GL_FLOAT, LAYOUT_RGBA32F, 16},        {OSMESA_BGRA, GL_FLOAT, LAYOUT_RGBA32F, 16},
    {OSMESA_ARGB, GL_FLOAT, LAYOUT_RGBA32F, 16},        {OSMESA_RGB, GL_FLOAT, LAYOUT_RGB32F, 12},
};

/* The first drawing reads the image, so it runs at once: by a later call the program may have freed that. */
static void begin_frame(Queue *queue) {
    queue->frame_is_new = false;
    queue->limit = queue->mailbox.words;
}

static void leave(Context *context, bool thread_ends) {
    if (!thread_ends)
        context_finish(context);
}

/* There is no window to follow, and Java fills the image. */
static const WindowSystem OSMESA = {.name = "OSMesa", .begin_frame = begin_frame, .leave = leave};

/* Type 0 takes the format's usual one. */
static const PixelFormat *find_format(GLenum name, GLenum type) {
    for (size_t i = 0; i < sizeof PIXEL_FORMATS / sizeof *PIXEL_FORMATS; i++)
        if (PIXEL_FORMATS[i].name == name && (!type || PIXEL_FORMATS[i].type == type))
            return &PIXEL_FORMATS[i];
    return NULL;
}

static OSMesaContext create(GLenum name, GLint depth, GLint stencil, GLint accum, OSMesaContext sharing, int flags) {
    texgl_announce(OSMESA.name);
    const PixelFormat *pixel = find_format(name, 0);
    if (!pixel || depth < 0 || stencil < 0 || accum < 0) {
        refusal_explain("an OSMesa context of format 0x%X is refused: %s", name,
                        pixel ? "a number of bits is negative"
                              : "the formats are RGBA, BGRA, ARGB, RGB, BGR and RGB_565, with no colour index");
        return NULL;
    }
    Format format = {.layout = pixel->layout,
                     .alpha = pixel->bytes == 4,
                     .stencil = stencil > 0,
                     .accum = accum > 0,
                     .depth_bits = depth == 0                    ? 0
                                   : depth <= 16 && stencil == 0 ? 16
                                                                 : DEPTH_BITS};
    OSMesaContext context = context_create(&OSMESA, sizeof *context, &format, (Context *)sharing, flags);
    if (!context)
        return NULL;
    context->image.pixel = pixel;
    context->depth_bits = format.depth_bits;
    context->image.y_up = GL_TRUE;
    context->framebuffer = framebuffer_create(&format);
    if (context->framebuffer)
        return context;
    context_release(&context->base);
    return NULL;
}

OSMesaContext OSMesaCreateContextExt(GLenum name, GLint depth, GLint stencil, GLint accum, OSMesaContext sharing) {
    return create(name, depth, stencil, accum, sharing, 0);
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
        if (!value) {
            refusal_explain("an OSMesa context is refused, as it has no attribute 0x%X", pair[0]);
            return NULL;
        }
        *value = pair[1];
    }
    if (profile != OSMESA_COMPAT_PROFILE && profile != OSMESA_CORE_PROFILE) {
        refusal_explain("an OSMesa context is refused, as its profile must be core or compatibility");
        return NULL;
    }
    bool is_core = profile == OSMESA_CORE_PROFILE;
    OSMesaContext context = create(format, depth, stencil, accum, sharing, is_core ? CONTEXT_CORE : 0);
    if (!context ||
        (context_offers(&context->base, major, minor) && (!is_core || context_offers(&context->base, 3, 2))))
        return context;
    OSMesaDestroyContext(context);
    return NULL;
}

void OSMesaDestroyContext(OSMesaContext context) {
    if (!context || context_is_reentered())
        return;
    /* First, as the program may already have freed the image that queued drawing would go to. */
    framebuffer_destroy(context->framebuffer);
    context->framebuffer = 0;
    frame_memory_destroy(&context->depths);
    if (context_current() == &context->base)
        context_make_current(NULL);
    context_release(&context->base);
}

static bool use_image(OSMesaContext context, Image image) {
    /* Rows shorter than the width would overlap, and the last would run past the buffer. */
    int width = image.row_length > 0 && image.row_length < image.width ? image.row_length : image.width;
    int64_t row_bytes = (int64_t)(image.row_length > 0 ? image.row_length : image.width) * image.pixel->bytes;
    context_flush(&context->base);
    Rows rows = {width, image.height, row_bytes, !image.y_up};
    if (!framebuffer_mirror(context->framebuffer, rows, image.pixels, image.pixel->layout))
        return false;
    if (rows.width != context->rows.width || rows.height != context->rows.height)
        frame_memory_destroy(&context->depths);
    context->rows = rows;
    context->image = image;
    return context_bind(&context->base, context->framebuffer, context->framebuffer);
}

/* MuJoCo makes its context current for each frame. Where nothing is drawn in the image, that changes nothing. */
static bool is_ready(OSMesaContext context, Image image) {
    const Queue *queue = &context->base.queue;
    const Image *old = &context->image;
    return context_current() == &context->base && !context_is_lost(&context->base) && queue->mailbox.has_stale_image &&
           !queue->is_shared && image.pixels == old->pixels && image.pixel == old->pixel && image.width == old->width &&
           image.height == old->height;
}

GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width, GLsizei height) {
    if (context_is_reentered())
        return GL_FALSE;
    if (!context && !buffer) {
        context_make_current(NULL);
        return GL_TRUE;
    }
    if (!context || !buffer)
        return texgl_explain("OSMesaMakeCurrent is refused, as its %s is null", context ? "buffer" : "context");
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE)
        return texgl_explain("an OSMesa buffer of %dx%d is refused; each side must be from 1 to %d", width, height,
                             MAX_SIDE);
    const PixelFormat *pixel = type ? find_format(context->image.pixel->name, type) : NULL;
    if (!pixel)
        return texgl_explain("an OSMesa buffer of type 0x%X is refused; RGB_565 takes GL_UNSIGNED_SHORT_5_6_5, BGR "
                             "takes GL_UNSIGNED_BYTE, and the other formats also GL_UNSIGNED_SHORT and GL_FLOAT",
                             type);
    Image image = {buffer, pixel, width, height, context->image.row_length, context->image.y_up};
    if (!is_ready(context, image) && !use_image(context, image))
        return GL_FALSE;
    context_make_current(&context->base);
    return GL_TRUE;
}

OSMesaContext OSMesaGetCurrentContext(void) {
    return (OSMesaContext)context_current();
}

void OSMesaPixelStore(GLint name, GLint value) {
    OSMesaContext context = OSMesaGetCurrentContext();
    if (!context || context_is_reentered())
        return;
    context_finish(&context->base);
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
    const PixelFormat *pixel = context ? context->image.pixel : &NO_FORMAT;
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
    if (memory && context == OSMesaGetCurrentContext() && !context_is_reentered())
        context_finish(&context->base);
    put(width, memory ? context->image.width : 0);
    put(height, memory ? context->image.height : 0);
    put(detail_out, memory ? detail : 0);
    if (buffer)
        *buffer = memory;
    return memory != NULL;
}

static void *reach_depths(OSMesaContext context, int bytes) {
    Block *depths = &context->depths;
    if (!depths->address && !context_is_reentered() &&
        frame_memory_create(depths, (size_t)context->rows.width * context->rows.height * bytes, false) &&
        !framebuffer_move_depths(context->framebuffer, depths->address))
        frame_memory_destroy(depths);
    return depths->address;
}

GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *bytes, void **buffer) {
    int depth_bytes = !context || !context->image.pixels || !context->depth_bits ? 0
                      : context->depth_bits == 16                                ? 2
                                                                                 : 4;
    return describe(context, depth_bytes ? reach_depths(context, depth_bytes) : NULL, depth_bytes, width, height, bytes,
                    buffer);
}

GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format, void **buffer) {
    return describe(context, context ? context->image.pixels : NULL, context ? context->image.pixel->name : 0, width,
                    height, format, buffer);
}

void OSMesaColorClamp(GLboolean enable) {
    (void)enable;
}

void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned value) {
    (void)context;
    if (filter && value)
        texgl_complain("there is no post-processing filter named %s", filter);
}

/* MuJoCo takes its functions from the first GL library that it finds loaded, whichever made its context. In Mesa they
 * all share one set. */
static Function find_for_window(const char *name) {
    void *library = context_current() ? NULL : dlopen("libEGL_texgl.so.0", RTLD_LAZY | RTLD_NOLOAD);
    if (!library)
        return NULL;
    Function (*find)(const char *) = dlsym(library, "texgl_find_if_current");
    Function found = find ? find(name) : NULL;
    dlclose(library);
    return found;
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
    own = own ? own : find_for_window(name);
    return own ? own : texgl_find_gl(name, context_current() && context_current()->strict);
}
