#!/bin/sh
# openarena.sh PICTURE: plays the start of OpenArena's own demo at 800x600 as fast as it can, keeps one frame as RGB
# bytes, and prints the renderer and the frames a second. Needs an X display.
set -eu
frames=400
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
game=$HOME/.openarena/baseoa
mkdir -p "$game/demos"

# A demo is a row of messages, each after its number and its length, and ends with -1 for both.
unzip -p /usr/lib/openarena/baseoa/pak6-patch088.pk3 demos/demo088-test1.dm_71 >"$HOME/whole"
end=0
for _ in $(seq $frames); do
    end=$((end + 8 + $(od -A n -t d4 -j $((end + 4)) -N 4 "$HOME/whole")))
done
{
    head -c $end "$HOME/whole"
    printf '\377\377\377\377\377\377\377\377'
} >"$game/demos/start.dm_71"

printf '%s\n' 'set timedemo 1' 'set nextdemo quit' 'set activeAction "wait 120; screenshot frame"' 'demo start' >"$game/play.cfg"
SDL_AUDIODRIVER=dummy /usr/games/openarena +set net_enabled 0 +set s_initsound 0 +set com_introplayed 1 \
    +set cl_renderer opengl1 +set r_fullscreen 0 +set r_mode 4 +set r_swapInterval 0 +exec play.cfg >"$HOME/log" 2>&1 </dev/null

# A TGA file's pixels follow 18 bytes of header.
tail -c +19 "$game/screenshots/frame.tga" >"$1"
sed -n 's/^GL_RENDERER: //p' "$HOME/log" | head -n 1
sed -n 's/.* seconds \([0-9.]*\) fps.*/\1/p' "$HOME/log"
