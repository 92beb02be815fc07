/* Runs org.texgl.remote.Renderer. */
#ifndef TEXGL_SERVE_H
#define TEXGL_SERVE_H

#include <stdbool.h>

/* Call both on one thread with a large stack. This prints the reason for a failure. */
bool serve_prepare(void);

/* Returns when no more programs will come, while those that have are still served. */
void serve_programs(bool is_shared);

#endif
