/* Picks and orders the configurations that suit a list of attributes (GLX 1.4, sections 3.3.3 and 3.4.2). */
#include "vendor.h"

#include <stdlib.h>

typedef enum { AT_LEAST, EXACTLY, ALL_BITS, IGNORED } Rule;

static const struct {
    int name;
    Rule rule;
    int initial;
} CRITERIA[] = {
    {GLX_FBCONFIG_ID, EXACTLY, (int)GLX_DONT_CARE},
    {GLX_BUFFER_SIZE, AT_LEAST, 0},
    {GLX_LEVEL, EXACTLY, 0},
    {GLX_DOUBLEBUFFER, EXACTLY, (int)GLX_DONT_CARE},
    {GLX_STEREO, EXACTLY, False},
    {GLX_AUX_BUFFERS, AT_LEAST, 0},
    {GLX_RED_SIZE, AT_LEAST, 0},
    {GLX_GREEN_SIZE, AT_LEAST, 0},
    {GLX_BLUE_SIZE, AT_LEAST, 0},
    {GLX_ALPHA_SIZE, AT_LEAST, 0},
    {GLX_DEPTH_SIZE, AT_LEAST, 0},
    {GLX_STENCIL_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_RED_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_GREEN_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_BLUE_SIZE, AT_LEAST, 0},
    {GLX_ACCUM_ALPHA_SIZE, AT_LEAST, 0},
    {GLX_SAMPLE_BUFFERS, AT_LEAST, 0},
    {GLX_SAMPLES, AT_LEAST, 0},
    {GLX_RENDER_TYPE, ALL_BITS, GLX_RGBA_BIT},
    {GLX_DRAWABLE_TYPE, ALL_BITS, GLX_WINDOW_BIT},
    {GLX_X_RENDERABLE, EXACTLY, (int)GLX_DONT_CARE},
    {GLX_X_VISUAL_TYPE, EXACTLY, (int)GLX_DONT_CARE},
    {GLX_CONFIG_CAVEAT, EXACTLY, (int)GLX_DONT_CARE},
    {GLX_TRANSPARENT_TYPE, EXACTLY, GLX_NONE},
    {GLX_TRANSPARENT_INDEX_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_RED_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_GREEN_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_BLUE_VALUE, IGNORED, 0},
    {GLX_TRANSPARENT_ALPHA_VALUE, IGNORED, 0},
    {GLX_VISUAL_ID, IGNORED, 0},
    {GLX_MAX_PBUFFER_WIDTH, IGNORED, 0},
    {GLX_MAX_PBUFFER_HEIGHT, IGNORED, 0},
    {GLX_MAX_PBUFFER_PIXELS, IGNORED, 0},
};
enum { CRITERIA_COUNT = sizeof CRITERIA / sizeof *CRITERIA };

typedef struct {
    int values[CRITERIA_COUNT];
    /* False if it asks for something of an extension that texgl lacks. */
    bool possible;
} Wish;

static Wish default_wish(void) {
    Wish wish = {.possible = true};
    for (int i = 0; i < CRITERIA_COUNT; i++)
        wish.values[i] = CRITERIA[i].initial;
    return wish;
}

static int *entry(Wish *wish, int name) {
    for (int i = 0; i < CRITERIA_COUNT; i++)
        if (CRITERIA[i].name == name)
            return &wish->values[i];
    return NULL;
}

static void ask(Wish *wish, int name, int value) {
    if (entry(wish, name))
        *entry(wish, name) = value;
    else if (value != 0 && value != (int)GLX_DONT_CARE)
        wish->possible = false;
}

static bool suits(GLXFBConfig config, Wish *wish) {
    if (*entry(wish, GLX_FBCONFIG_ID) != (int)GLX_DONT_CARE)
        return *entry(wish, GLX_FBCONFIG_ID) == config->id;
    for (int i = 0; i < CRITERIA_COUNT; i++) {
        int has = 0, wants = wish->values[i];
        Rule rule = wants == (int)GLX_DONT_CARE ? IGNORED : CRITERIA[i].rule;
        config_value(config, CRITERIA[i].name, &has);
        if ((rule == AT_LEAST && has < wants) || (rule == EXACTLY && has != wants) ||
            (rule == ALL_BITS && (has & wants) != wants))
            return false;
    }
    return wish->possible;
}

/* Lower is better. Each test is one digit, in the specification's order of priority. */
static int rank(GLXFBConfig config, Wish *wish) {
    const Format *format = &config->format;
    int depth = *entry(wish, GLX_DEPTH_SIZE) > 0 ? DEPTH_BITS - format->depth_bits : format->depth_bits;
    return ((((format->alpha * 2 + format->double_buffered) * 32 + depth) * 2 + format->stencil) * 2 + format->accum);
}

static int compare(const void *a, const void *b, void *wish) {
    return rank(*(const GLXFBConfig *)a, wish) - rank(*(const GLXFBConfig *)b, wish);
}

/* With no wish, lists them all. */
static GLXFBConfig *list_configs(Display *display, int screen, Wish *wish, int *count) {
    Connection *connection = connection_of(display);
    GLXFBConfig *list =
        connection && screen >= 0 && screen < ScreenCount(display) ? malloc(WINDOW_FORMATS * sizeof *list) : NULL;
    int found = 0;
    for (int i = 0; list && i < WINDOW_FORMATS; i++) {
        list[found] = &connection->configs[screen * WINDOW_FORMATS + i];
        found += !wish || suits(list[found], wish);
    }
    if (count)
        *count = found;
    if (!found) {
        free(list);
        return NULL;
    }
    if (wish)
        qsort_r(list, found, sizeof *list, compare, wish);
    return list;
}

static GLXFBConfig *all_configs(Display *display, int screen, int *count) {
    return list_configs(display, screen, NULL, count);
}

static GLXFBConfig *choose_configs(Display *display, int screen, const int *attributes, int *count) {
    Wish wish = default_wish();
    for (const int *pair = attributes; pair && *pair; pair += 2)
        if (pair[0] != GLX_RGBA && pair[0] != GLX_USE_GL)
            ask(&wish, pair[0], pair[1]);
    return list_configs(display, screen, &wish, count);
}

static XVisualInfo *choose_visual(Display *display, int screen, int *attributes) {
    Wish wish = default_wish();
    ask(&wish, GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT);
    ask(&wish, GLX_DOUBLEBUFFER, False);
    for (const int *next = attributes; next && *next;) {
        int name = *next++;
        if (name == GLX_RGBA)
            ask(&wish, GLX_RENDER_TYPE, GLX_RGBA_BIT);
        else if (name != GLX_USE_GL)
            ask(&wish, name, name == GLX_DOUBLEBUFFER || name == GLX_STEREO ? True : *next++);
    }
    GLXFBConfig *list = list_configs(display, screen, &wish, NULL);
    XVisualInfo *visual = list ? visual_of_config(display, list[0]) : NULL;
    free(list);
    return visual;
}

const Procedure CHOICE_PROCEDURES[] = {
    GLX_PROCEDURE(glXGetFBConfigs, all_configs),
    GLX_PROCEDURE(glXChooseFBConfig, choose_configs),
    GLX_PROCEDURE(glXChooseVisual, choose_visual),
    {0},
};
