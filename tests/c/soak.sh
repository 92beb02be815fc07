#!/bin/sh
# soak.sh ROUNDS KIB: runs tests/c/soak.c with the JVM inside it, in a renderer of its own, and in a shared one.
set -eu
soak=target/c-tests/soak
mkdir -p target/c-tests
cc -std=gnu11 -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -DGL_GLEXT_PROTOTYPES -pthread -o $soak tests/c/soak.c -lOSMesa -lGLU -lm
for place in auto separate; do
    printf '%s: ' $place
    TEXGL_PROCESS=$place target/dist/bin/texgl run -- $soak "$@"
done
printf 'shared: '
target/dist/bin/texgl run --shared -- $soak "$@"
