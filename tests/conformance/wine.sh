#!/bin/sh
# Runs both opengl32.dll under Wine, on a Windows Java runtime in target/wine/runtime. Needs an X display.
set -eu
export LC_ALL=C.UTF-8
cc -D_GNU_SOURCE -Wall -Wextra -Werror -o target/wine/checksum tests/conformance/checksum.c -lOSMesa
LINUX_CHECKSUM=$(target/dist/bin/texgl run -- target/wine/checksum)
export LINUX_CHECKSUM WINEPREFIX="$PWD/target/wine/prefix" WINEDEBUG=-all WINEDLLOVERRIDES="opengl32=n;mscoree,mshtml="
unset JAVA_HOME TEXGL_JAVA_HOME
# One that was made before 32-bit Wine was installed does not start.
rm -rf "$WINEPREFIX"
wineboot --init >/dev/null 2>&1
trap 'wineserver --kill || true' EXIT

# check COMPILER DIRECTORY PROCESS
check() {
    # The name is outside the ANSI code page.
    out=$PWD/target/wine/纹理
    rm -rf "$out"
    mkdir "$out"
    cp -al target/wine/runtime "$out"
    cp "$2/opengl32.dll" "$2/texgl.jar" "$2/texgl-renderer.exe" "$out"
    "$1-w64-mingw32-gcc" -O1 -msse2 -Wall -Wextra -Werror -o "$out/wgl.exe" tests/conformance/wgl.c -lopengl32 -lgdi32
    "$1-w64-mingw32-gcc" -Wall -Wextra -Werror -shared -static-libgcc -o "$out/early.dll" tests/conformance/early.c -lopengl32
    TEXGL_PROCESS=$3 tests/c/cases.sh "$out/wgl.exe" wine
    # No renderer may outlive its program.
    timeout 20 sh -c 'while wine tasklist | grep -q texgl-renderer; do sleep 0.2; done'
    echo "$1 opengl32.dll passed under Wine, with TEXGL_PROCESS=$3"
}

check x86_64 target/dist/windows ""
check x86_64 target/dist/windows separate
check i686 target/dist/windows/x86 ""
