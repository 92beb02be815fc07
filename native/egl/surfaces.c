/* Windows, pbuffers and pixmaps. */
#include "egl.h"

#include <stdlib.h>

enum { MOST_ATTRIBUTES = 32 };

static const EGLint OF_PIXMAPS[] = {EGL_GL_COLORSPACE, EGL_VG_COLORSPACE, EGL_VG_ALPHA_FORMAT, EGL_NONE};
static const EGLint OF_WINDOWS[] = {EGL_RENDER_BUFFER, EGL_GL_COLORSPACE, EGL_VG_COLORSPACE, EGL_VG_ALPHA_FORMAT,
                                    EGL_NONE};
static const EGLint OF_PBUFFERS[] = {
    EGL_WIDTH,          EGL_HEIGHT,        EGL_LARGEST_PBUFFER, EGL_TEXTURE_FORMAT,  EGL_TEXTURE_TARGET,
    EGL_MIPMAP_TEXTURE, EGL_GL_COLORSPACE, EGL_VG_COLORSPACE,   EGL_VG_ALPHA_FORMAT, EGL_NONE};

static bool check_attributes(EGLint type, const EGLint *attributes) {
    if (!egl_has_only(attributes, type == EGL_WINDOW_BIT    ? OF_WINDOWS
                                  : type == EGL_PBUFFER_BIT ? OF_PBUFFERS
                                                            : OF_PIXMAPS))
        return egl_fail(EGL_BAD_ATTRIBUTE, NULL);
    EGLint format = egl_attribute(attributes, EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE),
           target = egl_attribute(attributes, EGL_TEXTURE_TARGET, EGL_NO_TEXTURE);
    if (format != EGL_NO_TEXTURE || target != EGL_NO_TEXTURE)
        return egl_fail(format == EGL_NO_TEXTURE || target == EGL_NO_TEXTURE ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE,
                        "no EGLConfig lets a pbuffer be a texture; use a framebuffer object");
    EGLint space = egl_attribute(attributes, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR);
    return space == EGL_GL_COLORSPACE_LINEAR || space == EGL_GL_COLORSPACE_SRGB ||
           egl_fail(EGL_BAD_ATTRIBUTE, "an EGL surface is refused, as its colour space is neither linear nor sRGB");
}

static bool aim_at_drawable(Surface *surface, XID drawable) {
    Platform *platform = surface->platform;
    EGLint error = surface->type == EGL_WINDOW_BIT ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
    xcb_connection_t *x = platform->x ? XGetXCBConnection(platform->x) : NULL;
    Geometry size = x ? x11_measure(x, drawable) : (Geometry){0};
    xcb_visualid_t visual = size.width ? x11_visual_of(x, drawable) : 0;
    if (!size.width || !visual != (surface->type == EGL_PIXMAP_BIT))
        return egl_fail(error,
                        x ? "an EGL surface is refused, as its X drawable does not exist, or is of the other kind"
                          : "an EGL surface is refused, as its display has no X11; use a pbuffer, or no surface");
    for (Handle *handle = platform->handles; handle; handle = handle->next)
        if (handle->kind == SURFACE && !handle->is_destroyed &&
            ((Surface *)handle->object)->canvas.drawable == drawable)
            return egl_fail(EGL_BAD_ALLOC, "an EGL surface is refused, as its X drawable has one already");
    surface->canvas = (Canvas){.x = x, .drawable = drawable, .shares_memory = platform->shares_memory};
    surface->width = size.width;
    surface->height = size.height;
    return wire_describe(&surface->canvas.wire, x, size.depth, visual ? visual : surface->config->visual) ||
           egl_fail(EGL_BAD_MATCH, "an EGL surface is refused, as its X drawable has no TrueColor visual");
}

static bool aim_at_wayland(Surface *surface, void *window) {
    if (surface->type == EGL_PIXMAP_BIT)
        return egl_fail(EGL_BAD_PARAMETER, "Wayland has no pixmaps");
    if (presenter_exists(window))
        return egl_fail(EGL_BAD_ALLOC, "an EGL surface is refused, as its Wayland window has one already");
    surface->presenter = presenter_open(surface->platform->native, window, surface->config->format.alpha);
    if (!surface->presenter)
        return egl_fail(EGL_BAD_NATIVE_WINDOW,
                        "an EGL surface is refused, as it is given no wl_egl_window of its display");
    presenter_measure(surface->presenter, &surface->width, &surface->height);
    return true;
}

