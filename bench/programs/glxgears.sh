#!/bin/sh
# glxgears.sh PICTURE: prints the renderer, and the frames a second of the second five seconds. It keeps no picture.
set -eu
: >"$1"
timeout 11 stdbuf -oL glxgears -info -geometry 800x600 2>/dev/null |
    awk '/^GL_RENDERER/ { print $3 } /FPS$/ { rate = $(NF - 1) } END { print rate }'
