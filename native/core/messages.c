#include "messages.h"

#include "host.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { TALLIES = 256 };

/* How often a line was given. Two lines that meet in one place only restart each other's count. */
static long tally(const char *line) {
    static struct {
        _Atomic uint32_t hash;
        atomic_long times;
    } tallies[TALLIES];
    uint32_t hash = 2166136261u;
    for (const char *letter = line; *letter; letter++)
        hash = (hash ^ (uint8_t)*letter) * 16777619;
    if (atomic_exchange(&tallies[hash % TALLIES].hash, hash) != hash)
        tallies[hash % TALLIES].times = 0;
    return ++tallies[hash % TALLIES].times;
}

/* A line is printed the first time, the tenth, the hundredth and so on. */
static void print(const char *format, va_list arguments) {
    char text[2 * PATH_ROOM], line[sizeof text + 64];
    vsnprintf(text, sizeof text, format, arguments);
    long times = tally(text), milestone = 1;
    while (milestone < times)
        milestone *= 10;
    if (times == 1)
        snprintf(line, sizeof line, "texgl: %s\n", text);
    else
        snprintf(line, sizeof line, "texgl: %s (%ld times so far)\n", text, times);
    if (times == milestone)
        host_print(line);
}

void texgl_complain(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print(format, arguments);
    va_end(arguments);
}

void texgl_complain_of_limits(const char *what) {
    const char *advice = host_advise_on_limits();
    texgl_complain("%s; %s", what, advice ? advice : "check the process's limits");
}

bool texgl_is_debugging(void) {
    const char *debug = host_setting("TEXGL_DEBUG");
    return debug && strcmp(debug, "1") == 0;
}

void texgl_announce(const char *system) {
    static atomic_bool has_announced;
    char directory[PATH_ROOM];
    if (texgl_is_debugging() && !atomic_exchange(&has_announced, true))
        texgl_complain("version " TEXGL_VERSION " is in use, through %s, from %s", system,
                       host_own_directory(directory) ? directory : "an unknown directory");
}

int texgl_explain(const char *format, ...) {
    if (texgl_is_debugging()) {
        va_list arguments;
        va_start(arguments, format);
        print(format, arguments);
        va_end(arguments);
    }
    return 0;
}