void surface_follow(Surface *surface, Display *display) {
    if (surface->presenter) {
        presenter_measure(surface->presenter, &surface->width, &surface->height);
        canvas_resize(&surface->canvas, surface->width, surface->height);
    } else if (surface->type == EGL_WINDOW_BIT) {
        canvas_follow(&surface->canvas, display);
    }
}

static bool size_pbuffer(Surface *surface, const EGLint *attributes) {
    EGLint width = egl_attribute(attributes, EGL_WIDTH, 0), height = egl_attribute(attributes, EGL_HEIGHT, 0);
    surface->is_largest = egl_attribute(attributes, EGL_LARGEST_PBUFFER, EGL_FALSE);
    if (width < 0 || height < 0)
        return egl_fail(EGL_BAD_PARAMETER, "a pbuffer is refused, as a side is negative");
    if ((width > MAX_SIDE || height > MAX_SIDE) && !surface->is_largest)
        return egl_fail(EGL_BAD_ALLOC, "a pbuffer is refused, as a side exceeds EGL_MAX_PBUFFER_WIDTH");
    surface->width = width ? fit_side(width) : 0;
    surface->height = height ? fit_side(height) : 0;
    return true;
}

static Surface *create_in(Platform *platform, EGLint type, EGLConfig handle, uintptr_t native,
                          const EGLint *attributes) {
    Surface made = {.platform = platform,
                    .config = config_find(platform, handle),
                    .type = type,
                    .references = 1,
                    .swap_behavior = EGL_BUFFER_PRESERVED,
                    .render_buffer = egl_attribute(attributes, EGL_RENDER_BUFFER,
                                                   type == EGL_PIXMAP_BIT ? EGL_SINGLE_BUFFER : EGL_BACK_BUFFER)};
    if (!made.config || !check_attributes(type, attributes) ||
        !(type == EGL_PBUFFER_BIT                      ? size_pbuffer(&made, attributes)
          : platform->kind == EGL_PLATFORM_WAYLAND_KHR ? aim_at_wayland(&made, (void *)native)
                                                       : aim_at_drawable(&made, native)))
        return NULL;
    Format format = made.config->format;
    format.double_buffered = type == EGL_WINDOW_BIT;
    format.srgb = made.is_srgb = egl_attribute(attributes, EGL_GL_COLORSPACE, EGL_NONE) == EGL_GL_COLORSPACE_SRGB;
    if (!canvas_open(&made.canvas, &format, fit_side(made.width), fit_side(made.height))) {
        presenter_close(made.presenter);
        return egl_fail(EGL_BAD_ALLOC, "an EGL surface cannot be made"), NULL;
    }
    if (type == EGL_PIXMAP_BIT)
        canvas_fetch(&made.canvas);
    Surface *surface = malloc(sizeof *surface);
    if (surface && handle_add(platform, SURFACE, memcpy(surface, &made, sizeof made)))
        return egl_succeed(), surface;
    presenter_close(made.presenter);
    canvas_close(&made.canvas);
    free(surface);
    return egl_fail(EGL_BAD_ALLOC, NULL), NULL;
}

static EGLSurface create(EGLDisplay display, EGLint type, EGLConfig config, uintptr_t native,
                         const EGLint *attributes) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_NO_SURFACE;
    Surface *surface = create_in(platform, type, config, native, attributes);
    platform_unlock(platform);
    return surface;
}

static EGLSurface create_window(EGLDisplay display, EGLConfig config, EGLNativeWindowType window,
                                const EGLint *attributes) {
    return create(display, EGL_WINDOW_BIT, config, (XID)window, attributes);
}

static EGLSurface create_pixmap(EGLDisplay display, EGLConfig config, EGLNativePixmapType pixmap,
                                const EGLint *attributes) {
    return create(display, EGL_PIXMAP_BIT, config, (XID)pixmap, attributes);
}

