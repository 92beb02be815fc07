/* EGL's entry points for a machine without libglvnd: this does libglvnd's part, for texgl as the only vendor. */
#include "egl.h"

static __EGLapiImports vendor;
static __thread EGLenum bound_api = EGL_OPENGL_ES_API;

static EGLenum current_api(void) {
    return bound_api;
}

/* There is no other vendor to tell apart. */
static void init_thread(void) {}

static EGLBoolean set_last_vendor(__EGLvendorInfo *last) {
    (void)last;
    return EGL_TRUE;
}

static void connect_vendor(void) {
    static const __EGLapiExports CALLS = {
        .threadInit = init_thread, .getCurrentApi = current_api, .setLastVendor = set_last_vendor};
    __egl_Main(EGL_VENDOR_ABI_MAJOR_VERSION << 16, &CALLS, NULL, &vendor);
}

static void *find(const char *name) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, connect_vendor);
    return vendor.getProcAddress(name);
}

#define FORWARD(result, name, arguments, ...)                                                                          \
    result name(__VA_ARGS__) {                                                                                         \
        static void *_Atomic function;                                                                                 \
        if (!function)                                                                                                 \
            function = find(#name);                                                                                    \
        return ((__typeof__(&name))function)arguments;                                                                 \
    }

#include "standalone.inc"

EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read, EGLContext context) {
    EGLBoolean done = ((__typeof__(&eglMakeCurrent))find("eglMakeCurrent"))(display, draw, read, context);
    dispatch_follow_current();
    return done;
}

EGLBoolean eglReleaseThread(void) {
    EGLBoolean done = ((__typeof__(&eglReleaseThread))find("eglReleaseThread"))();
    bound_api = EGL_OPENGL_ES_API;
    dispatch_follow_current();
    return done;
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void *native, const EGLAttrib *attributes) {
    return platform == EGL_NONE ? (egl_fail(EGL_BAD_PARAMETER, NULL), NULL)
                                : platform_get(platform, native, attributes);
}

EGLDisplay eglGetPlatformDisplayEXT(EGLenum platform, void *native, const EGLint *attributes) {
    bool has_one = attributes && attributes[0] != EGL_NONE;
    if (has_one && attributes[2] != EGL_NONE)
        return egl_fail(EGL_BAD_ATTRIBUTE, "an EGL display is refused; its only attribute is an X11 screen"), NULL;
    return eglGetPlatformDisplay(platform, native,
                                 has_one ? (EGLAttrib[]){attributes[0], attributes[1], EGL_NONE} : NULL);
}

EGLDisplay eglGetDisplay(EGLNativeDisplayType native) {
    EGLenum kind = !native                              ? EGL_NONE
                   : (void *)native == egl_device()     ? EGL_PLATFORM_DEVICE_EXT
                   : wayland_is_display((void *)native) ? EGL_PLATFORM_WAYLAND_KHR
                                                        : EGL_PLATFORM_X11_KHR;
    return platform_get(kind, (void *)native, NULL);
}

const char *eglQueryString(EGLDisplay display, EGLint name) {
    if (display == EGL_NO_DISPLAY && name == EGL_EXTENSIONS)
        return egl_succeed(), CLIENT_EXTENSIONS " " PLATFORM_EXTENSIONS;
    if (display == EGL_NO_DISPLAY && name == EGL_VERSION)
        return egl_succeed(), "1.5 texgl";
    return ((__typeof__(&eglQueryString))find("eglQueryString"))(display, name);
}

EGLBoolean eglBindAPI(EGLenum api) {
    if (!egl_supports_api(api))
        return egl_fail(EGL_BAD_PARAMETER, "eglBindAPI is given an API that texgl lacks");
    bound_api = api;
    return egl_succeed();
}

EGLenum eglQueryAPI(void) {
    return egl_succeed(), bound_api;
}

EGLContext eglGetCurrentContext(void) {
    return egl_succeed(), egl_current();
}

EGLDisplay eglGetCurrentDisplay(void) {
    return egl_succeed(), egl_current() ? egl_current()->platform : EGL_NO_DISPLAY;
}

EGLSurface eglGetCurrentSurface(EGLint which) {
    if (which != EGL_DRAW && which != EGL_READ)
        return egl_fail(EGL_BAD_PARAMETER, "eglGetCurrentSurface takes EGL_DRAW or EGL_READ"), NULL;
    egl_succeed();
    return !egl_current() ? EGL_NO_SURFACE : which == EGL_DRAW ? egl_current()->draw : egl_current()->read;
}

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char *name) {
    static const Procedure OWN[] = {PROCEDURE(eglGetPlatformDisplay),
                                    PROCEDURE(eglGetPlatformDisplayEXT),
                                    PROCEDURE(eglGetDisplay),
                                    PROCEDURE(eglMakeCurrent),
                                    PROCEDURE(eglReleaseThread),
                                    PROCEDURE(eglQueryString),
                                    PROCEDURE(eglBindAPI),
                                    PROCEDURE(eglQueryAPI),
                                    PROCEDURE(eglGetCurrentContext),
                                    PROCEDURE(eglGetCurrentDisplay),
                                    PROCEDURE(eglGetCurrentSurface),
                                    PROCEDURE(eglGetProcAddress),
                                    {0}};
    Function own = texgl_find_in(OWN, name);
    egl_succeed();
    return own ? own : (Function)find(name);
}
