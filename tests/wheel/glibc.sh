#!/bin/sh
# glibc.sh DIRECTORY: no library or program in it asks for a symbol that is newer than glibc 2.28.
set -eu

newest=$(find "$1" -type f \( -name '*.so*' -o -name 'texgl-[rp]*r' -o -name texgl-probe -o -name java \) \
    -exec readelf --version-info {} + | grep -o 'GLIBC_2\.[0-9]*' | cut -d . -f 2 | sort -n | tail -n 1)
[ "$newest" -le 28 ] || { echo "$1 needs glibc 2.$newest" >&2 && exit 1; }
