/* Changes which functions the loaded libraries call, as LD_PRELOAD would have at their start. */
#ifndef TEXGL_LINKAGE_H
#define TEXGL_LINKAGE_H

#pragma GCC visibility push(hidden)

/* Ends with a null name. */
typedef struct {
    const char *name;
    void *function;
} StandIn;

/* For the calls of the library that has this handle, or of all if it is null. */
void linkage_redirect_calls(void *library, const StandIn *stand_ins);

/* For the calls that the loader has yet to bind, also in libraries that are loaded later. */
void linkage_redirect_definitions(const StandIn *stand_ins);

#pragma GCC visibility pop

#endif
