/* The entry points by name. */
#ifndef TEXGL_PROCEDURES_H
#define TEXGL_PROCEDURES_H

#include <stdbool.h>
#include <stddef.h>

typedef void (*Function)(void);

typedef struct {
    const char *name;
    Function function;
    /* Not in OpenGL 1.1. */
    bool later;
} Procedure;

/* A row of a table. */
#define PROCEDURE(name)                                                                                                \
    { #name, (Function)name, false }

/* Generated, and sorted by name. */
extern const Procedure texgl_procedures[];
extern const size_t texgl_procedure_count;

/* Generated, and only for Linux: the functions of src/api/absent.txt. It ends with a null name. */
extern const Procedure texgl_absent_procedures[];

/* With `strict`, only OpenGL 1.1's are found. */
Function texgl_find_gl(const char *name, bool strict);

/* Null unless this library has the thread's current context. The other libraries call it. */
Function texgl_find_if_current(const char *name);

/* The table ends with a null name. */
Function texgl_find_in(const Procedure *table, const char *name);

#endif
