/* Making, binding and querying contexts. */
#include "vendor.h"

static GLXContext create(Display *display, GLXFBConfig config, GLXContext sharing, bool debug, int request) {
    GLXContext context = context_create(sizeof *context, &config->format, (Context *)sharing, debug);
    if (context)
        context->config = config;
    else
        fail(display, BadAlloc, request, None);
    return context;
}

static GLXContext create_for_visual(Display *display, XVisualInfo *visual, GLXContext sharing, Bool direct) {
    (void)direct;
    GLXFBConfig config = config_of_visual(display, visual);
    if (!config)
        fail(display, BadValue, X_GLXCreateContext, visual ? visual->visualid : None);
    return config ? create(display, config, sharing, false, X_GLXCreateContext) : NULL;
}

static void destroy(Display *display, GLXContext context) {
    (void)display;
    if (context && !context->destroyed) {
        context->destroyed = true;
        context_release(&context->base);
    }
}

/* The X error for a request that no context of ours could meet, or Success. */
static int check_request(GLXFBConfig config, const int *attributes) {
    for (const int *pair = attributes; pair && *pair; pair += 2)
        if (*pair != GLX_CONTEXT_MAJOR_VERSION_ARB && *pair != GLX_CONTEXT_MINOR_VERSION_ARB &&
            *pair != GLX_CONTEXT_FLAGS_ARB && *pair != GLX_CONTEXT_PROFILE_MASK_ARB && *pair != GLX_RENDER_TYPE &&
            *pair != GLX_SCREEN)
            return BadValue;
    int major = attribute_in(attributes, GLX_CONTEXT_MAJOR_VERSION_ARB, 1),
        minor = attribute_in(attributes, GLX_CONTEXT_MINOR_VERSION_ARB, 0);
    int flags = attribute_in(attributes, GLX_CONTEXT_FLAGS_ARB, 0),
        type = attribute_in(attributes, GLX_RENDER_TYPE, GLX_RGBA_TYPE);
    int profile = attribute_in(attributes, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    if (profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB && profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
        return GLX_ERROR(GLXBadProfileARB);
    if (flags & ~(GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) ||
        (type != GLX_RGBA_TYPE && type != GLX_COLOR_INDEX_TYPE))
        return BadValue;
    static const int LAST_MINOR[] = {-1, 5, 1, 3, 6};
    if (major < 1 || major > 4 || minor < 0 || minor > LAST_MINOR[major] || type != GLX_RGBA_TYPE ||
        (major < 3 && flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return BadMatch;
    return !config || major > 1 ? GLX_ERROR(GLXBadFBConfig) : Success;
}

static GLXContext create_with_attributes(Display *display, GLXFBConfig config, GLXContext sharing, Bool direct,
                                         const int *attributes) {
    (void)direct;
    int error = check_request(config, attributes);
    bool debug = attribute_in(attributes, GLX_CONTEXT_FLAGS_ARB, 0) & GLX_CONTEXT_DEBUG_BIT_ARB;
    GLXContext context = error ? NULL : create(display, config, sharing, debug, X_GLXCreateContextAttribsARB);
    if (context && !context_offers(&context->base, 1, attribute_in(attributes, GLX_CONTEXT_MINOR_VERSION_ARB, 0))) {
        destroy(display, context);
        context = NULL;
        error = GLX_ERROR(GLXBadFBConfig);
    }
    if (error)
        fail(display, error, X_GLXCreateContextAttribsARB, None);
    return context;
}

static GLXContext create_for_config(Display *display, GLXFBConfig config, int type, GLXContext sharing, Bool direct) {
    return create_with_attributes(display, config, sharing, direct, (int[]){GLX_RENDER_TYPE, type, None});
}

static void set_surfaces(GLXContext context, Surface *draw, Surface *read) {
    pthread_mutex_lock(&glx_lock);
    surface_release(context->draw);
    surface_release(context->read);
    context->draw = draw;
    context->read = read;
    pthread_mutex_unlock(&glx_lock);
}

void context_leaving(Context *context) {
    glFlush();
    set_surfaces((GLXContext)context, NULL, NULL);
}

static Bool make_current_reading(Display *display, GLXDrawable draw_id, GLXDrawable read_id, GLXContext context) {
    if (!context) {
        context_make_current(NULL);
        return True;
    }
    glFlush();
    pthread_mutex_lock(&glx_lock);
    int error = context->draw && &context->base != context_current() ? BadAccess
                : !draw_id || !read_id                               ? BadMatch
                                                                     : Success;
    Surface *draw = error ? NULL : surface_acquire(display, draw_id, context->config);
    Surface *read = draw ? surface_acquire(display, read_id, context->config) : NULL;
    if (!error)
        error = !read                                                                 ? GLX_ERROR(GLXBadDrawable)
                : !context_bind(&context->base, draw->framebuffer, read->framebuffer) ? BadAlloc
                                                                                      : Success;
    if (error) {
        surface_release(draw);
        surface_release(read);
    } else {
        set_surfaces(context, draw, read);
    }
    pthread_mutex_unlock(&glx_lock);
    if (error)
        return fail(display, error, X_GLXMakeContextCurrent, draw_id);
    context_make_current(&context->base);
    return True;
}

static Bool make_current(Display *display, GLXDrawable drawable, GLXContext context) {
    return make_current_reading(display, drawable, drawable, context);
}

static void copy(Display *display, GLXContext from, GLXContext to, unsigned long groups) {
    if (!from || !to)
        fail(display, GLX_ERROR(GLXBadContext), X_GLXCopyContext, None);
    else if (to->draw)
        fail(display, BadAccess, X_GLXCopyContext, None);
    else
        context_copy(&from->base, &to->base, (unsigned)groups);
}

static Bool is_direct(Display *display, GLXContext context) {
    (void)display;
    return context != NULL;
}

static int query(Display *display, GLXContext context, int name, int *value) {
    (void)display;
    if (!context)
        return GLX_BAD_CONTEXT;
    const int answers[][2] = {{GLX_FBCONFIG_ID, context->config->id},
                              {GLX_RENDER_TYPE, GLX_RGBA_TYPE},
                              {GLX_SCREEN, context->config->screen}};
    return look_up(answers, sizeof answers / sizeof *answers, name, value) ? Success : GLX_BAD_ATTRIBUTE;
}

const Procedure CONTEXT_PROCEDURES[] = {
    GLX_PROCEDURE(glXCreateContext, create_for_visual),
    GLX_PROCEDURE(glXCreateNewContext, create_for_config),
    GLX_PROCEDURE(glXCreateContextAttribsARB, create_with_attributes),
    GLX_PROCEDURE(glXDestroyContext, destroy),
    GLX_PROCEDURE(glXMakeCurrent, make_current),
    GLX_PROCEDURE(glXMakeContextCurrent, make_current_reading),
    GLX_PROCEDURE(glXCopyContext, copy),
    GLX_PROCEDURE(glXIsDirect, is_direct),
    GLX_PROCEDURE(glXQueryContext, query),
    {0},
};
