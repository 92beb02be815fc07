#!/bin/sh
# Builds the C tests against the system's headers and libraries, and runs them on texgl, plain and sanitized.
set -eu
out=$PWD/target/c-tests
flags="-std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -DGL_GLEXT_PROTOTYPES -pthread"
mkdir -p "$out"

# run_all DIST [FLAGS...]
run_all() {
    launcher=$1/bin/texgl
    shift
    for name in guest threads lifetime loading osmesa limits settings glx; do
        case $name in glx) libraries="-lGL -lX11" ;; loading) libraries=-ldl ;; *) libraries="-lOSMesa -lm" ;; esac
        # shellcheck disable=SC2086 # Lists of words.
        cc $flags "$@" -o "$out/$name" "tests/c/$name.c" $libraries
        [ $name = glx ] || tests/c/cases.sh "$out/$name" "$launcher" run --
    done
    for shared_memory in + -; do
        xvfb-run -a -s "-noreset -screen 0 640x480x24 ${shared_memory}extension MIT-SHM" \
            tests/c/cases.sh "$out/glx" "$launcher" run --
    done
}

run_all "$PWD/target/dist"

# The user that the program becomes must be able to read the library, so it is copied out of the checkout.
public=$(mktemp -d)
trap 'rm -rf "$public"' EXIT
cp -a target/dist/lib "$public"
ln -s "$JAVA_HOME" "$public/runtime"
# shellcheck disable=SC2086 # A list of words.
cc $flags -o "$public/setuid" tests/c/setuid.c -L"$public/lib" -Wl,-rpath,"$public/lib" -lOSMesa
chmod -R a+rX "$public"
if [ "$(id -u)" -eq 0 ]; then
    chown nobody "$public/setuid"
    chmod u+s "$public/setuid"
fi
tests/c/cases.sh "$public/setuid"

# The JVM handles its own faults and keeps its memory to the end, so those two checks are off.
cp -a target/dist/bin "$public"
cp target/sanitized/libOSMesa.so.8 target/sanitized/libGLX_texgl.so.0 "$public/lib"
export ASAN_OPTIONS=handle_segv=0:handle_sigfpe=0:handle_sigbus=0:detect_leaks=0:verify_asan_link_order=0
run_all "$public" -fsanitize=address,undefined -fno-sanitize-recover=all
