/* The JVM names files in the ANSI code page, so a directory outside it must go by its short (8.3) name. */
#ifndef TEXGL_SHORT_NAMES_H
#define TEXGL_SHORT_NAMES_H

#include "host.h"

#include <windows.h>

/* False if the path has no name that Java could open. */
bool short_name_of(const wchar_t *path, char out[PATH_ROOM]);

/* Java turns paths back into their long form before it opens them. If a short name was needed, this stops that. */
void short_names_keep_in(const wchar_t *java_library);

#endif
