#!/bin/sh
# python.sh robots|plots ARGUMENT...: runs that script of this directory, with the packages that ./dev installed for it.
set -eu
name=$1
shift
# Robots are trained on servers.
[ "$name" != robots ] || unset DISPLAY
exec "target/$name/bin/python" "bench/programs/$name.py" "$@"
