#include "locate.h"

#include "messages.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LEAST_VERSION = 22 };

#ifdef _WIN32
#define BUNDLED "runtime"
#define LAUNCHER "java.exe"
#define PATH_SEPARATOR ";"
static const char *const INSTALL_ROOTS[] = {"C:/Program Files/Eclipse Adoptium", "C:/Program Files/Java",
                                            "C:/Program Files/Microsoft"};
#else
#define BUNDLED "../runtime"
#define LAUNCHER "java"
#define PATH_SEPARATOR ":"
static const char *const INSTALL_ROOTS[] = {"/usr/lib/jvm", "/usr/lib64/jvm", "/opt/java"};
#endif

/* The newest runtime seen so far. */
typedef struct {
    char *home;
    int version;
} Search;

/* A relative path would let the current directory supply the JVM. */
static bool is_absolute(const char *path) {
#ifdef _WIN32
    return (path[0] && path[1] == ':' && (path[2] == '\\' || path[2] == '/')) || (path[0] == '\\' && path[1] == '\\');
#else
    return path[0] == '/';
#endif
}

static bool join(char out[PATH_ROOM], const char *directory, const char *name) {
    return snprintf(out, PATH_ROOM, "%s/%s", directory, name) < PATH_ROOM;
}

/* Reads the release file, as loading an old JVM to ask it could not be undone. */
int locate_version(const char *home) {
    static const char KEY[] = "JAVA_VERSION=\"";
    char text[PATH_ROOM];
    FILE *release = join(text, home, JVM_LIBRARY) && access(text, R_OK) == 0 && join(text, home, "release")
                        ? fopen(text, "r")
                        : NULL;
    if (!release)
        return 0;
    int version = 0;
    while (!version && fgets(text, sizeof text, release))
        if (strncmp(text, KEY, strlen(KEY)) == 0)
            version = atoi(text + strlen(KEY) + (strncmp(text + strlen(KEY), "1.", 2) == 0 ? 2 : 0));
    fclose(release);
    return version;
}

static bool consider(Search *search, const char *home) {
    int version = home && is_absolute(home) ? locate_version(home) : 0;
    if (version > search->version) {
        search->version = version;
        snprintf(search->home, PATH_ROOM, "%s", home);
    }
    return search->version >= LEAST_VERSION;
}

static bool consider_path(Search *search, const char *path) {
    while (path && *path) {
        char launcher[PATH_ROOM], home[PATH_ROOM];
        int length = (int)strcspn(path, PATH_SEPARATOR);
        snprintf(launcher, sizeof launcher, "%.*s/" LAUNCHER, length, path);
        path += length + (path[length] ? 1 : 0);
        if (is_absolute(launcher) && host_real_path(launcher, home) && strlen(home) > strlen("/bin/" LAUNCHER)) {
            home[strlen(home) - strlen("/bin/" LAUNCHER)] = 0;
            if (consider(search, home))
                return true;
        }
    }
    return false;
}

static bool consider_installed(Search *search) {
    for (size_t i = 0; i < sizeof INSTALL_ROOTS / sizeof *INSTALL_ROOTS; i++) {
        DIR *root = opendir(INSTALL_ROOTS[i]);
        if (!root)
            continue;
        char home[PATH_ROOM];
        for (struct dirent *entry; (entry = readdir(root));)
            if (join(home, INSTALL_ROOTS[i], entry->d_name))
                consider(search, home);
        closedir(root);
    }
    return search->version >= LEAST_VERSION;
}

bool locate_java(char home[PATH_ROOM]) {
    Search search = {home, 0};
    char directory[PATH_ROOM], bundled[PATH_ROOM];
    const char *chosen = host_setting("TEXGL_JAVA_HOME");
    if (chosen ? consider(&search, chosen)
               : (host_own_directory(directory) && join(bundled, directory, BUNDLED) && consider(&search, bundled)) ||
                     consider(&search, host_setting("JAVA_HOME")) || consider_path(&search, host_setting("PATH")) ||
                     consider_installed(&search))
        return true;
    static const char FIX[] = "install Java 22 or later, and set TEXGL_JAVA_HOME to its full path";
    const char *advice = host_advise_on_limits();
    if (advice)
        texgl_complain("cannot look for a Java; %s", advice);
    else if (search.version > 0)
        texgl_complain("the Java in %s is version %d; %s", home, search.version, FIX);
    else
        texgl_complain("found no Java%s%s; %s", chosen ? " in TEXGL_JAVA_HOME=" : "", chosen ? chosen : "", FIX);
    return false;
}
