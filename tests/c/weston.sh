#!/bin/sh
# weston.sh COMMAND...: runs it with a Wayland compositor, whose screen is the X display.
set -eu
XDG_RUNTIME_DIR=$(mktemp -d)
export XDG_RUNTIME_DIR
weston --backend=x11-backend.so --use-pixman --width=640 --height=480 --shell=kiosk-shell.so --no-config --socket=wayland \
    >"$XDG_RUNTIME_DIR/log" 2>&1 &
compositor=$!
trap 'kill $compositor && wait $compositor; rm -rf "$XDG_RUNTIME_DIR"' EXIT
until [ -S "$XDG_RUNTIME_DIR/wayland" ]; do
    kill -0 $compositor || { cat "$XDG_RUNTIME_DIR/log" && exit 1; }
    sleep 0.1
done
WAYLAND_DISPLAY=wayland "$@"
