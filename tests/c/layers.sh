#!/bin/sh
# No two C files of the Linux libraries call each other, directly or through others.
set -eu

cd "$(dirname "$0")/../../target/$(uname -m)/native/linux/native"
for library in osmesa glx egl; do
    nm --print-file-name --extern-only core/*.o jvm/*.o remote/*.o posix/*.o x11/*.o wayland/*.o "$library"/*.o |
        awk '{ sub(/:.*/, "", $1) }
             $2 == "U" { users[$3] = users[$3] " " $1; next }
             { home[$3] = $1 }
             END { for (name in users) if (name in home) for (i = split(users[name], u); i; i--) print u[i], home[name] }' |
        tsort >/dev/null
done
