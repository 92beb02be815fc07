/* EGL 1.5 for desktop OpenGL, as a libglvnd vendor library: what all of its files share. */
#ifndef TEXGL_EGL_H
#define TEXGL_EGL_H

#define EGL_EGLEXT_PROTOTYPES
#include "canvas.h"
#include "messages.h"
#include "presenter.h"
#include "procedures.h"
#include "window.h"

#include <glvnd/libeglabi.h>
#include <pthread.h>

#define CLIENT_EXTENSIONS                                                                                              \
    "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query "                   \
    "EGL_EXT_platform_base EGL_KHR_client_get_all_proc_addresses"
#define PLATFORM_EXTENSIONS                                                                                            \
    "EGL_EXT_platform_device EGL_EXT_platform_wayland EGL_EXT_platform_x11 EGL_KHR_platform_wayland "                  \
    "EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"

enum { MOST_CONFIGS = 24 };

typedef struct {
    int id;
    Format format;
    /* 0 if it cannot draw in X windows. */
    VisualID visual;
    bool is_translucent, suits_wayland;
} Config;

typedef enum { CONTEXT, SURFACE, SYNC } Kind;

/* Something that a display has handed out. */
typedef struct Handle {
    struct Handle *next;
    Kind kind;
    void *object;
    /* Its handle is no longer valid, though a surface lives on while it is current. */
    bool is_destroyed;
} Handle;

/* An EGLDisplay. They are never freed, as the specification keeps them valid. */
typedef struct Platform {
    struct Platform *next;
    EGLenum kind;
    void *native;
    int screen;
    pthread_mutex_t mutex;
    bool is_initialized, shares_memory;
    /* Null without X11, and once the program has closed it. */
    Display *_Atomic x;
    Config configs[MOST_CONFIGS];
    int config_count;
    Handle *handles;
} Platform;

typedef struct EglContext EglContext;

typedef struct {
    Platform *platform;
    const Config *config;
    /* EGL_WINDOW_BIT, EGL_PBUFFER_BIT or EGL_PIXMAP_BIT. */
    EGLint type;
    Canvas canvas;
    /* Only a Wayland window has one. Its canvas has no drawable. */
    Presenter *presenter;
    Pacer pacer;
    /* One for its handle, and one for each use as a current surface. Only its platform frees it. */
    atomic_int references;
    EglContext *_Atomic user;
    /* As the program asked. */
    EGLint width, height, render_buffer, swap_behavior;
    bool is_largest, is_srgb;
} Surface;

struct EglContext {
    Context base;
    Platform *platform;
    /* Null for one that was made without. */
    const Config *config;
    atomic_bool is_current;
    Surface *draw, *read;
    /* See egl_suspect_resize. */
    uint64_t traffic;
};

/* These set the thread's error. The first also explains it, and returns 0. */
EGLBoolean egl_fail(EGLint error, const char *reason);
EGLBoolean egl_succeed(void);
EGLint egl_take_error(void);

/* The libEGL that calls us, and its name for us. */
typedef struct {
    const __EGLapiExports *calls;
    __EGLvendorInfo *vendor;
    bool can_claim_devices;
} Dispatcher;

extern Dispatcher egl_dispatcher;

/* For a function that libglvnd hands to the program as it is. */
void egl_enter_directly(void);
EGLenum egl_bound_api(void);
EGLBoolean egl_supports_api(EGLenum api);

/* The value in a list that ends with EGL_NONE. The list may be null. */
EGLint egl_attribute(const EGLint *list, EGLint name, EGLint fallback);

/* Whether a list has only names that are in `known`, which also ends with EGL_NONE. */
bool egl_has_only(const EGLint *list, const EGLint *known);

static inline EglContext *egl_current(void) {
    return (EglContext *)context_current_of("EGL");
}

/* Without libglvnd's libEGL: has its libGL, if there is one, call texgl while an EGL context is current. */
void dispatch_follow_current(void);

/* The one device. */
EGLDeviceEXT egl_device(void);

EGLDisplay platform_get(EGLenum kind, void *native, const EGLAttrib *attributes);

/* Null, with the error set, for what is not a display. */
Platform *platform_find(EGLDisplay display);

/* The same, also if it is not initialized, and otherwise locked. */
Platform *platform_enter(EGLDisplay display);
/* Null unless the connection is the one that the program gave. */
Display *programs_display(Platform *platform);
void platform_lock(Platform *platform);
void platform_unlock(Platform *platform);

/* For Xlib to call as the program closes a display. */
int platforms_note_close(Display *x, XExtCodes *codes);

/* Call these with the platform locked. */
bool handle_add(Platform *platform, Kind kind, void *object);
void *handle_find(Platform *platform, Kind kind, void *object);
bool handle_destroy(Platform *platform, Kind kind, void *object);

/* Frees what has been destroyed and is not in use. */
void handles_sweep(Platform *platform);
void configs_create(Platform *platform);
const Config *config_find(Platform *platform, EGLConfig config);
bool config_value(const Config *config, EGLint name, EGLint *value);

/* Catches up with a window's size. The display is as for canvas_follow. */
void surface_follow(Surface *surface, Display *display);

/* Each file has a table of its entry points, which ends with a null name. */
extern const Procedure INITIALIZE_PROCEDURES[], CONFIG_PROCEDURES[], CHOICE_PROCEDURES[], CONTEXT_PROCEDURES[],
    SURFACE_PROCEDURES[], SWAP_PROCEDURES[], SYNC_PROCEDURES[];

/* A row of one of those tables. The compiler checks the function's type. */
#define EGL_PROCEDURE(name, function)                                                                                  \
    { #name, (Function)(1 ? function : name), false }

/* See WindowSystem. */
void egl_begin_frame(Queue *queue);
void egl_suspect_resize(Queue *queue);
void egl_show_front(Queue *queue);

#endif
