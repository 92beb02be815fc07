/* Lines on standard error that begin with the library's name. */
#ifndef TEXGL_MESSAGES_H
#define TEXGL_MESSAGES_H

void texgl_complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Adds how to lift the limit that the process has reached. */
void texgl_complain_of_limits(const char *what);

/* As texgl_explain below, but the first time also with no setting, as many programs crash on a null context. */
void texgl_explain_no_context(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Says why something was refused, under TEXGL_DEBUG=1, and returns 0. */
int texgl_explain(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
