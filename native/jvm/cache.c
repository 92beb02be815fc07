#include "cache.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* A cache suits one JVM build and one jar, so its name holds a mark of each. */
static bool name_files(StartUpCache *cache, const char *jar, long jvm_bytes, long jar_time) {
    return snprintf(cache->jar, PATH_ROOM, "%s", jar) < PATH_ROOM &&
           snprintf(cache->file, PATH_ROOM, "%s-%ld-%ld.aot", jar, jvm_bytes, jar_time) < PATH_ROOM &&
           snprintf(cache->vector_jar, PATH_ROOM, "%s.jar", cache->file) < PATH_ROOM && access(cache->file, R_OK) == 0;
}

/* pip keeps no file times, so the wheel has a file that holds the time which its cache recorded. */
static long recorded_time(const char *jar) {
    char name[2 * PATH_ROOM];
    long time = 0;
    snprintf(name, sizeof name, "%s.time", jar);
    FILE *file = fopen(name, "r");
    if (file) {
        time = fscanf(file, "%ld", &time) == 1 ? time : 0;
        fclose(file);
    }
    return time;
}

bool cache_find(const char *java_home, const char *jar, StartUpCache *cache) {
    char library[2 * PATH_ROOM], directory[64], vector_jar[PATH_ROOM];
    struct stat jvm_file, jar_file;
    snprintf(library, sizeof library, "%s/" JVM_LIBRARY, java_home);
    if (stat(library, &jvm_file) != 0 || stat(jar, &jar_file) != 0)
        return false;
    if (name_files(cache, jar, (long)jvm_file.st_size, (long)jar_file.st_mtime))
        return true;
    long time = recorded_time(jar);
    if (!time || !name_files(cache, jar, (long)jvm_file.st_size, time))
        return false;
    snprintf(directory, sizeof directory, "%ld-%ld", time, (long)jar_file.st_size);
    strcpy(vector_jar, cache->vector_jar);
    return host_cached_copy(jar, directory, time, cache->jar) &&
           host_cached_copy(vector_jar, directory, time, cache->vector_jar);
}
