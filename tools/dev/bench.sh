# shellcheck shell=sh disable=SC2154 # ./dev and build.sh set the paths.
# The benchmarks. Each part prints a table, and keeps it in target/bench.

dev_bench() {
    [ $# -gt 0 ] || set -- sampler calls scaling versus effects javas warming short programs browsers glmark2
    use_mesa_25
    build_linux
    compile_tests
    mkdir -p target/bench
    cc -O3 -march=native -ffp-contract=off -Wall -Wextra -Werror -shared -fPIC -o target/bench/libsampler.so bench/c/sampler.c
    build_workloads workloads bench/c/on-osmesa.c -lOSMesa
    for part; do
        step "measuring $part"
        case $part in
        sampler | calls) test_java org.texgl.bench.Report "$part" >"target/bench/$part.md" ;;
        scaling)
            test_java org.texgl.bench.Scaling >target/bench/scaling.md
            cc -O2 -Wall -Wextra -Werror -o target/bench/mapping bench/c/mapping.c -lOSMesa
            TEXGL_PROCESS=separate "$dist/bin/texgl" run -- target/bench/mapping >>target/bench/scaling.md
            ;;
        effects)
            need libegl-dev libgl-dev
            need_conda mesa-26 mesa-llvmpipe=26.2.3
            build_workloads workloads-egl bench/c/on-egl.c -lEGL -lGL
            test_java org.texgl.bench.Effects "$dist/bin/texgl" target/bench/workloads-egl "$target/mesa-26/lib" target/bench \
                >target/bench/effects.md
            ;;
        javas)
            need_older_javas
            test_java org.texgl.bench.Javas "$dist/bin/texgl" target/bench/workloads target/bench "$target"/java-2?/lib/jvm \
                >target/bench/javas.md
            ;;
        versus) test_java org.texgl.bench.Versus "$dist/bin/texgl" target/bench/workloads target/bench ;;
        warming)
            test_java org.texgl.bench.Warming "$dist/bin/texgl" target/bench/workloads "$dist/lib/texgl.jar" \
                target/bench/warming.svg >target/bench/warming.md
            ;;
        programs)
            need xvfb openarena unzip mesa-utils qmlscene qml-module-qtquick2 qml-module-qtquick-window2 f3d netpbm
            need_packages robots -r bench/programs/robots.txt
            need_plots
            need_mujoco
            on_screen test_java org.texgl.bench.Programs "$dist/bin/texgl" target/bench >target/bench/programs.md
            ;;
        short)
            need xvfb mpv alacritty f3d
            need_packages gui dearpygui==2.1.0
            on_screen bench/short.sh "$dist/bin/texgl" >target/bench/short.md
            ;;
        browsers)
            need xvfb
            need_web_pages
            need_conda mesa-26 mesa-llvmpipe=26.2.3
            on_screen bench/browser/run.sh "$dist/bin/texgl" "$target/mesa-26/lib" >target/bench/browsers.md
            ;;
        glmark2)
            need xvfb glmark2
            on_screen bench/glmark2.sh "$dist/bin/texgl" >target/bench/glmark2.md
            ;;
        *) fail "the parts are sampler, calls, scaling, versus, effects, javas, warming, short, programs, browsers and glmark2" ;;
        esac
        cat "target/bench/$part.md"
    done
}

# build_workloads NAME ARGUMENT...: the arguments give the program its context.
build_workloads() {
    program=target/bench/$1
    shift
    cc -O2 -Wall -Wextra -Werror -o "$program" bench/c/workloads.c bench/c/texturing.c bench/c/everyday.c bench/c/shaded.c \
        bench/c/effects.c "$@" -lm
}

# Runs a function with an X server of its own.
on_screen() (
    Xvfb -displayfd 3 -nolisten tcp -screen 0 1024x768x24 3>target/bench/display 2>/dev/null &
    trap 'kill $!' EXIT
    until [ -s target/bench/display ]; do sleep 0.1; done
    DISPLAY=:$(cat target/bench/display)
    export DISPLAY
    rm target/bench/display
    "$@"
)
