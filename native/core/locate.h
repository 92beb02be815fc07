/* Finds a Java runtime that is new enough. */
#ifndef TEXGL_LOCATE_H
#define TEXGL_LOCATE_H

#include "host.h"

#ifdef _WIN32
#define JVM_LIBRARY "bin/server/jvm.dll"
#else
#define JVM_LIBRARY "lib/server/libjvm.so"
#endif

/* On failure, prints what was found and the fix. */
bool locate_java(char home[PATH_ROOM]);

#endif
