#!/bin/sh
# run.sh [widths]: random scenes agree with Mesa's softpipe, and are the same bytes on every path and thread count, and in a separate process.
set -eu
out=target/c-tests/scenes
here=tests/c/scenes
scenes=720
mkdir -p $out
cc -O1 -Wall -Wextra -Werror -DGL_GLEXT_PROTOTYPES -o $out/draw $here/draw.c $here/textures.c $here/state.c $here/shapes.c \
    $here/shaders.c -lOSMesa -lm
cc -O2 -Wall -Wextra -Werror -o $out/compare $here/compare.c

GALLIUM_DRIVER=softpipe $out/draw 1 $scenes >$out/mesa &
TEXGL_SAMPLER=scalar TEXGL_THREADS=1 target/dist/bin/texgl run -- $out/draw 1 $scenes >$out/scalar
wait $!
$out/compare $out/scalar $out/mesa >$out/disputed

# Softpipe has faults of its own, so llvmpipe must take our side where it disagrees.
sed 's/.* seed \([0-9]*\):.*/\1/' $out/disputed | while read -r seed; do
    GALLIUM_DRIVER=llvmpipe $out/draw "$seed" 1 >$out/theirs
    target/dist/bin/texgl run -- $out/draw "$seed" 1 >$out/ours
    $out/compare $out/ours $out/theirs 2>/dev/null | diff - /dev/null
done

# same_bytes SCENES SAMPLER THREADS [JAVA OPTIONS]
same_bytes() {
    TEXGL_SAMPLER=$2 TEXGL_THREADS=$3 TEXGL_JAVA_OPTIONS=${4-} target/dist/bin/texgl run -- $out/draw 1 "$1" >$out/other
    head -c $(($(wc -c <$out/scalar) * $1 / scenes)) $out/scalar | cmp - $out/other
}
same_bytes $scenes auto 2
TEXGL_PROCESS=separate target/dist/bin/texgl run -- $out/draw 1 $scenes | cmp - $out/scalar
# These wait for each new shader's loops to be compiled, so they take only the first 20 scenes that have shaders.
same_bytes 620 vector 7 -Dtexgl.internal.vectorBits=128
if [ "${1-}" = widths ]; then
    same_bytes 620 vector 1 -Dtexgl.internal.vectorBits=256
    same_bytes 620 vector 3 -Dtexgl.internal.vectorBits=512
fi
