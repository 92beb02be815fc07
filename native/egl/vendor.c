/* The library's entry point, its strings and its device. */
#include "egl.h"

static const char DISPLAY_EXTENSIONS[] =
    "EGL_EXT_create_context_robustness EGL_KHR_create_context EGL_KHR_fence_sync EGL_KHR_get_all_proc_addresses "
    "EGL_KHR_gl_colorspace EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_KHR_wait_sync";

static const char *query_string(EGLDisplay display, EGLint name) {
    if (display == EGL_NO_DISPLAY && name == EGL_EXTENSIONS)
        return egl_succeed(), CLIENT_EXTENSIONS;
    Platform *platform = platform_enter(display);
    if (!platform)
        return NULL;
    platform_unlock(platform);
    const char *text = name == EGL_VENDOR        ? "texgl"
                       : name == EGL_VERSION     ? "1.5 texgl"
                       : name == EGL_CLIENT_APIS ? "OpenGL OpenGL_ES"
                       : name == EGL_EXTENSIONS  ? DISPLAY_EXTENSIONS
                                                 : NULL;
    text ? egl_succeed() : egl_fail(EGL_BAD_PARAMETER, "eglQueryString is given no string's name");
    return text;
}

static EGLBoolean query_devices(EGLint room, EGLDeviceEXT *devices, EGLint *count) {
    if (!count || (devices && room <= 0))
        return egl_fail(EGL_BAD_PARAMETER, "eglQueryDevicesEXT is given nowhere to put its answer");
    if (devices)
        devices[0] = egl_device();
    *count = 1;
    return egl_succeed();
}

static const char *query_device_string(EGLDeviceEXT device, EGLint name) {
    egl_enter_directly();
    if (device == egl_device() && name == EGL_EXTENSIONS)
        return egl_succeed(), "EGL_MESA_device_software";
    egl_fail(device == egl_device() ? EGL_BAD_PARAMETER : EGL_BAD_DEVICE_EXT, NULL);
    return NULL;
}

/* Only extensions give a device attributes. */
static EGLBoolean query_device_attribute(EGLDeviceEXT device, EGLint name, EGLAttrib *value) {
    (void)name, (void)value;
    egl_enter_directly();
    return egl_fail(device == egl_device() ? EGL_BAD_ATTRIBUTE : EGL_BAD_DEVICE_EXT, NULL);
}

static EGLBoolean query_display_attribute(EGLDisplay display, EGLint name, EGLAttrib *value) {
    egl_enter_directly();
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    platform_unlock(platform);
    if (name != EGL_DEVICE_EXT || !value)
        return egl_fail(value ? EGL_BAD_ATTRIBUTE : EGL_BAD_PARAMETER, NULL);
    if (egl_dispatcher.can_claim_devices)
        egl_dispatcher.calls->setVendorForDevice(egl_device(), egl_dispatcher.vendor);
    *value = (EGLAttrib)egl_device();
    return egl_succeed();
}

static const Procedure OWN_PROCEDURES[] = {
    EGL_PROCEDURE(eglGetError, egl_take_error),
    EGL_PROCEDURE(eglQueryString, query_string),
    EGL_PROCEDURE(eglQueryDevicesEXT, query_devices),
    EGL_PROCEDURE(eglQueryDeviceStringEXT, query_device_string),
    EGL_PROCEDURE(eglQueryDeviceAttribEXT, query_device_attribute),
    EGL_PROCEDURE(eglQueryDisplayAttribEXT, query_display_attribute),
    {0},
};

/* texgl is the only vendor, so an extension's function needs no dispatch of its own. */
static void *find_egl(const char *name) {
    const Procedure *const tables[] = {OWN_PROCEDURES,     INITIALIZE_PROCEDURES, CONFIG_PROCEDURES, CHOICE_PROCEDURES,
                                       CONTEXT_PROCEDURES, SURFACE_PROCEDURES,    SWAP_PROCEDURES,   SYNC_PROCEDURES};
    Function found = NULL;
    for (size_t i = 0; !found && i < sizeof tables / sizeof *tables; i++)
        found = texgl_find_in(tables[i], name);
    return found;
}

static void *find_any(const char *name) {
    Function found = texgl_find_gl(name, false);
    if (!found)
        found = texgl_find_in(texgl_absent_procedures, name);
    return found ? (void *)found : find_egl(name);
}

EGLBoolean egl_supports_api(EGLenum api) {
    return api == EGL_OPENGL_API || api == EGL_OPENGL_ES_API;
}

static const char *vendor_string(int name) {
    return name == __EGL_VENDOR_STRING_PLATFORM_EXTENSIONS ? PLATFORM_EXTENSIONS : NULL;
}

static void ignore_dispatch_index(const char *name, int index) {
    (void)name, (void)index;
}

EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports *exports, __EGLvendorInfo *vendor,
                      __EGLapiImports *imports) {
    if (EGL_VENDOR_ABI_GET_MAJOR_VERSION(version) != EGL_VENDOR_ABI_MAJOR_VERSION) {
        texgl_complain("texgl cannot serve EGL, as this libglvnd has another interface for vendors");
        return EGL_FALSE;
    }
    egl_dispatcher = (Dispatcher){exports, vendor, EGL_VENDOR_ABI_GET_MINOR_VERSION(version) >= 2};
    imports->getPlatformDisplay = platform_get;
    imports->getSupportsAPI = egl_supports_api;
    imports->getVendorString = vendor_string;
    imports->getProcAddress = find_any;
    imports->getDispatchAddress = find_egl;
    imports->setDispatchIndex = ignore_dispatch_index;
    return EGL_TRUE;
}
