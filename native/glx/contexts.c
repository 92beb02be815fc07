/* Making, binding and querying contexts. */
#include "configs.h"
#include "surfaces.h"
#include "refusals.h"

#include <stdio.h>

static void leave(Context *context, bool thread_ends);

static const WindowSystem SYSTEM = {"GLX", glx_begin_frame, glx_suspect_resize, glx_show_front, leave};

static GLXContext create(Display *display, GLXFBConfig config, GLXContext sharing, int flags, int request) {
    GLXContext context = context_create(&SYSTEM, sizeof *context, &config->format, (Context *)sharing, flags);
    if (context)
        context->config = config;
    else
        fail(display, BadAlloc, request, None, "a GLX context cannot be made");
    return context;
}

static GLXContext create_for_visual(Display *display, XVisualInfo *visual, GLXContext sharing, Bool direct) {
    (void)direct;
    GLXFBConfig config = config_of_visual(display, visual);
    if (!config) {
        refusal_explain("a GLX context is refused, as its visual is not TrueColor");
        fail(display, BadValue, X_GLXCreateContext, visual ? visual->visualid : None, NULL);
    }
    return config ? create(display, config, sharing, 0, X_GLXCreateContext) : NULL;
}

static void destroy(Display *display, GLXContext context) {
    (void)display;
    if (context && !context->destroyed && !context_is_reentered()) {
        context->destroyed = true;
        context_release(&context->base);
    }
}

typedef struct {
    int error;
    const char *reason;
} Refusal;

