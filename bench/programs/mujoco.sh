#!/bin/sh
# mujoco.sh WIDTH HEIGHT [OPTION...] PICTURE: runs the MuJoCo example, keeps its last frame as RGB bytes, and prints the
# renderer and the frames a second. MUJOCO_GL may choose the window system.
set -eu
width=$1
height=$2
shift 2
for picture; do :; done
target/mujoco/bin/python examples/mujoco_frames.py --width "$width" --height "$height" "$@"
tail -c $((3 * width * height)) "$picture" >"$picture.part"
mv "$picture.part" "$picture"
