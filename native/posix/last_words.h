#ifndef TEXGL_LAST_WORDS_H
#define TEXGL_LAST_WORDS_H

/* A signal handler that ends the process as the default would, after the line of host_keep_last_words. */
void die_as_usual(int number);

#endif
