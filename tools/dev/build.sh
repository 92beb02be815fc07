# shellcheck shell=sh disable=SC2154 # ./dev sets root and target.
# Builds the jar and the shims, and lays them out in target/dist.

dist=$target/dist
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
jar=$target/texgl-$version.jar
oldest_glibc=2.28
linux_packages="make binutils libgl-dev libglx-dev libegl-dev libglvnd-core-dev libx11-xcb-dev libxcb-shm0-dev"
windows_packages="gcc-mingw-w64-x86-64-win32 gcc-mingw-w64-i686-win32"

build_jar() {
    if [ ! -f "$jar" ] || [ ! -d "$target/cli" ] ||
        [ -n "$(find pom.xml src/api src/main src/generated tools/generator tools/padding tools/shading -newer "$jar" -print -quit)" ]; then
        step "building the jar"
        maven -Dmaven.test.skip -Dmaven.jar.forceCreation package
    fi
}

# Copies keep their times, as the start-up cache is only valid for a jar with the time that it recorded.
build_command() {
    build_jar
    mkdir -p "$dist/bin" "$dist/lib"
    rm -rf "$dist/lib/cli"
    cp -pR "$target/cli" dist/find-java.sh dist/doctor.sh native/jvm/jvm-options.txt native/jvm/compiler-directives.json "$dist/lib"
    cp -p "$jar" "$dist/lib/texgl.jar"
    cp -p dist/texgl "$dist/bin"
}

make_shims() {
    ln -sfn "$JAVA_HOME" target/jdk
    make --silent --jobs "$(nproc)" --file native/Makefile "$@"
}

# build_libraries MACHINE: Zig's C compiler can link against an older glibc than the system's.
build_libraries() {
    # shellcheck disable=SC2086 # A list of words.
    need $linux_packages
    build_command
    if [ -z "${zig-}" ]; then
        need_python_tool "$(grep -o 'ziglang==[0-9.]*' python/pyproject.toml)"
        zig=$(echo "$target"/python/lib/*/site-packages/ziglang/zig)
    fi
    ln -sfn "$zig" target/zig
    step "building the Linux libraries for $1"
    portable=target/$1/native
    make_shims OUT="$portable" CC="target/zig cc -target $1-linux-gnu.$oldest_glibc -g0 -idirafter /usr/include" linux
    install_linux "$portable"
}

build_linux() {
    build_libraries "$(uname -m)"
    "$dist/lib/make-cache.sh"
}

install_linux() {
    cp -pR --remove-destination "$1"/*.so* "$1/stand-ins" "$1/texgl-renderer" "$1/texgl-probe" dist/make-cache.sh \
        dist/texgl-egl.json "$dist/lib"
    ln -sf libOSMesa.so.8 "$dist/lib/libOSMesa.so"
    ln -sf libOSMesa.so.8 "$dist/lib/libOSMesa.so.6"
    cp -R include target/generated/include "$dist"
    mkdir -p "$dist/lib/pkgconfig" "$dist/lib/cmake/texgl"
    sed "s/@VERSION@/$version/" dist/texgl.pc >"$dist/lib/pkgconfig/texgl.pc"
    for file in texgl-config.cmake texgl-config-version.cmake; do
        sed "s/@VERSION@/$version/" "dist/$file" >"$dist/lib/cmake/texgl/$file"
    done
}

build_windows() {
    # shellcheck disable=SC2086 # A list of words.
    need $windows_packages
    step "building opengl32.dll"
    make_shims windows
    for part in . x86; do
        mkdir -p "$dist/windows/$part"
        cp -p "target/native/$part/opengl32.dll" "target/native/$part/libopengl32.a" target/native/texgl-renderer.exe \
            "$dist/lib/texgl.jar" "$dist/windows/$part"
    done
}

# The library needs the first two modules, and texgl render the others. Neither opens a window, so most of the X11 toolkit and of
# Swing's themes can go; jlink insists that each package keeps a file.
build_runtime() {
    step "trimming a Java runtime"
    "$JAVA_HOME/bin/jlink" --add-modules java.base,jdk.incubator.vector,java.desktop,java.logging,jdk.unsupported \
        --exclude-resources '**/sun/awt/X11/X*,**/swing/plaf/gtk/GTK*,**/swing/plaf/motif/Motif*UI*,**/swing/plaf/nimbus/*Painter*' \
        --no-header-files --no-man-pages --strip-java-debug-attributes --output "$dist/runtime"
}

dev_dist() {
    machine=$(uname -m)
    case $* in
    "" | --runtime | "--for $machine") ;;
    "--for aarch64")
        machine=aarch64
        dist=$target/aarch64/dist
        ;;
    *) fail "usage: ./dev dist [--runtime | --for aarch64]" ;;
    esac
    # shellcheck disable=SC2086 # Lists of words.
    need maven $linux_packages $windows_packages
    rm -rf "$dist"
    [ "$*" != --runtime ] || build_runtime
    # Only a Java that runs here can record a start-up cache.
    if [ "$machine" = "$(uname -m)" ]; then build_linux; else build_libraries "$machine"; fi
    build_windows
    cp -R README.md CHANGELOG.md docs examples "$dist"
    archive=$target/texgl-$version-$machine.tar.gz
    tar --create --file "$archive" --use-compress-program "gzip -3" --owner 0 --group 0 --directory "$dist/.." \
        --transform "flags=r;s/^dist/texgl-$version/" dist
    step "wrote $dist and $archive"
}

# dev_wheel [--from-archive]: that builds a source archive first, and the wheel from it alone, as uv does.
dev_wheel() {
    # shellcheck disable=SC2086 # A list of words.
    need maven $linux_packages
    need_python_tool auditwheel==6.1.0 build==1.2.2
    rm -rf target/wheel
    step "building the wheel"
    if [ "$*" = --from-archive ]; then
        log=$(target/python/bin/python -m build --outdir target/wheel python 2>&1) || fail "$log"
    else
        target/python/bin/pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir target/wheel ./python
    fi
    wheel=$(echo "$target"/wheel/texgl-*.whl)
    tests/wheel/audit.sh "$wheel"
    step "wrote $wheel"
}

dev_bindings() {
    command -v jextract >/dev/null || fail "jextract is not on the PATH"
    build_jar
    rm -rf target/bindings
    # shellcheck disable=SC2046 # The options are separate words.
    jextract -D TEXGL_OWN_HEADERS -I include -I target/generated/include --output target/bindings \
        -t org.texgl.abi.bindings --header-class-name TextureHeader \
        $(sed -n 's/^typedef .*\*\(\w*Proc\)).*/--include-typedef \1/p' include/texgl/texture.h) include/texgl/texture.h
    # The cast of C_LONG fails on Windows, and no binding uses it.
    sed -i '/C_LONG =/d' target/bindings/org/texgl/abi/bindings/TextureHeader*.java
    rm -rf src/generated
    mv target/bindings src/generated
}
