/* Making, binding and querying contexts. */
#include "egl.h"
#include "refusals.h"

static void leave(Context *context, bool thread_ends);

static const WindowSystem SYSTEM = {"EGL", egl_begin_frame, egl_suspect_resize, egl_show_front, leave};

static const EGLint ATTRIBUTES[] = {EGL_CONTEXT_MAJOR_VERSION,
                                    EGL_CONTEXT_MINOR_VERSION,
                                    EGL_CONTEXT_FLAGS_KHR,
                                    EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                    EGL_CONTEXT_OPENGL_DEBUG,
                                    EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
                                    EGL_CONTEXT_OPENGL_ROBUST_ACCESS,
                                    EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                                    EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT,
                                    EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT,
                                    EGL_NONE};

static bool refuse(EGLint error, const char *reason) {
    refusal_explain("%s", reason);
    return egl_fail(error, NULL);
}

static bool has_flag(const EGLint *attributes, EGLint bit, EGLint own_attribute) {
    return egl_attribute(attributes, EGL_CONTEXT_FLAGS_KHR, 0) & bit || egl_attribute(attributes, own_attribute, 0);
}

static EGLint profile_of(const EGLint *attributes) {
    return egl_attribute(attributes, EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
}

static EGLint strategy_of(const EGLint *attributes) {
    return egl_attribute(
        attributes, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
        egl_attribute(attributes, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT, EGL_NO_RESET_NOTIFICATION));
}

static int flags_of(const EGLint *attributes) {
    int debug = has_flag(attributes, EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR, EGL_CONTEXT_OPENGL_DEBUG) ? CONTEXT_DEBUG : 0;
    bool is_robust = has_flag(attributes, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR, EGL_CONTEXT_OPENGL_ROBUST_ACCESS) ||
                     egl_attribute(attributes, EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 0);
    return debug | (is_robust ? CONTEXT_ROBUST : 0) |
           (strategy_of(attributes) == EGL_LOSE_CONTEXT_ON_RESET ? CONTEXT_NOTICES_RESETS : 0) |
           (egl_bound_api() == EGL_OPENGL_ES_API ? CONTEXT_ES : 0) |
           context_profile(egl_attribute(attributes, EGL_CONTEXT_MAJOR_VERSION, 1),
                           egl_attribute(attributes, EGL_CONTEXT_MINOR_VERSION, 0),
                           profile_of(attributes) & EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                           has_flag(attributes, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR,
                                    EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE));
}

static bool check_request(const EGLint *attributes) {
    EGLint flags = egl_attribute(attributes, EGL_CONTEXT_FLAGS_KHR, 0);
    if (!egl_has_only(attributes, ATTRIBUTES) || flags >= 2 * EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR || flags < 0)
        return refuse(EGL_BAD_ATTRIBUTE, "an EGL context is refused, as an attribute or a flag is none that texgl has");
    if (egl_bound_api() == EGL_OPENGL_ES_API && egl_attribute(attributes, EGL_CONTEXT_MAJOR_VERSION, 1) < 2)
        return refuse(EGL_BAD_MATCH, "the program's request for OpenGL ES 1 is refused; choose OpenGL ES 2.0 or 3.0, "
                                     "or desktop OpenGL, in the program");
    EGLint major = egl_attribute(attributes, EGL_CONTEXT_MAJOR_VERSION, 1), profile = profile_of(attributes);
    if (flags_of(attributes) & CONTEXT_FORWARD_COMPATIBLE && major < 3)
        return refuse(EGL_BAD_MATCH, "an EGL context is refused, as forward compatibility needs OpenGL 3.0");
    if (context_profile(major, egl_attribute(attributes, EGL_CONTEXT_MINOR_VERSION, 0), true, false) &&
        profile != EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT && profile != EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT)
        return refuse(EGL_BAD_MATCH, "an EGL context is refused, as its profile must be core or compatibility");
    if (strategy_of(attributes) != EGL_NO_RESET_NOTIFICATION && strategy_of(attributes) != EGL_LOSE_CONTEXT_ON_RESET)
        return refuse(EGL_BAD_ATTRIBUTE, "an EGL context is refused, as its strategy for resets is neither of EGL's");
    return true;
}

static EglContext *create_in(Platform *platform, EGLConfig handle, EGLContext sharing, const EGLint *attributes) {
    const Config *config = handle == EGL_NO_CONFIG_KHR ? NULL : config_find(platform, handle);
    if ((handle && !config) || (sharing && !handle_find(platform, CONTEXT, sharing)) || !check_request(attributes))
        return NULL;
    if (sharing && ((Context *)sharing)->notices_resets != (strategy_of(attributes) == EGL_LOSE_CONTEXT_ON_RESET))
        return refuse(EGL_BAD_MATCH,
                      "an EGL context is refused, as it shares with one that has another strategy for resets"),
               NULL;
    EglContext *context = context_create(&SYSTEM, sizeof *context, &(config ? config : platform->configs)->format,
                                         sharing, flags_of(attributes));
    if (!context)
        return egl_fail(EGL_BAD_ALLOC, "an EGL context cannot be made"), NULL;
    context->platform = platform;
    context->config = config;
    EGLint minor = egl_attribute(attributes, EGL_CONTEXT_MINOR_VERSION, 0);
    bool is_offered =
        minor >= 0 && context_offers(&context->base, egl_attribute(attributes, EGL_CONTEXT_MAJOR_VERSION, 1), minor);
    if (is_offered && handle_add(platform, CONTEXT, context))
        return egl_succeed(), context;
    context_release(&context->base);
    return egl_fail(is_offered ? EGL_BAD_ALLOC : EGL_BAD_MATCH, NULL), NULL;
}

static EGLContext create(EGLDisplay display, EGLConfig config, EGLContext sharing, const EGLint *attributes) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_NO_CONTEXT;
    EglContext *context = create_in(platform, config, sharing, attributes);
    platform_unlock(platform);
    return context;
}

