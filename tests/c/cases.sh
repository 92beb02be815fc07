#!/bin/sh
# cases.sh PROGRAM [LAUNCHER...]: runs each case of a test program in an empty directory of its own.
# A case passes if it ends with 0 in time, prints nothing, and leaves no file.
set -eu
program=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
chmod 755 "$scratch"

failed=0
cases=$("$@" "$program" | tr -d '\r')
[ -n "$cases" ]
for case in $cases; do
    mkdir -m 777 "$scratch/$case"
    status=0
    (cd "$scratch/$case" && timeout -s KILL 90 "$@" "$program" "$case") >"$scratch/output" 2>&1 || status=$?
    ls -A "$scratch/$case" >>"$scratch/output"
    if [ $status -eq 77 ]; then
        echo "skipped $case"
    elif [ $status -ne 0 ] || [ -s "$scratch/output" ]; then
        echo "FAILED $program $case, with status $status:"
        cat "$scratch/output"
        failed=1
    fi
done
exit $failed
