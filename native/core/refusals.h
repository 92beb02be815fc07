/* Why a program got no context. Many ask for one version after another, so that is only news if none follows. */
#ifndef TEXGL_REFUSALS_H
#define TEXGL_REFUSALS_H

/* The last of these is printed when the process ends or crashes. Under TEXGL_DEBUG=1, each is printed at once. */
void refusal_explain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Call when a context has been made. */
void refusal_forget(void);

#endif
