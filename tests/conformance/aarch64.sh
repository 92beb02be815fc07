#!/bin/sh
# Runs the C tests on target/aarch64/dist under qemu, on the Java runtime in target/aarch64/runtime. Needs an X display.
set -eu
out=$PWD/target/aarch64/tests
qemu="qemu-aarch64 -cpu max,sve=off,pauth=off"
rm -rf "$out"
mkdir -p "$out"
cp -a target/aarch64/dist/lib "$out"
ln -s ../runtime "$out/runtime"

# The system cannot run an aarch64 program by itself.
mv "$out/lib/texgl-renderer" "$out/lib/emulated-renderer"
# shellcheck disable=SC2016 # The script expands these.
printf '#!/bin/sh\nexec %s "${0%%/*}/emulated-renderer" "$@"\n' "$qemu" >"$out/lib/texgl-renderer"
chmod +x "$out/lib/texgl-renderer"

# Each loader passes over the other's libraries, so the tests can still run this machine's commands.
emulate="env EMULATED=1 LD_LIBRARY_PATH=$out/lib:$PWD/target/dist/lib LD_PRELOAD=libtexgl-signals.so __GLX_VENDOR_LIBRARY_NAME=texgl
    __EGL_VENDOR_LIBRARY_FILENAMES=$out/lib/texgl-egl.json $qemu"
build() {
    aarch64-linux-gnu-gcc -std=gnu11 -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -DGL_GLEXT_PROTOTYPES -pthread -L"$out/lib" \
        -Wl,--as-needed -o "$@" -lm
}

unset JAVA_HOME TEXGL_JAVA_HOME
status=0
for name in ${TESTS-guest signals threads lifetime loading osmesa image limits settings separate glx connections visuals egl}; do
    case $name in
    glx | connections | visuals | egl) libraries="-lEGL -lGL -lX11" ;;
    *) libraries="-lOSMesa -lGLU" ;;
    esac
    # shellcheck disable=SC2086 # Lists of words.
    build "$out/$name" "tests/c/$name.c" $libraries && tests/c/cases.sh "$out/$name" $emulate || status=1
done

build "$out/checksum" tests/conformance/checksum.c -lOSMesa
cc -D_GNU_SOURCE -o "$out/checksum-here" tests/conformance/checksum.c -lOSMesa
[ "$(TEXGL_SAMPLER=vector $emulate "$out/checksum")" = "$(target/dist/bin/texgl run -- "$out/checksum-here")" ]

# Compilers differ in the order in which they draw a scene's random numbers, so one program uses both renderers.
cc -O1 -DGL_GLEXT_PROTOTYPES -o "$out/draw" tests/c/scenes/draw.c tests/c/scenes/textures.c tests/c/scenes/state.c \
    tests/c/scenes/shaders.c tests/c/scenes/shapes.c -lOSMesa -lm
target/dist/bin/texgl run -- "$out/draw" 551 100 >"$out/expected"
cp --remove-destination target/dist/lib/libOSMesa.so.8 "$out/lib"
for sampler in scalar vector; do
    LD_LIBRARY_PATH=$out/lib TEXGL_PROCESS=separate TEXGL_SAMPLER=$sampler "$out/draw" 551 100 | cmp - "$out/expected"
done
[ $status -eq 0 ] && echo "the aarch64 libraries passed under qemu"
