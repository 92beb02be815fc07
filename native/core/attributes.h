/* The pairs of a name and a value in which window systems ask and answer. */
#ifndef TEXGL_ATTRIBUTES_H
#define TEXGL_ATTRIBUTES_H

#include <stdbool.h>
#include <stddef.h>

/* The value in a list that ends with 0. The list may be null. */
static inline int attribute_in(const int *list, int name, int fallback) {
    int value = fallback;
    for (const int *pair = list; pair && pair[0]; pair += 2)
        if (pair[0] == name)
            value = pair[1];
    return value;
}

/* Says whether the table has the name, and stores its value unless `value` is null. */
static inline bool look_up(const int table[][2], size_t rows, int name, int *value) {
    for (size_t i = 0; i < rows; i++) {
        if (table[i][0] == name) {
            if (value)
                *value = table[i][1];
            return true;
        }
    }
    return false;
}

#endif