/* For a request that no context of ours could meet. */
static Refusal check_request(GLXFBConfig config, const int *attributes) {
    for (const int *pair = attributes; pair && *pair; pair += 2)
        if (*pair != GLX_CONTEXT_MAJOR_VERSION_ARB && *pair != GLX_CONTEXT_MINOR_VERSION_ARB &&
            *pair != GLX_CONTEXT_FLAGS_ARB && *pair != GLX_CONTEXT_PROFILE_MASK_ARB && *pair != GLX_RENDER_TYPE &&
            *pair != GLX_SCREEN)
            return (Refusal){BadValue, "an attribute belongs to an extension that texgl lacks"};
    int major = attribute_in(attributes, GLX_CONTEXT_MAJOR_VERSION_ARB, 1),
        minor = attribute_in(attributes, GLX_CONTEXT_MINOR_VERSION_ARB, 0);
    int flags = attribute_in(attributes, GLX_CONTEXT_FLAGS_ARB, 0),
        type = attribute_in(attributes, GLX_RENDER_TYPE, GLX_RGBA_TYPE);
    int profile = attribute_in(attributes, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    if (profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB && profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB &&
        !(profile == GLX_CONTEXT_ES2_PROFILE_BIT_EXT && (major == 3 ? minor <= 2 : major == 2 && minor == 0)))
        return (Refusal){GLX_ERROR(GLXBadProfileARB),
                         "the profile is neither one of desktop OpenGL's nor OpenGL ES 2 or 3"};
    if (flags & ~(GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return (Refusal){BadValue, "of the flags, texgl has only debug and forward-compatible"};
    if (type != GLX_RGBA_TYPE)
        return (Refusal){type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue, "the render type must be GLX_RGBA_TYPE"};
    static const int LAST_MINOR[] = {-1, 5, 1, 3, 6};
    if (major < 1 || major > 4 || minor < 0 || minor > LAST_MINOR[major] ||
        (major < 3 && flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return (Refusal){BadMatch, "there is no such version of OpenGL"};
    if (!config)
        return (Refusal){GLX_ERROR(GLXBadFBConfig), "its config is null"};
    return (Refusal){Success, NULL};
}

static GLXContext create_with_attributes(Display *display, GLXFBConfig config, GLXContext sharing, Bool direct,
                                         const int *attributes) {
    (void)direct;
    Refusal refusal = check_request(config, attributes);
    int major = attribute_in(attributes, GLX_CONTEXT_MAJOR_VERSION_ARB, 1),
        minor = attribute_in(attributes, GLX_CONTEXT_MINOR_VERSION_ARB, 0);
    int given = attribute_in(attributes, GLX_CONTEXT_FLAGS_ARB, 0),
        profile = attribute_in(attributes, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
    int flags = (given & GLX_CONTEXT_DEBUG_BIT_ARB ? CONTEXT_DEBUG : 0) |
                (profile == GLX_CONTEXT_ES2_PROFILE_BIT_EXT ? CONTEXT_ES : 0) |
                context_profile(major, minor, profile == GLX_CONTEXT_CORE_PROFILE_BIT_ARB,
                                given & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB);
    GLXContext context = refusal.error ? NULL : create(display, config, sharing, flags, X_GLXCreateContextAttribsARB);
    if (context && !context_offers(&context->base, major, minor)) {
        destroy(display, context);
        context = NULL;
        refusal = (Refusal){GLX_ERROR(GLXBadFBConfig), NULL};
    }
    if (refusal.reason)
        refusal_explain("a GLX context for OpenGL %d.%d is refused: %s", major, minor, refusal.reason);
    if (refusal.error)
        fail(display, refusal.error, X_GLXCreateContextAttribsARB, None, NULL);
    return context;
}

static GLXContext create_for_config(Display *display, GLXFBConfig config, int type, GLXContext sharing, Bool direct) {
    return create_with_attributes(display, config, sharing, direct, (int[]){GLX_RENDER_TYPE, type, None});
}

/* The draw surface is set last, as another thread may take the context once it is null. */
static void set_surfaces(GLXContext context, Surface *draw, Surface *read) {
    surface_release(context->read);
    context->read = read;
    surface_release(atomic_exchange(&context->draw, draw));
}

static void leave(Context *context, bool thread_ends) {
    if (!thread_ends)
        context_flush_current();
    set_surfaces((GLXContext)context, NULL, NULL);
}

/* From OpenGL 3.0 on, a context can do with framebuffer objects alone. */
static Refusal bind_none(Display *display, GLXContext context) {
    if (context->base.version < 30)
        return (Refusal){BadMatch, "glXMakeCurrent is refused, as OpenGL before 3.0 needs a drawable"};
    if (!context_bind(&context->base, 0, 0))
        return (Refusal){BadAlloc, "glXMakeCurrent cannot use its context"};
    set_surfaces(context, NULL, NULL);
    /* One reference more than its two uses, as it must never be freed. */
    context->absent =
        (Surface){.display = display, .kind = PBUFFER_SURFACE, .config = context->config, .references = 3};
    set_surfaces(context, &context->absent, &context->absent);
    return (Refusal){Success, NULL};
}

static Refusal bind_surfaces(Connection *connection, GLXContext context, GLXDrawable draw_id, GLXDrawable read_id) {
    if (context->draw && &context->base != context_current())
        return (Refusal){BadAccess, "glXMakeCurrent is refused, as the context is current on another thread"};
    if (!draw_id != !read_id)
        return (Refusal){BadMatch, "glXMakeCurrent needs two drawables, or none"};
    if (!draw_id && connection)
        return bind_none(connection->display, context);
    Surface *draw = connection ? surface_acquire(connection, draw_id, context->config) : NULL;
    Surface *read = draw ? surface_acquire(connection, read_id, context->config) : NULL;
    if (read && context_bind(&context->base, draw->canvas.framebuffer, read->canvas.framebuffer)) {
        set_surfaces(context, draw, read);
        return (Refusal){Success, NULL};
    }
    surface_release(draw);
    surface_release(read);
    return (Refusal){read ? BadAlloc : GLX_ERROR(GLXBadDrawable), "glXMakeCurrent cannot use its drawable"};
}

static Bool make_current_reading(Display *display, GLXDrawable draw_id, GLXDrawable read_id, GLXContext context) {
    /* libglvnd then forgets the context, which is all that a signal handler on its way out needs. */
    if (context_is_reentered() || (!context && !glx_current()))
        return !context;
    context_flush_current();
    Connection *connection = connection_lock(display);
    Refusal refusal = context ? bind_surfaces(connection, context, draw_id, read_id) : (Refusal){Success, NULL};
    connection_unlock(connection);
    if (refusal.error)
        return fail(display, refusal.error, X_GLXMakeContextCurrent, draw_id, refusal.reason);
    context_make_current((Context *)context);
    if ((connection = connection_lock(display)))
        surfaces_sweep(connection);
    connection_unlock(connection);
    return True;
}

static Bool make_current(Display *display, GLXDrawable drawable, GLXContext context) {
    return make_current_reading(display, drawable, drawable, context);
}

static void copy(Display *display, GLXContext from, GLXContext to, unsigned long groups) {
    if (!from || !to)
        fail(display, GLX_ERROR(GLXBadContext), X_GLXCopyContext, None, "glXCopyContext is given a null context");
    else if (to->draw)
        fail(display, BadAccess, X_GLXCopyContext, None, "glXCopyContext cannot change a context that is current");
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

const Procedure GLX_CONTEXT_PROCEDURES[] = {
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
