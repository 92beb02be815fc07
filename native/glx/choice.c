/* Picks and orders the configurations that suit a list of attributes (GLX 1.4, sections 3.3.3 and 3.4.2). */
#include "configs.h"

#include <stdlib.h>

typedef enum { AT_LEAST, EXACTLY, ALL_BITS, IGNORED } Rule;

#define NAMED(name) name, #name

static const struct {
    int name;
    const char *text;
    Rule rule;
    int initial;
} CRITERIA[] = {
    {NAMED(GLX_FBCONFIG_ID), EXACTLY, (int)GLX_DONT_CARE},
    {NAMED(GLX_BUFFER_SIZE), AT_LEAST, 0},
    {NAMED(GLX_LEVEL), EXACTLY, 0},
    {NAMED(GLX_DOUBLEBUFFER), EXACTLY, (int)GLX_DONT_CARE},
    {NAMED(GLX_STEREO), EXACTLY, False},
    {NAMED(GLX_AUX_BUFFERS), AT_LEAST, 0},
    {NAMED(GLX_RED_SIZE), AT_LEAST, 0},
    {NAMED(GLX_GREEN_SIZE), AT_LEAST, 0},
    {NAMED(GLX_BLUE_SIZE), AT_LEAST, 0},
    {NAMED(GLX_ALPHA_SIZE), AT_LEAST, 0},
    {NAMED(GLX_DEPTH_SIZE), AT_LEAST, 0},
    {NAMED(GLX_STENCIL_SIZE), AT_LEAST, 0},
    {NAMED(GLX_ACCUM_RED_SIZE), AT_LEAST, 0},
    {NAMED(GLX_ACCUM_GREEN_SIZE), AT_LEAST, 0},
    {NAMED(GLX_ACCUM_BLUE_SIZE), AT_LEAST, 0},
    {NAMED(GLX_ACCUM_ALPHA_SIZE), AT_LEAST, 0},
    {NAMED(GLX_SAMPLE_BUFFERS), AT_LEAST, 0},
    {NAMED(GLX_SAMPLES), AT_LEAST, 0},
    {NAMED(GLX_RENDER_TYPE), ALL_BITS, GLX_RGBA_BIT},
    {NAMED(GLX_DRAWABLE_TYPE), ALL_BITS, GLX_WINDOW_BIT},
    {NAMED(GLX_X_RENDERABLE), EXACTLY, (int)GLX_DONT_CARE},
    {NAMED(GLX_X_VISUAL_TYPE), EXACTLY, (int)GLX_DONT_CARE},
    {NAMED(GLX_CONFIG_CAVEAT), EXACTLY, (int)GLX_DONT_CARE},
    {NAMED(GLX_TRANSPARENT_TYPE), EXACTLY, GLX_NONE},
    {NAMED(GLX_TRANSPARENT_INDEX_VALUE), IGNORED, 0},
    {NAMED(GLX_TRANSPARENT_RED_VALUE), IGNORED, 0},
    {NAMED(GLX_TRANSPARENT_GREEN_VALUE), IGNORED, 0},
    {NAMED(GLX_TRANSPARENT_BLUE_VALUE), IGNORED, 0},
    {NAMED(GLX_TRANSPARENT_ALPHA_VALUE), IGNORED, 0},
    {NAMED(GLX_VISUAL_ID), IGNORED, 0},
    {NAMED(GLX_MAX_PBUFFER_WIDTH), IGNORED, 0},
    {NAMED(GLX_MAX_PBUFFER_HEIGHT), IGNORED, 0},
    {NAMED(GLX_MAX_PBUFFER_PIXELS), IGNORED, 0},
};
enum { CRITERIA_COUNT = sizeof CRITERIA / sizeof *CRITERIA };

typedef struct {
    int values[CRITERIA_COUNT];
    /* An attribute of an extension that texgl lacks, or 0. */
    int unknown;
} Wish;

static Wish default_wish(void) {
    Wish wish = {0};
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
        *entry(wish, name) = name == GLX_DEPTH_SIZE ? fit_depth_bits(value) : value;
    else if (value != 0 && value != (int)GLX_DONT_CARE)
        wish->unknown = name;
}

static bool meets(GLXFBConfig config, int criterion, int wants) {
    int has = 0;
    Rule rule = wants == (int)GLX_DONT_CARE ? IGNORED : CRITERIA[criterion].rule;
    config_attribute(config, CRITERIA[criterion].name, &has);
    return rule == AT_LEAST ? has >= wants : rule == EXACTLY ? has == wants : rule == IGNORED || (has & wants) == wants;
}

static bool suits(GLXFBConfig config, Wish *wish) {
    if (*entry(wish, GLX_FBCONFIG_ID) != (int)GLX_DONT_CARE)
        return *entry(wish, GLX_FBCONFIG_ID) == config->id;
    for (int i = 0; i < CRITERIA_COUNT; i++)
        if (!meets(config, i, wish->values[i]))
            return false;
    return !wish->unknown;
}

static void explain_refusal(GLXFBConfig configs, int count, const Wish *wish) {
    if (wish->unknown)
        texgl_explain("no visual or GLXFBConfig has attribute 0x%X, whose extension texgl lacks", wish->unknown);
    bool explained = wish->unknown;
    for (int i = 0; i < CRITERIA_COUNT; i++) {
        bool is_met = false;
        for (int k = 0; k < count; k++)
            is_met |= meets(&configs[k], i, wish->values[i]);
        if (!is_met)
            texgl_explain("no visual or GLXFBConfig has %s %d%s", CRITERIA[i].text, wish->values[i],
                          CRITERIA[i].name == GLX_RENDER_TYPE ? "; texgl has only GLX_RGBA, and no colour index" : "");
        explained |= !is_met;
    }
    if (!explained)
        texgl_explain("no visual or GLXFBConfig of that screen has all of the attributes at once");
}

static int compare(const void *a, const void *b, void *wish) {
    GLXFBConfig first = *(const GLXFBConfig *)a, second = *(const GLXFBConfig *)b;
    int order = first->is_unusual - second->is_unusual;
    if (!order)
        order = compare_formats(&first->format, &second->format, *entry(wish, GLX_DEPTH_SIZE) > 0);
    return order ? order : first->id - second->id;
}

/* With no wish, lists them all. */
static GLXFBConfig *list_configs(Display *display, int screen, Wish *wish, int *count) {
    int total, found = 0;
    GLXFBConfig configs = configs_of(display, &total), *list = malloc(total * sizeof *list);
    for (int i = 0; list && i < total; i++)
        if (configs[i].screen == screen && (!wish || suits(&configs[i], wish)))
            list[found++] = &configs[i];
    if (count)
        *count = found;
    if (!found) {
        if (wish)
            explain_refusal(configs, total, wish);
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

const Procedure GLX_CHOICE_PROCEDURES[] = {
    GLX_PROCEDURE(glXGetFBConfigs, all_configs),
    GLX_PROCEDURE(glXChooseFBConfig, choose_configs),
    GLX_PROCEDURE(glXChooseVisual, choose_visual),
    {0},
};
