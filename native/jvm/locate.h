/* Finds a Java runtime that is new enough. */
#ifndef TEXGL_LOCATE_H
#define TEXGL_LOCATE_H

#include "host.h"

/* On failure, prints what was found and the fix. */
bool locate_java(char home[PATH_ROOM]);

/* The feature version of the Java there, or 0. */
int locate_version(const char *home);

#endif
