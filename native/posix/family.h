/* The forks of a process that has a JVM cannot have one of their own, and share a renderer. */
#ifndef TEXGL_FAMILY_H
#define TEXGL_FAMILY_H

/* Call before such a process forks. The renderer starts when the first fork asks for it. */
void family_expect(void);

#endif
