# shellcheck shell=sh disable=SC2154 # ./dev and build.sh set the paths.
# Lint, tests, conformance runs and fuzzing.

each_c_file() {
    find native include bench examples tests -name '*.[ch]' -exec "$@" {} +
}

dev_format() {
    need clang-format black
    black --quiet --line-length 120 bench examples python tests
    maven spotless:apply
    each_c_file clang-format -i
}

# A test script stops at the first command that fails, and many of them print nothing. Bash can say which it was.
run_script() {
    step "running $1"
    # shellcheck disable=SC2016 # Bash expands them.
    bash -Ec 'trap '\''echo "$0:$LINENO: failed: $BASH_COMMAND" >&2'\'' ERR && . "$0"' "$@"
}

dev_test() {
    # shellcheck disable=SC2086 # Lists of words.
    need maven gcc libc6-dev $linux_packages $windows_packages clang-format shellcheck libosmesa6-dev xvfb xauth xfonts-base \
        pkg-config cmake git libglu1-mesa-dev qemu-user weston libwayland-dev wayland-protocols black flake8 mypy
    step "checking the format of C, Python and shell"
    each_c_file clang-format --dry-run --Werror
    black --quiet --check --diff --line-length 120 bench examples python tests
    flake8 --max-line-length 120 bench examples python tests
    mypy --strict --ignore-missing-imports --no-error-summary --cache-dir /dev/null examples/*.py
    mypy --strict --ignore-missing-imports --no-error-summary --cache-dir /dev/null bench/programs bench/browser
    mypy --strict --ignore-missing-imports --no-error-summary --cache-dir /dev/null python
    find bench dist python tools tests -name '*.sh' -exec shellcheck --external-sources dev .ci/run dist/texgl {} +
    step "checking and testing the Java"
    # Classes that are up to date would escape the lint.
    rm -rf target/classes target/test-classes target/generated-test-sources target/surefire-reports
    maven_level=warn maven -Plint spotless:check verify dependency:build-classpath -Dmdep.outputFile=target/test-classpath
    step "$(cat target/surefire-reports/*.xml | grep -c '<testcase ') Java tests passed"
    rm -rf target/fuzz
    run_fuzzers -seed=1 -runs=1000
    dev_dist --runtime
    run_script tests/c/scenes/run.sh &
    run_script tests/dist/run.sh "$archive"
    wait $!
    dev_dist
    for script in tests/c/run.sh tests/c/exports.sh tests/c/layers.sh; do
        run_script "$script"
    done
    dev_wheel
    run_script tests/wheel/run.sh "$wheel"
    step "running a short soak"
    # So short a run can hold a tight bound only without the JIT's scratch memory. So there is no C2, C1 compiles what
    # runs once a round long before the first reading, and the pages that it has freed are given back.
    # Large blocks have their own pages, as the gaps that they leave in malloc's heap vary by megabytes; the long soak counts those.
    # The bound is 24 KiB for each round after the first reading.
    MALLOC_ARENA_MAX=1 MALLOC_MMAP_THRESHOLD_=16384 \
        TEXGL_JAVA_OPTIONS="-XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=0.02 -XX:TrimNativeHeapInterval=250 \
-Xms64m -Xmx64m -XX:+AlwaysPreTouch" tests/c/soak.sh 450 7168
    step "all tests passed"
}

dev_conformance() {
    [ $# -gt 0 ] || set -- sanitized soak widths javas piglit programs shaders browsers games hosts wheel wine aarch64
    need xvfb xauth gcc libc6-dev
    build_linux
    if [ "$1" = khronos ]; then
        shift
        need libegl1 libgles2
        on_big_screen "$dist/bin/texgl" run -- tests/conformance/khronos.py "$@"
        return
    fi
    for part; do
        case $part in
        sanitized)
            need libosmesa6-dev libglu1-mesa-dev xfonts-base weston libwayland-dev wayland-protocols
            make_shims OUT=target/sanitized SANITIZE="-g -fsanitize=address,undefined -fno-sanitize-recover=all" linux
            tests/c/run.sh sanitized
            ;;
        soak)
            need libosmesa6-dev libglu1-mesa-dev
            tests/c/soak.sh 10000 51200
            ;;
        widths)
            need libosmesa6-dev
            tests/c/scenes/run.sh widths
            ;;
        javas)
            need libosmesa6-dev
            need_older_javas
            tests/conformance/javas.sh "$target"/java-2?/lib/jvm
            ;;
        piglit)
            need piglit
            # All of the tests; then some with every shader generated, and some on EGL with the JVM inside each.
            on_big_screen "$dist/bin/texgl" run --shared -- tests/conformance/piglit.py
            TEXGL_SAMPLER=vector on_big_screen "$dist/bin/texgl" run --shared -- tests/conformance/piglit.py 10
            PIGLIT_PLATFORM=x11_egl on_big_screen "$dist/bin/texgl" run -- tests/conformance/piglit.py 20
            ;;
        games)
            need python3-pil libglx-mesa0 libgl1-mesa-dri wine wine64 qemu-user zlib1g:arm64 libstdc++6:arm64
            need_test_runtime win_amd64 target/wine/runtime
            need_test_runtime manylinux_2_34_aarch64 target/aarch64/runtime
            on_big_screen tests/conformance/games.sh
            ;;
        programs)
            need openscad xscreensaver-gl x11-apps netpbm
            need_mujoco
            on_big_screen tests/conformance/programs.sh
            ;;
        shaders)
            need glmark2 glmark2-es2 python3-kivy python3-pil qmlscene qml-module-qtquick2 qml-module-qtquick-window2 love \
                mpv gtk-3-examples xdotool x11-apps netpbm libglu1-mesa qml-qt6 qt6-qpa-plugins qml6-module-quick3d \
                qml6-module-qtquick qml6-module-qtquick-window qml6-module-qtqml-workerscript
            need_plots
            need_packages miniworld miniworld==2.1.0 pillow
            (use_mesa_25 && on_big_screen tests/conformance/shaders.sh)
            ;;
        browsers)
            need firefox-esr python3-pil
            need_web_pages
            (use_mesa_25 && on_big_screen tests/conformance/browsers.sh)
            ;;
        hosts)
            need default-jdk liblwjgl-java x11-xserver-utils
            need_mujoco
            xvfb-run -a -s "-noreset -screen 0 640x480x24" tests/conformance/hosts.sh
            ;;
        aarch64)
            need qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross libx11-xcb-dev:arm64 libxcb-shm0-dev:arm64 \
                libosmesa6-dev zlib1g:arm64 libglu1-mesa-dev:arm64 libegl-dev:arm64 xfonts-base
            need_test_runtime manylinux_2_34_aarch64 target/aarch64/runtime
            (dev_dist --for aarch64)
            xvfb-run -a -s "-noreset -screen 0 640x480x24" tests/conformance/aarch64.sh
            ;;
        wheel)
            need git weston
            dev_wheel --from-archive
            tests/wheel/programs.sh "$wheel"
            ;;
        wine)
            need wine wine64 wine32:i386 fonts-dejavu-core libosmesa6-dev
            need_test_runtime win_amd64 target/wine/runtime
            build_windows
            xvfb-run -a -s "-screen 0 640x480x24" tests/conformance/wine.sh
            ;;
        *) fail "the parts are sanitized, soak, widths, javas, piglit, programs, shaders, browsers, games, hosts, wheel, wine, aarch64 and khronos" ;;
        esac
    done
}

on_big_screen() {
    xvfb-run -a -s "-noreset -screen 0 1280x1024x24" "$@"
}

# Runs a class of the tests or the benchmarks.
test_java() {
    "$JAVA_HOME/bin/java" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED \
        -XX:+UseSerialGC -Dsun.misc.unsafe.memory.access=allow \
        -cp "target/classes:target/test-classes:$(cat target/test-classpath)" "$@"
}

compile_tests() {
    maven test-compile dependency:build-classpath -Dmdep.outputFile=target/test-classpath
}

dev_fuzz() {
    compile_tests
    # Instrumenting the library takes far longer than the few runs of ./dev test, which could not learn from it.
    instrumented='org.texgl.**'
    run_fuzzers "-max_total_time=${1-60}"
}

# Each uses one core, so two run at a time.
run_fuzzers() {
    fuzz_each "glsl.Compiler abi.Blocks cli.TextureFile" "$@" &
    fuzz_each "abi.Calls abi.Decoder remote.Protocol" "$@"
    wait $!
}

# The small memory budget keeps the textures that the fuzzers ask for quick to make.
fuzz_each() {
    classes=$1
    shift
    for class in $classes; do
        name=${class#*.}
        mkdir -p "target/fuzz/$name"
        TEXGL_MEMORY_MB=16 test_java com.code_intelligence.jazzer.Jazzer "--target_class=org.texgl.${class}Fuzzer" \
            --reproducer_path=target/fuzz "--instrumentation_includes=${instrumented:-org.texgl.${class}Fuzzer}" -artifact_prefix=target/fuzz/ \
            -timeout=60 -len_control=0 "$@" "target/fuzz/$name" >"target/fuzz/$name.log" 2>&1 ||
            fail "$(tail -n 60 "target/fuzz/$name.log")"
        step "$name: $(tail -n 1 "target/fuzz/$name.log")"
    done
}
