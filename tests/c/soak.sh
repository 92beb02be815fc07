#!/bin/sh
# soak.sh ROUNDS KIB: runs tests/c/soak.c with the JVM inside it, in a renderer of its own, and in a shared one.
set -eu
soak=target/c-tests/soak
mkdir -p target/c-tests
cc -std=gnu11 -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -DGL_GLEXT_PROTOTYPES -pthread -o $soak tests/c/soak.c -lOSMesa -lGLU -lm
# Each mostly uses one core, and measures only its own memory.
target/dist/bin/texgl run -- $soak "$@" >$soak.inside &
inside=$!
TEXGL_PROCESS=separate target/dist/bin/texgl run -- $soak "$@" >$soak.separate &
separate=$!
status=0
target/dist/bin/texgl run --shared -- $soak "$@" >$soak.shared || status=1
wait $inside || status=1
wait $separate || status=1
grep '' $soak.inside $soak.separate $soak.shared
exit $status
