#!/bin/sh
# python.sh robots|plots ARGUMENT...: runs that script of this directory, with the packages that ./dev installed for it.
set -eu
name=$1
shift
# Robots are trained on servers.
[ "$name" != robots ] || unset DISPLAY
# pyrender asks for OpenGL 4.1. The wheel sees to that, but target/dist does not.
[ "$1" != shadows ] || export TEXGL_GL_VERSION=4.1
exec "target/$name/bin/python" "bench/programs/$name.py" "$@"
