#!/bin/bash
# short.sh LAUNCHER: times real programs as whole processes, to their first picture, on texgl and on llvmpipe.
set -eu
launcher=$1
TIMEFORMAT='%R %U %S'
export MESA_SHADER_CACHE_DISABLE=true GALLIUM_DRIVER=llvmpipe

# Prints the seconds of the quickest of three runs, and of its processor time.
quickest() {
    for _ in 1 2 3; do
        { time "$@" >target/bench/short.log 2>&1; } 2>&1 || { cat target/bench/short.log >&2 && return 1; }
    done | sort -n | awk 'NR == 1 { print $1, $2 + $3 } END { exit NR != 3 }'
}

compare() {
    name=$1
    shift
    TEXGL_DEBUG=1 "$launcher" run -- "$@" 2>&1 | grep -c '^texgl: version' >/dev/null
    ours=$(quickest "$launcher" run -- "$@")
    theirs=$(quickest "$@")
    echo "$ours $theirs" | awk -v name="$name" '{ printf "| %s | %.2f | %.2f | %.1f | %.1f |\n", name, $1, $3, $1 / $3, $2 / $4 }'
}

printf '| program | texgl, s | llvmpipe, s | ratio | ratio of processor time |\n|---|--:|--:|--:|--:|\n'
awk -f bench/programs/hills.awk >target/bench/hills.obj
compare "mpv, one frame" mpv --no-config --vo=gpu --gpu-sw --gpu-api=opengl --frames=1 --ao=null av://lavfi:testsrc=size=640x480
compare "alacritty, with nothing to run" alacritty --config-file /dev/null -e true
compare "Dear PyGui, three frames" target/gui/bin/python -c "import dearpygui.dearpygui as gui
gui.create_context(), gui.create_viewport(width=800, height=600), gui.setup_dearpygui(), gui.show_viewport(), gui.show_about()
for _ in range(3): gui.render_dearpygui_frame()"
compare "f3d, with ambient occlusion" f3d --dry-run -q --output=target/bench/f3d.png target/bench/hills.obj
