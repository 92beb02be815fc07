#!/bin/sh
# bare.sh COMMAND...: runs it where the system's Mesa, libglvnd, X libraries and Java cannot be loaded or found.
# HIDDEN may name fewer libraries.
set -eu

if [ "$1" != --hide ]; then
    # Some containers allow no mount namespace.
    unshare --map-root-user --mount true 2>/dev/null || {
        echo "bare.sh: no mount namespace is allowed here, so the system's libraries stay in sight" >&2
        exec "$@"
    }
    exec unshare --map-root-user --mount "$0" --hide "$@"
fi
shift
for directory in /usr/lib/jvm /usr/share/glvnd /opt/java; do
    [ ! -d $directory ] || mount -t tmpfs none $directory
done
find /usr/lib/*-linux-gnu -maxdepth 1 -type f | grep -E "/lib(${HIDDEN:-OSMesa|EGL|GL|OpenGL|glapi|X|xcb})" | while read -r file; do
    mount --bind /dev/null "$file"
done
mount --bind /dev/null /etc/ld.so.cache
exec env -u DISPLAY -u JAVA_HOME -u TEXGL_JAVA_HOME "$@"
