#!/bin/sh
# glmark2.sh LAUNCHER: prints a table of glmark2's scenes, five seconds each, on texgl and on llvmpipe. One process draws them all
# twice, so only the first pass bears the warm-up.
set -eu
scenes=33
rates() {
    renderer=$1
    shift
    # It would go on for ever, and ends when nothing reads what it prints.
    "$@" glmark2 --off-screen --run-forever -b :duration=5 | grep -E -m $((1 + 2 * scenes)) 'GL_RENDERER|FPS' >target/bench/glmark2.log
    grep -q "GL_RENDERER: *$renderer" target/bench/glmark2.log
    # The frame time has more digits than the rate.
    sed -n 's/^\(.*\): FPS.*FrameTime: \([0-9.]*\).*/\1\t\2/p' target/bench/glmark2.log
}
rates texgl "$1" run -- >target/bench/glmark2.ours
rates llvmpipe env GALLIUM_DRIVER=llvmpipe | paste target/bench/glmark2.ours - | awk -F '\t' -v scenes=$scenes '
    $1 != $3 || (NR > scenes && $1 != name[NR - scenes]) { print "the scenes differ" >"/dev/stderr"; exit 1 }
    { name[NR] = $1; ours[NR] = $2; theirs[NR] = $4 }
    END {
        print "| scene | texgl | llvmpipe | ratio | ratio in the first pass |\n|---|--:|--:|--:|--:|"
        for (first = 1; first <= scenes; first++) {
            second = first + scenes
            warm = theirs[second] / ours[second]; sum += log(warm)
            cold = theirs[first] / ours[first]; firstSum += log(cold)
            printf "| `%.60s` | %.0f | %.0f | %.2f | %.2f |\n", name[second], 1000 / ours[second], 1000 / theirs[second], warm, cold
        }
        printf "| geometric mean | | | %.2f | %.2f |\n", exp(sum / scenes), exp(firstSum / scenes)
    }'
