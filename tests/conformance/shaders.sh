#!/bin/sh
# shaders.sh [NAME...]: programs that use shaders must draw as they do on Mesa. Needs an X display of 24 bits.
set -eu
texgl=$PWD/target/dist/bin/texgl
here=tests/conformance/shaders
out=$PWD/target/shaders
mkdir -p "$out"
chmod 700 "$out"
export XDG_RUNTIME_DIR="$out" KIVY_HOME="$out" KIVY_NO_ARGS=1 KIVY_NO_CONSOLELOG=1

# photograph TITLE PICTURE COMMAND...: for programs that keep no picture themselves.
photograph() {
    title=$1
    picture=$2
    shift 2
    "$@" &
    window=$(timeout 20 xdotool search --sync --onlyvisible --name "$title")
    sleep 5
    xwd -silent -id "$window" | xwdtopnm | pnmtopng >"$picture"
    kill $!
    wait $! || true
}

# draw NAME PICTURE LAUNCHER...
draw() {
    name=$1
    picture=$2
    shift 2
    case $name in
    vispy) "$@" target/plots/bin/python $here/vispy_scene.py "$picture" ;;
    kivy) "$@" /usr/bin/python3 $here/kivy_scene.py "$picture" ;;
    miniworld) "$@" target/miniworld/bin/python $here/miniworld_scene.py "$picture" ;;
    qt-quick) "$@" qmlscene bench/programs/cards.qml "-picture=$picture" ;;
    qt-quick-3d) "$@" /usr/lib/qt6/bin/qml $here/shapes.qml -- "-picture=$picture" ;;
    love) "$@" love $here "$picture" ;;
    mpv)
        photograph pattern "$picture" "$@" mpv --no-config --vo=gpu --gpu-api=opengl --gpu-sw --pause --no-osc \
            --title=pattern --geometry=640x480 --scale=lanczos av://lavfi:testsrc2
        ;;
    gtk) photograph "OpenGL Area" "$picture" "$@" gtk3-demo --run=glarea ;;
    *) "$@" bench/programs/python.sh plots "$name" --warm-up 0 --seconds 0 "$picture" ;;
    esac
}

validated() {
    "$@" --validate | grep 'Validation: Success'
}

[ $# -gt 0 ] || set -- glmark2 glmark2-es2 vispy kivy miniworld qt-quick qt-quick-3d love mpv gtk instances \
    shapes shadows mesh volume
for each; do
    case $each in
    glmark2*)
        validated "$each" >"$out/theirs.txt"
        validated "$texgl" run -- "$each" >"$out/ours.txt"
        echo "$each: $(wc -l <"$out/ours.txt") scenes are valid"
        if grep -vxFf "$out/ours.txt" "$out/theirs.txt"; then
            exit 1
        fi
        continue
        ;;
    vispy | kivy | miniworld | qt-quick | love | mpv) versions="2.1 3.3" ;;
    shadows) versions=4.1 ;;
    *) versions=3.3 ;;
    esac
    for version in $versions; do
        rm -f "$out/$each"-*.png
        glsl=$([ "$version" = 2.1 ] && echo 120 || echo 330)
        draw "$each" "$out/$each-theirs.png" env MESA_GL_VERSION_OVERRIDE="${version}COMPAT" \
            MESA_GLSL_VERSION_OVERRIDE="$glsl" >"$out/$each.log" 2>&1
        draw "$each" "$out/$each-ours.png" env TEXGL_GL_VERSION="$version" "$texgl" run -- >>"$out/$each.log" 2>&1
        tests/conformance/alike.py "$each on OpenGL $version" "$out/$each-ours.png" "$out/$each-theirs.png"
    done
done
