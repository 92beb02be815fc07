#!/bin/sh
# Runs MuJoCo, OpenSCAD and screen savers on texgl. Needs an X display of 24 bits.
set -eu
texgl=$PWD/target/dist/bin/texgl
out=target/programs
rm -rf $out
mkdir -p $out

# compare NAME: ours.ppm and theirs.ppm, as bare RGB bytes, must have 97% of their pixels within 8/255.
compare() {
    od -An -v -tu1 -w3 $out/ours.ppm >$out/ours.txt
    od -An -v -tu1 -w3 $out/theirs.ppm | paste $out/ours.txt - | awk -v name="$1" '
        { near += ($1 - $4) ^ 2 <= 64 && ($2 - $5) ^ 2 <= 64 && ($3 - $6) ^ 2 <= 64 }
        END { printf "%s: %.2f%% of the pixels are within 8/255\n", name, 100 * near / NR; exit near < 0.97 * NR }'
}

for MUJOCO_GL in osmesa egl glfw; do
    export MUJOCO_GL
    for mode in colour depth segmentation; do
        set -- bench/programs/mujoco.sh 640 480 --frames 2 --mode $mode
        "$texgl" run -- "$@" $out/ours.ppm >$out/log
        grep -q ^texgl $out/log
        "$@" $out/theirs.ppm >$out/log
        grep -q ^llvmpipe $out/log
        compare "MuJoCo, $MUJOCO_GL, $mode"
    done
done

# The subtraction is drawn with stencil and depth tests, not computed.
echo 'difference() { cube(30, center = true); sphere(19); } color("red") cylinder(50, r = 5, center = true);' >$out/part.scad
"$texgl" run -- openscad --info 2>&1 | grep -q 'GL Renderer: texgl'
"$texgl" run -- openscad -o $out/ours.png $out/part.scad 2>$out/log
openscad -o $out/theirs.png $out/part.scad 2>$out/log
for side in ours theirs; do
    pngtopnm $out/$side.png | tail -c $((3 * 512 * 512)) >$out/$side.ppm
done
compare OpenSCAD

# These are random, so their pictures cannot be compared. Each must keep running, without Mesa, and draw many colours.
for saver in atunnel cityflow gears glknots glmatrix glschool lavalite moebius queens superquadrics; do
    "$texgl" run -- /usr/libexec/xscreensaver/$saver --window 2>$out/log &
    colors=0
    for _ in $(seq 20); do
        [ "$colors" -lt 20 ] || break
        sleep 1
        colors=$(xwd -silent -root | xwdtopnm 2>/dev/null | ppmhist -noheader | wc -l)
    done
    cp /proc/$!/maps $out/maps
    kill $!
    wait $! 2>/dev/null || true
    echo "$saver: $colors colours"
    grep -q libEGL_texgl $out/maps
    [ "$colors" -ge 20 ]
    [ "$(grep -c swrast $out/maps)" -eq 0 ]
done
