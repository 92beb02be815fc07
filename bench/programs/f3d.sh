#!/bin/sh
# f3d.sh PICTURE: turns a landscape with ambient occlusion, keeps the last frame as a PPM file, and prints the renderer and the
# frames a second. f3d does not count frames, so this takes the time of a short drag from that of a longer one.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
awk -f bench/programs/hills.awk >"$scratch/hills.obj"

# Prints the nanoseconds of a process that draws a frame for each of so many moves of the mouse.
drag() {
    awk -v moves="$1" 'BEGIN { print "# StreamVersion 1.1\nLeftButtonPressEvent 400 300 0 0 0 0"
        for (i = 1; i <= moves; i++) print "MouseMoveEvent", 400 + i % 40, "300 0 0 0 0" }' >"$scratch/events"
    start=$(date +%s%N)
    f3d --dry-run -q --interaction-test-play="$scratch/events" --output="$scratch/frame.png" "$scratch/hills.obj" >&2
    echo $(($(date +%s%N) - start))
}

short=$(drag 40)
long=$(drag 120)
pngtopnm "$scratch/frame.png" >"$1"
glxinfo -B | sed -n 's/^OpenGL renderer string: //p'
awk -v nanoseconds=$((long - short)) 'BEGIN { print (120 - 40) * 1e9 / nanoseconds }'
