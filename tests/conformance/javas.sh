#!/bin/sh
# On each JDK that is named, the vector path runs, and random scenes have the bytes that the default JDK gives them.
set -eu
texgl=target/dist/bin/texgl
out=target/c-tests/javas
mkdir -p $out
cc -O1 -DGL_GLEXT_PROTOTYPES -o $out/draw tests/c/scenes/draw.c tests/c/scenes/textures.c tests/c/scenes/state.c \
    tests/c/scenes/shaders.c tests/c/scenes/shapes.c -lOSMesa -lm
TEXGL_SAMPLER=scalar $texgl run -- $out/draw 1 720 >$out/expected
for home; do
    TEXGL_JAVA_HOME=$home $texgl doctor | grep -E '^vectors: +[0-9]+ bits, as ([0-9]+) of \1 '
    for sampler in auto vector; do
        TEXGL_JAVA_HOME=$home TEXGL_SAMPLER=$sampler $texgl run -- $out/draw 1 720 | cmp - $out/expected
    done
    echo "$home gives the same bytes"
done
