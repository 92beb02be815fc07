#!/bin/sh
# stage.sh ZIG: lays out the wheel's files in target/wheel-files. It runs under pip, so it installs no system package.
set -eu

root=$(dirname "$(dirname "$(readlink -f "$0")")")
target=$root/target
cd "$root"
# shellcheck source=dist/find-java.sh
. dist/find-java.sh
# shellcheck source=tools/dev/setup.sh
. tools/dev/setup.sh
# shellcheck source=tools/dev/build.sh
. tools/dev/build.sh

may_install=false
use_jdk
for program in mvn make awk strip; do
    command -v $program >/dev/null || fail "$program is missing; on Debian, install maven $linux_packages"
done
for header in GL/glx.h EGL/egl.h glvnd/libeglabi.h X11/Xlib-xcb.h xcb/shm.h; do
    [ -f /usr/include/$header ] || fail "the header $header is missing; on Debian, install $linux_packages"
done

zig=$1
dist=$target/wheel-files
rm -rf "$dist"
build_runtime
# These need X, ALSA or FreeType, and texgl render uses none of them. The start-up cache replaces the JVM's own.
(cd "$dist/runtime" && rm -f lib/lib*xawt.so lib/libjawt.so lib/libsplashscreen.so lib/libjsound.so lib/libfontmanager.so \
    lib/libfreetype.so lib/server/*.jsa lib/jrt-fs.jar bin/keytool)
strip "$dist/runtime/lib/server/libjvm.so"
build_linux
stat -c %Y "$dist/lib/texgl.jar" >"$dist/lib/texgl.jar.time"

# A wheel holds no symbolic links.
rm -r "$dist/lib/libOSMesa.so" "$dist/lib/libOSMesa.so.6" "$dist/lib/make-cache.sh" "$dist/lib/cmake" "$dist/lib/pkgconfig"
cp "$portable"/aliases/* "$dist/lib"
cp -RL "$dist/runtime/legal" "$dist/legal"
rm -rf "$dist/runtime/legal"
mv "$dist/legal" "$dist/runtime"
