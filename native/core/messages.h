/* Lines on standard error that begin with the library's name. */
#ifndef TEXGL_MESSAGES_H
#define TEXGL_MESSAGES_H

#include <stdbool.h>

void texgl_complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Adds how to lift the limit that the process has reached. */
void texgl_complain_of_limits(const char *what);

bool texgl_is_debugging(void);

/* Under TEXGL_DEBUG=1, the first call says that texgl is in use, and through which window system. */
void texgl_announce(const char *system);

/* Says why something was refused, under TEXGL_DEBUG=1, and returns 0. */
int texgl_explain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