static EGLBoolean destroy(EGLDisplay display, EGLContext context) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    bool destroyed = handle_destroy(platform, CONTEXT, context);
    platform_unlock(platform);
    return destroyed;
}

static void let_go(EglContext *context, Surface *surface) {
    if (surface) {
        /* Another context of this thread may have taken it already. */
        atomic_compare_exchange_strong(&surface->user, &(EglContext *){context}, NULL);
        surface->references--;
    }
}

static void take(EglContext *context, Surface *surface) {
    if (surface) {
        surface->user = context;
        surface->references++;
    }
}

static void set_surfaces(EglContext *context, Surface *draw, Surface *read) {
    let_go(context, context->draw);
    let_go(context, context->read);
    take(context, context->draw = draw);
    take(context, context->read = read);
}

static void leave(Context *base, bool thread_ends) {
    EglContext *context = (EglContext *)base;
    if (!thread_ends)
        context_flush_current();
    set_surfaces(context, NULL, NULL);
    context->is_current = false;
}

static bool can_take(Platform *platform, EglContext *context, Surface *surface) {
    if (!handle_find(platform, SURFACE, surface))
        return false;
    if (surface->user && surface->user != egl_current())
        return egl_fail(EGL_BAD_ACCESS, "eglMakeCurrent is refused, as a surface is current on another thread");
    const Format *own = &surface->config->format, *wanted = context->config ? &context->config->format : own;
    if (own->depth_bits && wanted->depth_bits && own->depth_bits != wanted->depth_bits)
        return egl_fail(EGL_BAD_MATCH,
                        "eglMakeCurrent is refused, as the depth sizes of the context and a surface differ");
    surface_follow(surface, NULL);
    return true;
}

static bool bind_in(Platform *platform, EglContext *context, Surface *draw, Surface *read) {
    if (!handle_find(platform, CONTEXT, context))
        return false;
    if (!draw != !read)
        return egl_fail(EGL_BAD_MATCH, "eglMakeCurrent needs two surfaces, or none");
    if (context->is_current && context != egl_current())
        return egl_fail(EGL_BAD_ACCESS, "eglMakeCurrent is refused, as the context is current on another thread");
    if (draw && !(can_take(platform, context, draw) && can_take(platform, context, read)))
        return false;
    if (!context_bind(&context->base, draw ? draw->canvas.framebuffer : 0, read ? read->canvas.framebuffer : 0))
        return egl_fail(context_is_lost(&context->base) ? EGL_CONTEXT_LOST : EGL_BAD_ALLOC,
                        "eglMakeCurrent cannot use its context");
    set_surfaces(context, draw, read);
    context->is_current = true;
    /* Another thread may destroy its handle as soon as the lock is gone. */
    context->base.references++;
    return true;
}

static void switch_to(EglContext *context) {
    Platform *previous = egl_current() ? egl_current()->platform : NULL;
    context_make_current((Context *)context);
    if (previous) {
        platform_lock(previous);
        handles_sweep(previous);
        platform_unlock(previous);
    }
}

static EGLBoolean release_thread(void) {
    /* libglvnd then forgets the context, which is all that a signal handler on its way out needs. */
    if (!context_is_reentered() && egl_current())
        switch_to(NULL);
    return egl_succeed();
}

static EGLBoolean make_current(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    if (!context)
        return platform_find(display) && release_thread();
    context_flush_current();
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    bool bound = bind_in(platform, context, draw, read);
    platform_unlock(platform);
    if (!bound)
        return EGL_FALSE;
    switch_to(context);
    context_release(context);
    return egl_succeed();
}

static EGLBoolean query(EGLDisplay display, EGLContext handle, EGLint name, EGLint *value) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    EglContext *context = handle_find(platform, CONTEXT, handle);
    EGLBoolean done = EGL_FALSE;
    if (context) {
        Surface *draw = context->draw;
        const int answers[][2] = {
            {EGL_CONFIG_ID, context->config ? context->config->id : 0},
            {EGL_CONTEXT_CLIENT_TYPE, context->base.is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API},
            {EGL_CONTEXT_CLIENT_VERSION, context->base.is_es ? context->base.version / 10 : 1},
            {EGL_RENDER_BUFFER, !draw                          ? EGL_NONE
                                : draw->type == EGL_PIXMAP_BIT ? EGL_SINGLE_BUFFER
                                                               : EGL_BACK_BUFFER},
        };
        done = !value                                                            ? egl_fail(EGL_BAD_PARAMETER, NULL)
               : look_up(answers, sizeof answers / sizeof *answers, name, value) ? egl_succeed()
                                                                                 : egl_fail(EGL_BAD_ATTRIBUTE, NULL);
    }
    platform_unlock(platform);
    return done;
}

const Procedure CONTEXT_PROCEDURES[] = {
    EGL_PROCEDURE(eglCreateContext, create),     EGL_PROCEDURE(eglDestroyContext, destroy),
    EGL_PROCEDURE(eglMakeCurrent, make_current), EGL_PROCEDURE(eglReleaseThread, release_thread),
    EGL_PROCEDURE(eglQueryContext, query),       {0},
};
