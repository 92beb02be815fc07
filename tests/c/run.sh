#!/bin/sh
# run.sh [sanitized]: builds the C tests against the system's headers and libraries, and runs them on texgl, or on the
# libraries in target/sanitized.
set -eu
out=$PWD/target/c-tests
flags="-std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -DGL_GLEXT_PROTOTYPES -pthread"
flags="$flags -Itarget/generated/c -Inative/core -Inative/posix -Inative/remote"
mkdir -p "$out"

# run_all DIST [FLAGS...]
run_all() {
    launcher=$1/bin/texgl
    shift
    for name in guest signals threads lifetime loading osmesa image limits system settings separate shared glx connections visuals egl; do
        case $name in
        glx | connections | visuals | egl) libraries="-lEGL -lGL -lX11" ;;
        loading) libraries=-ldl ;;
        *) libraries="-lOSMesa -lGLU -lm" ;;
        esac
        # shellcheck disable=SC2086 # Lists of words.
        cc $flags "$@" -o "$out/$name" "tests/c/$name.c" -Wl,--as-needed $libraries
        case $name in
        glx | connections | visuals | egl) ;;
        shared) tests/c/cases.sh "$out/$name" "$launcher" run --shared -- ;;
        *) tests/c/cases.sh "$out/$name" "$launcher" run -- ;;
        esac
    done
    on_screen 24 + glx
    on_screen 24 - glx
    on_screen 24 + connections
    on_screen 24 + egl
    on_screen 24 + visuals
    on_screen 16 - visuals
    on_screen 30 + visuals
    "$launcher" run --shared -- tests/c/cases.sh "$out/osmesa"
    protocol=/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml
    wayland-scanner client-header $protocol "$out/xdg-shell.h"
    wayland-scanner private-code $protocol "$out/xdg-shell.c"
    # shellcheck disable=SC2086 # A list of words.
    cc $flags "$@" -I"$out" -o "$out/wayland" tests/c/wayland.c "$out/xdg-shell.c" -lwayland-client -lwayland-egl -lEGL -lGL -lX11
    on_wayland
}

# on_screen DEPTH +|- PROGRAM: the sign is for shared memory.
on_screen() {
    xvfb-run -a -s "-noreset -screen 0 640x480x$1 ${2}extension MIT-SHM" tests/c/cases.sh "$out/$3" "$launcher" run --
}

on_wayland() {
    xvfb-run -a -s "-noreset -screen 0 640x480x24" tests/c/weston.sh tests/c/cases.sh "$out/wayland" "$launcher" run --
}

# The user that a program becomes must be able to read the library, so it is copied out of the checkout.
public=$(mktemp -d)
trap 'rm -rf "$public"' EXIT
cp -a target/dist/bin target/dist/lib "$public"
ln -s "$JAVA_HOME" "$public/runtime"
chmod -R a+rX "$public"

if [ "${1-}" = sanitized ]; then
    cp target/sanitized/libOSMesa.so.8 target/sanitized/lib???_texgl.so.0 "$public/lib"
    # The JVM handles its own faults and keeps its memory to the end, so those two checks are off.
    export ASAN_OPTIONS=handle_segv=0:handle_sigfpe=0:handle_sigbus=0:detect_leaks=0
    run_all "$public" -fsanitize=address,undefined -fno-sanitize-recover=all
    exit
fi

run_all "$PWD/target/dist"
tests/c/shared.sh "$launcher"
TEXGL_JAVA_OPTIONS=-Xmx48m "$launcher" run --shared -- "$out/shared" one_that_fills_its_share_of_the_heap_harms_no_other
TEXGL_PROCESS=separate tests/c/cases.sh "$out/threads" "$launcher" run --
# One renderer serves all of these cases, which saves starting a JVM for each.
for name in image settings; do
    "$launcher" run --shared -- tests/c/cases.sh "$out/$name"
done
for name in glx egl; do
    xvfb-run -a -s "-noreset -screen 0 640x480x24" "$launcher" run --shared -- tests/c/cases.sh "$out/$name"
done
# Our stand-ins take the place of libglvnd: of its EGL alone, as in a slim container, and then of its GL too.
LD_LIBRARY_PATH=$PWD/target/dist/lib/stand-ins/EGL on_wayland
for name in glx egl; do
    LD_LIBRARY_PATH=$PWD/target/dist/lib/stand-ins/EGL:$PWD/target/dist/lib/stand-ins/GL \
        xvfb-run -a -s "-noreset -screen 0 640x480x24" "$launcher" run --shared -- tests/c/cases.sh "$out/$name"
done
tests/c/cases.sh "$out/signals" env "LD_LIBRARY_PATH=$PWD/target/dist/lib"

# A sanitized program needs no options of its own.
# shellcheck disable=SC2086 # A list of words.
cc $flags -fsanitize=address -o "$out/sanitized" tests/c/sanitized.c -lOSMesa -lGLU
target/dist/bin/texgl run -- "$out/sanitized"

# shellcheck disable=SC2086 # A list of words.
cc $flags -o "$public/setuid" tests/c/setuid.c -L"$public/lib" -Wl,-rpath,"$public/lib" -lOSMesa
chmod -R a+rX "$public"
if [ "$(id -u)" -eq 0 ]; then
    chown nobody "$public/setuid"
    chmod u+s "$public/setuid"
fi
tests/c/cases.sh "$public/setuid"