static EGLSurface create_pbuffer(EGLDisplay display, EGLConfig config, const EGLint *attributes) {
    return create(display, EGL_PBUFFER_BIT, config, None, attributes);
}

/* The platform forms take a Wayland window as it is, but the address of an X drawable's name. */
static uintptr_t native_at(EGLDisplay display, const void *address) {
    Platform *platform = platform_find(display);
    return !platform || !address || platform->kind == EGL_PLATFORM_WAYLAND_KHR ? (uintptr_t)address
                                                                               : *(const XID *)address;
}

/* EGL 1.5's forms take a list of wider numbers. */
static EGLSurface create_at(EGLDisplay display, EGLint type, EGLConfig config, const void *address,
                            const EGLAttrib *wide) {
    EGLint attributes[2 * MOST_ATTRIBUTES + 1];
    int length = 0;
    for (; wide && length < 2 * MOST_ATTRIBUTES && (length % 2 || wide[length] != EGL_NONE); length++)
        attributes[length] = (EGLint)wide[length];
    attributes[length] = EGL_NONE;
    return create(display, type, config, native_at(display, address), attributes);
}

static EGLSurface create_window_at(EGLDisplay display, EGLConfig config, void *window, const EGLAttrib *attributes) {
    return create_at(display, EGL_WINDOW_BIT, config, window, attributes);
}

static EGLSurface create_pixmap_at(EGLDisplay display, EGLConfig config, void *pixmap, const EGLAttrib *attributes) {
    return create_at(display, EGL_PIXMAP_BIT, config, pixmap, attributes);
}

static EGLSurface create_window_ext(EGLDisplay display, EGLConfig config, void *window, const EGLint *attributes) {
    egl_enter_directly();
    return create(display, EGL_WINDOW_BIT, config, native_at(display, window), attributes);
}

static EGLSurface create_pixmap_ext(EGLDisplay display, EGLConfig config, void *pixmap, const EGLint *attributes) {
    egl_enter_directly();
    return create(display, EGL_PIXMAP_BIT, config, native_at(display, pixmap), attributes);
}

static EGLSurface wrap_client_buffer(EGLDisplay display, EGLenum type, EGLClientBuffer buffer, EGLConfig config,
                                     const EGLint *attributes) {
    (void)type, (void)buffer, (void)config, (void)attributes;
    if (platform_find(display))
        egl_fail(EGL_BAD_PARAMETER, "only OpenVG has client buffers, and texgl has only desktop OpenGL");
    return EGL_NO_SURFACE;
}

static EGLBoolean destroy(EGLDisplay display, EGLSurface surface) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    bool destroyed = handle_destroy(platform, SURFACE, surface);
    platform_unlock(platform);
    return destroyed;
}

static EGLBoolean answer(Surface *surface, EGLint name, EGLint *value) {
    if (surface->type == EGL_WINDOW_BIT && surface->canvas.drawable && (name == EGL_WIDTH || name == EGL_HEIGHT)) {
        Geometry size = x11_measure(surface->canvas.x, surface->canvas.drawable);
        surface->width = size.width ? size.width : surface->width;
        surface->height = size.width ? size.height : surface->height;
    }
    if (surface->presenter)
        presenter_measure(surface->presenter, &surface->width, &surface->height);
    const int of_pbuffers[][2] = {{EGL_LARGEST_PBUFFER, surface->is_largest},
                                  {EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE},
                                  {EGL_TEXTURE_TARGET, EGL_NO_TEXTURE},
                                  {EGL_MIPMAP_TEXTURE, EGL_FALSE},
                                  {EGL_MIPMAP_LEVEL, 0}};
    const int of_all[][2] = {
        {EGL_WIDTH, surface->width},
        {EGL_HEIGHT, surface->height},
        {EGL_CONFIG_ID, surface->config->id},
        {EGL_RENDER_BUFFER, surface->render_buffer},
        {EGL_SWAP_BEHAVIOR, surface->swap_behavior},
        {EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT},
        {EGL_HORIZONTAL_RESOLUTION, EGL_UNKNOWN},
        {EGL_VERTICAL_RESOLUTION, EGL_UNKNOWN},
        {EGL_PIXEL_ASPECT_RATIO, EGL_UNKNOWN},
        {EGL_GL_COLORSPACE, surface->is_srgb ? EGL_GL_COLORSPACE_SRGB : EGL_GL_COLORSPACE_LINEAR},
        {EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_sRGB},
        {EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE},
    };
    bool is_known = look_up(of_all, sizeof of_all / sizeof *of_all, name, value) ||
                    look_up(of_pbuffers, sizeof of_pbuffers / sizeof *of_pbuffers, name,
                            surface->type == EGL_PBUFFER_BIT ? value : NULL);
    return is_known ? egl_succeed() : egl_fail(EGL_BAD_ATTRIBUTE, NULL);
}

