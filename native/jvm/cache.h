/* Finds the JVM's start-up cache. */
#ifndef TEXGL_CACHE_H
#define TEXGL_CACHE_H

#include "host.h"

/* The JVM accepts the file only with these jars on its boot class path. */
typedef struct {
    char file[PATH_ROOM], jar[PATH_ROOM], vector_jar[PATH_ROOM];
} StartUpCache;

bool cache_find(const char *java_home, const char *jar, StartUpCache *cache);

#endif
