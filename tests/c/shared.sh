#!/bin/sh
# shared.sh LAUNCHER: texgl run --shared keeps its command's status, signals and output, and leaves no renderer behind.
set -eu
# shellcheck disable=SC2016 # The inner shell expands these.
{
    status=0
    "$1" run --shared -- sh -c 'exit 7' || status=$?
    [ $status -eq 7 ]
    "$1" run --shared -- sh -c 'trap "exit 9" USR1; kill -USR1 $$; sleep 5' || status=$?
    [ $status -eq 9 ]
    # A command that adopts orphans has no child of ours to wait for.
    python3 -c 'import ctypes, os, sys; ctypes.CDLL(None).prctl(36, 1); os.execv(sys.argv[1], sys.argv[1:])' \
        "$1" run --shared -- python3 -c 'import os; os.wait()' 2>&1 | grep -q ChildProcessError
    name=$("$1" run --shared -- sh -c 'grep -q "@$TEXGL_INTERNAL_RENDERER" /proc/net/unix && echo "$TEXGL_INTERNAL_RENDERER"; kill -KILL $$') 2>/dev/null || status=$?
    [ $status -eq 137 ]
}
[ -n "$name" ]
# The socket goes with the last process that has it.
timeout 20 sh -c "while grep -q @$name /proc/net/unix; do sleep 0.1; done"
