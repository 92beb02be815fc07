/* Lines on standard error that begin with the library's name. */
#ifndef TEXGL_MESSAGES_H
#define TEXGL_MESSAGES_H

void texgl_complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Says why something was refused, under TEXGL_DEBUG=1, and returns 0. */
int texgl_explain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
