#!/bin/sh
# Each page of bench/browser must draw in Chromium and in Firefox as it does on Mesa. Needs an X display.
set -eu
out=target/browsers
mkdir -p $out

for browser in chromium firefox; do
    for page in webgl-1 three map; do
        bench/browser/visit.py target/web $browser $page $out/theirs.png 2>$out/log | grep llvmpipe >/dev/null
        target/dist/bin/texgl run -- bench/browser/visit.py target/web $browser $page $out/ours.png 2>>$out/log |
            grep texgl >/dev/null
        tests/conformance/alike.py "$page in $browser" $out/ours.png $out/theirs.png
    done
done
