#!/bin/sh
# Runs every test of Debian's piglit for OpenGL 1.0 to 1.5, GLX and texgl's extensions. Needs an X display,
# and PIGLIT_PLATFORM set to glx or x11_egl.
# A test skips itself if it also needs what texgl lacks, so the number that pass is checked too.
set -eu
export LC_ALL=C
PIGLIT_SOURCE_DIR=/usr/lib/$(cc -dumpmachine)/piglit
export PIGLIT_SOURCE_DIR
texgl=$PWD/target/dist/bin/texgl
out=target/piglit/$PIGLIT_PLATFORM

# With arguments, runs that one test.
if [ $# -gt 0 ]; then
    log=$out/logs/$(echo "$*" | tr -c 'A-Za-z0-9_.\n-' _)
    program=$1
    shift
    timeout 120 "$texgl" run -- "$PIGLIT_SOURCE_DIR/bin/$program" "$@" -auto >"$log" 2>&1 || true
    result=$(sed -n 's/^PIGLIT: {"result": "\(\w*\)".*/\1/p' "$log" | tail -n 1)
    echo "${result:-crash}" "$program" "$@"
    exit
fi

case $PIGLIT_PLATFORM in
glx) window_system=glx least_passes=779 ;;
x11_egl) window_system=none least_passes=721 ;;
esac
rm -rf "$out"
mkdir -p "$out/logs"
"$texgl" run -- "$PIGLIT_SOURCE_DIR/bin/glinfo" -auto >"$out/info"
grep -q "GL_RENDERER = texgl" "$out/info"
{
    printf '%s\n' "name=\"$window_system@" 'name="spec@!opengl 1.'
    grep -o 'GL_[A-Z]*_[a-z]\w*' "$out/info" | tr '[:upper:]' '[:lower:]' | sed 's/^gl_\(.*\)/name="spec@\1@/'
} >"$out/groups"
# One listed program is no test, and Debian lacks two.
zcat "$PIGLIT_SOURCE_DIR/tests/opengl.xml.gz" | sed 's/<Test /\n/g' | grep '^type="gl"' | grep -F -f "$out/groups" |
    sed 's/.*name="command" value="\[\([^]]*\)\].*/\1/' | tr -d "'," | sed 's/ *$//' | sort -u | grep -vx 'glinfo\|glx-tfp\|windowoverlap' |
    xargs -L 1 -P "$(nproc)" "$0" | sort >"$out/results"

cut -d ' ' -f 1 "$out/results" | uniq -c
grep -v '^#\|^$' tests/conformance/known-failures.txt | sort >"$out/known"
grep -v '^pass\|^skip' "$out/results" | cut -d ' ' -f 2- | sort | diff "$out/known" -
[ "$(grep -c ^pass "$out/results")" -ge "$least_passes" ]
