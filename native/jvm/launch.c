#include "launch.h"

#include "cache.h"
#include "locate.h"
#include "messages.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_OPTIONS = 200, LEAST_HEAP_BYTES = 32 << 20 };

typedef jint (*CreateVm)(JavaVM **, void **, void *);

/* One to a line in jvm-options.txt, which gives the reason for each. */
static const char *const FIXED_OPTIONS[] = {
#include "jvm-options.h"
};

/* Later JVMs need no such profiles, and making them takes a fifth of a shader's first frame. */
static const char PROFILES_VECTORS[] = "CompileThresholdScaling,jdk.incubator.vector.";

/* Splits `text` at spaces, in place. */
static int add_words(char *text, JavaVMOption *options, int count) {
    for (char *word = text + strspn(text, " "); *word && count < MOST_OPTIONS; word += strspn(word, " ")) {
        options[count++].optionString = word;
        word += strcspn(word, " ");
        if (*word)
            *word++ = 0;
    }
    return count;
}

/* Java cannot read a Unix environment without resetting the host's handler for SIGCHLD, so it gets properties. */
static int add_settings(JavaVMOption *options, int count) {
#ifndef _WIN32
    static char properties[sizeof JAVA_SETTINGS / sizeof *JAVA_SETTINGS][PATH_ROOM];
    for (size_t i = 0; JAVA_SETTINGS[i]; i++) {
        const char *value = host_setting(JAVA_SETTINGS[i]);
        snprintf(properties[i], PATH_ROOM, "-Dtexgl.internal.%s=%s", JAVA_SETTINGS[i], value ? value : "");
        options[count++].optionString = properties[i];
    }
#else
    (void)options;
#endif
    return count;
}

static __thread bool is_launching;
/* MinGW's longjmp would unwind the JVM's frames, and clang has no built-in one for aarch64. */
#ifdef _WIN32
static void *way_back[5];
#define MARK_WAY_BACK() __builtin_setjmp(way_back)
#define GO_BACK() __builtin_longjmp(way_back, 1)
#else
static jmp_buf way_back;
#define MARK_WAY_BACK() _setjmp(way_back)
#define GO_BACK() _longjmp(way_back, 1)
#endif

/* A JVM that cannot start ends the process, unless this hook of its own takes the thread out of its hands. */
static void escape(void) {
    if (is_launching)
        GO_BACK();
}

#ifndef _WIN32
/* The JVM has no option that keeps it from announcing the directives, so its output passes through here. */
static jint print_for_jvm(FILE *stream, const char *format, va_list arguments) {
    if (is_launching) {
        char start[64];
        va_list again;
        va_copy(again, arguments);
        int length = vsnprintf(start, sizeof start, format, again);
        va_end(again);
        if (strstr(start, " compiler directives added"))
            return length;
    }
    return vfprintf(stream, format, arguments);
}
#endif

/* They only quicken the start, so Windows, whose JVM has streams of another C library, goes without. */
static int add_directives(const char *jar, JavaVMOption *options, int count) {
#ifndef _WIN32
    static char option[2 * PATH_ROOM];
    const char *name = strrchr(jar, '/');
    snprintf(option, sizeof option, "-XX:CompilerDirectivesFile=%.*scompiler-directives.json",
             name ? (int)(name + 1 - jar) : 0, jar);
    if (access(strchr(option, '=') + 1, R_OK) == 0) {
        options[count++] = (JavaVMOption){"vfprintf", print_for_jvm};
        options[count++].optionString = option;
    }
#else
    (void)jar, (void)options;
#endif
    return count;
}

static JavaVM *create_or_escape(CreateVm create, JavaVMInitArgs *arguments) {
    JavaVM *vm;
    void *env;
    host_lend_environment();
    is_launching = true;
    bool created = MARK_WAY_BACK() == 0 && create(&vm, &env, arguments) == JNI_OK;
    is_launching = false;
    host_restore_environment();
    return created ? vm : NULL;
}

JavaVM *launch_jvm(const char *jar, const char *option) {
    char home[PATH_ROOM], class_path[4 * PATH_ROOM], cache[2 * PATH_ROOM], jar_property[2 * PATH_ROOM], heap[32],
        extra[PATH_ROOM];
    if (!locate_java(home))
        return NULL;
    /* The JVM would reserve half of a limited address space for its heap. */
    int64_t heap_bytes = LEAST_HEAP_BYTES + host_address_limit() / 16;
    const char *advice = host_advise_on_memory(heap_bytes);
    if (advice) {
        texgl_complain("there is no room for a JVM; %s", advice);
        return NULL;
    }
    JavaVMOption options[MOST_OPTIONS] = {{"abort", escape}, {"exit", escape}};
    int count = 2;
    for (size_t i = 0; i < sizeof FIXED_OPTIONS / sizeof *FIXED_OPTIONS; i++)
        if (!strstr(FIXED_OPTIONS[i], PROFILES_VECTORS) || locate_version(home) < 25)
            options[count++].optionString = (char *)FIXED_OPTIONS[i];
    StartUpCache found;
    if (cache_find(home, jar, &found)) {
        snprintf(cache, sizeof cache, "-XX:AOTCache=%s", found.file);
        options[count++].optionString = cache;
        snprintf(class_path, sizeof class_path, "-Xbootclasspath/a:%s:%s", found.jar, found.vector_jar);
    } else {
        snprintf(class_path, sizeof class_path, "-Xbootclasspath/a:%s", jar);
    }
    options[count++].optionString = class_path;
    snprintf(jar_property, sizeof jar_property, "-Dtexgl.internal.jar=%s", jar);
    options[count++].optionString = jar_property;
    snprintf(heap, sizeof heap, "-Xmx%ldm", (long)(heap_bytes >> 20));
    if (host_address_limit()) {
        options[count++].optionString = heap;
        /* Each compiler thread would take 64 MiB more. */
        options[count++].optionString = "-XX:CICompilerCount=2";
    }
    if (option)
        options[count++].optionString = (char *)option;
    count = add_directives(jar, options, add_settings(options, count));
    const char *given = host_setting("TEXGL_JAVA_OPTIONS");
    snprintf(extra, sizeof extra, "%s", given ? given : "");
    JavaVMInitArgs arguments = {JNI_VERSION_10, add_words(extra, options, count), options, JNI_FALSE};
    CreateVm create = (CreateVm)host_jvm_function(home, "JNI_CreateJavaVM");
#ifndef _WIN32
    host_guard_class_files(home);
#endif
    JavaVM *vm = create ? create_or_escape(create, &arguments) : NULL;
    if (vm)
        return vm;
    advice = host_advise_on_limits();
    texgl_complain("the JVM in %s did not start; %s", home,
                   advice  ? advice
                   : given ? "check TEXGL_JAVA_OPTIONS"
                           : "raise the memory limit, or set TEXGL_JAVA_HOME to a working 64-bit Java 22 or later");
    return NULL;
}
