#!/bin/sh
# run.sh LAUNCHER MESA: times WebGL in Chromium on texgl, on the llvmpipe in the directory MESA, and on SwiftShader.
set -eu

# rate PAGE BROWSER LAUNCHER...: frames a second over 5 seconds, after 20 of warm-up.
rate() {
    page=$1
    browser=$2
    shift 2
    "$@" bench/browser/visit.py target/web "$browser" "$page" target/bench/page.png 20 5 2>target/bench/browsers.log |
        awk '{ print $1 } END { exit NR != 1 }'
}

printf '| page | texgl, frames/s | llvmpipe | SwiftShader | ratio to the faster |\n|---|--:|--:|--:|--:|\n'
for each in three map; do
    ours=$(rate $each chromium "$1" run --)
    mesa=$(rate $each chromium env LD_LIBRARY_PATH="$2")
    own=$(rate $each swiftshader env)
    echo "$each $ours $mesa $own" | awk '{ printf "| %s | %.1f | %.1f | %.1f | %.2f |\n", $1, $2, $3, $4, $2 / ($3 > $4 ? $3 : $4) }'
done
