#!/bin/sh
# glmark2.sh LAUNCHER: prints a table of glmark2's scenes, five seconds each with their warm-up, on texgl and on llvmpipe.
set -eu
rates() {
    renderer=$1
    shift
    "$@" glmark2 --off-screen -b :duration=5 >target/bench/glmark2.log
    grep -q "GL_RENDERER: *$renderer" target/bench/glmark2.log
    # The frame time has more digits than the rate.
    sed -n 's/^\(.*\): FPS.*FrameTime: \([0-9.]*\).*/\1\t\2/p' target/bench/glmark2.log
}
rates texgl "$1" run -- >target/bench/glmark2.ours
rates llvmpipe env GALLIUM_DRIVER=llvmpipe | paste target/bench/glmark2.ours - | awk -F '\t' '
    BEGIN { print "| scene | texgl | llvmpipe | ratio |\n|---|--:|--:|--:|" }
    $1 != $3 { print "the scenes differ" >"/dev/stderr"; exit 1 }
    { printf "| `%.60s` | %.0f | %.0f | %.2f |\n", $1, 1000 / $2, 1000 / $4, $4 / $2; sum += log($4 / $2) }
    END { printf "| geometric mean | | | %.2f |\n", exp(sum / NR) }'