static EGLBoolean query(EGLDisplay display, EGLSurface surface, EGLint name, EGLint *value) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    EGLBoolean done = handle_find(platform, SURFACE, surface) &&
                      (value ? answer(surface, name, value) : egl_fail(EGL_BAD_PARAMETER, NULL));
    platform_unlock(platform);
    return done;
}

/* A swap always keeps the back buffer, which either behaviour allows. */
static EGLBoolean change(Surface *surface, EGLint name, EGLint value) {
    if (name == EGL_SWAP_BEHAVIOR && (value == EGL_BUFFER_PRESERVED || value == EGL_BUFFER_DESTROYED)) {
        surface->swap_behavior = value;
        return egl_succeed();
    }
    if (name == EGL_MULTISAMPLE_RESOLVE &&
        (value == EGL_MULTISAMPLE_RESOLVE_DEFAULT || value == EGL_MULTISAMPLE_RESOLVE_BOX))
        return value == EGL_MULTISAMPLE_RESOLVE_BOX ? egl_fail(EGL_BAD_MATCH, NULL) : egl_succeed();
    /* This has no effect on a surface that is no texture (EGL 1.5, section 3.5.6). */
    if (name == EGL_MIPMAP_LEVEL)
        return egl_succeed();
    return egl_fail(
        name == EGL_SWAP_BEHAVIOR || name == EGL_MULTISAMPLE_RESOLVE ? EGL_BAD_PARAMETER : EGL_BAD_ATTRIBUTE, NULL);
}

static EGLBoolean set_attribute(EGLDisplay display, EGLSurface surface, EGLint name, EGLint value) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    EGLBoolean done = handle_find(platform, SURFACE, surface) && change(surface, name, value);
    platform_unlock(platform);
    return done;
}

static EGLBoolean refuse_texture(EGLDisplay display, EGLSurface surface, EGLint buffer) {
    (void)buffer;
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    if (handle_find(platform, SURFACE, surface))
        egl_fail(((Surface *)surface)->type == EGL_PBUFFER_BIT ? EGL_BAD_MATCH : EGL_BAD_SURFACE,
                 "no EGLConfig lets a surface be a texture; use a framebuffer object");
    platform_unlock(platform);
    return EGL_FALSE;
}

const Procedure SURFACE_PROCEDURES[] = {
    EGL_PROCEDURE(eglCreateWindowSurface, create_window),
    EGL_PROCEDURE(eglCreatePixmapSurface, create_pixmap),
    EGL_PROCEDURE(eglCreatePbufferSurface, create_pbuffer),
    EGL_PROCEDURE(eglCreatePlatformWindowSurface, create_window_at),
    EGL_PROCEDURE(eglCreatePlatformPixmapSurface, create_pixmap_at),
    EGL_PROCEDURE(eglCreatePlatformWindowSurfaceEXT, create_window_ext),
    EGL_PROCEDURE(eglCreatePlatformPixmapSurfaceEXT, create_pixmap_ext),
    EGL_PROCEDURE(eglCreatePbufferFromClientBuffer, wrap_client_buffer),
    EGL_PROCEDURE(eglDestroySurface, destroy),
    EGL_PROCEDURE(eglQuerySurface, query),
    EGL_PROCEDURE(eglSurfaceAttrib, set_attribute),
    EGL_PROCEDURE(eglBindTexImage, refuse_texture),
    EGL_PROCEDURE(eglReleaseTexImage, refuse_texture),
    {0},
};
