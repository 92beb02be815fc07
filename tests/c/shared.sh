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
    name=$("$1" run --shared -- sh -c 'grep -q "@$TEXGL_INTERNAL_RENDERER" /proc/net/unix && echo "$TEXGL_INTERNAL_RENDERER"; kill -KILL $$') 2>/dev/null || status=$?
    [ $status -eq 137 ]
}
[ -n "$name" ]
# The socket goes with the last process that has it.
timeout 20 sh -c "while grep -q @$name /proc/net/unix; do sleep 0.1; done"
