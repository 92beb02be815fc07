#!/bin/sh
# qt-quick.sh PICTURE: prints the renderer, and the frames a second of ten seconds of cards.qml. It keeps no picture.
set -eu
: >"$1"
# Qt asks for a swap interval of 1, which would hold texgl to 60 frames a second.
vblank_mode=0 QSG_INFO=1 QSG_RENDER_LOOP=basic QT_QPA_UPDATE_IDLE_TIME=0 XDG_RUNTIME_DIR=target \
    qmlscene --desktop bench/programs/cards.qml 2>&1 | sed -n 's/.*\(GL_RENDERER\|frames a second\): *//p'
