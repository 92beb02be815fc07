/* A test program lists its cases when it has no argument, and runs the one that is named. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The status of a case that this machine cannot run. */
enum { SKIPPED = 77 };

/* Failures go to standard output, as some cases capture standard error. */
static inline void check_equal(long long actual, long long expected, const char *text, const char *file, int line) {
    if (actual != expected) {
        printf("%s:%d: %s is %lld (0x%llx), not %lld (0x%llx)\n", file, line, text, actual, actual, expected, expected);
        exit(1);
    }
}

#define CHECK_EQUAL(actual, expected) check_equal(actual, expected, #actual, __FILE__, __LINE__)
#define CHECK(condition) check_equal(!!(condition), 1, #condition, __FILE__, __LINE__)
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

typedef struct {
    const char *name;
    void (*run)(void);
} Case;

#define CASE(function)                                                                                                 \
    { #function, function }

static inline int run_case(const Case *cases, int count, const char *name) {
    for (int i = 0; i < count; i++) {
        if (!name) {
            puts(cases[i].name);
        } else if (strcmp(name, cases[i].name) == 0) {
            cases[i].run();
            return 0;
        }
    }
    return name != NULL;
}

#define MAIN(...)                                                                                                      \
    int main(int count, char **arguments) {                                                                            \
        static const Case cases[] = {__VA_ARGS__};                                                                     \
        return run_case(cases, COUNT(cases), count > 1 ? arguments[1] : NULL);                                         \
    }

#endif
