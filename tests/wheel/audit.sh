#!/bin/sh
# audit.sh WHEEL: it is small, and needs nothing of the system but a glibc of 2.28 or older.
set -eu

[ "$(stat -c %s "$1")" -le 40000000 ] || { echo "$1 is over 40 MB" >&2 && exit 1; }
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
python3 -m zipfile -e "$1" "$scratch"
tests/wheel/glibc.sh "$scratch"
[ -s "$scratch/texgl/_dist/runtime/legal/java.base/LICENSE" ]

# Java's own libraries find libjvm.so only because it is loaded first. auditwheel runs inside the unpacked wheel.
report=$(LD_LIBRARY_PATH=texgl/_dist/runtime/lib/server target/python/bin/auditwheel show "$1" | tr '\n' ' ')
echo "$report" | grep -Eq 'platform tag: +"manylinux_2_(5|12|17|2[4-8])_' || { echo "$report" >&2 && exit 1; }
