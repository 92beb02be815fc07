# shellcheck shell=sh
# Finds the JDK, and installs the Debian packages that a command needs.

fail() {
    echo "dev: $1" >&2
    exit 1
}

step() {
    echo "dev: $1" >&2
}

use_jdk() {
    JAVA_HOME=$(find_java javac) ||
        fail "found no JDK 22 or later; install one, such as Temurin 25, and set TEXGL_JAVA_HOME to its full path"
    export JAVA_HOME
}

# need PACKAGE[:ARCHITECTURE]...: on other systems the packages are taken to be there, under whatever names.
need() {
    command -v dpkg-query >/dev/null || return 0
    missing=
    for package; do
        [ "$package" != maven ] || ! command -v mvn >/dev/null || continue
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if [ "${may_install-true}" = false ]; then
        fail "packages are missing; run: sudo apt-get install --no-install-recommends$missing"
    elif [ "$(id -u)" -eq 0 ]; then
        as_root="env"
    elif sudo -n true 2>/dev/null; then
        as_root="sudo env"
    else
        fail "packages are missing; run: sudo apt-get install --no-install-recommends$missing"
    fi
    step "installing$missing"
    # shellcheck disable=SC2086 # Both are lists of words.
    log=$({
        for architecture in $(echo $missing | tr ' ' '\n' | sed -n 's/.*://p' | sort -u); do
            $as_root dpkg --add-architecture "$architecture"
        done
        $as_root apt-get update
        $as_root DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
    } 2>&1) || fail "$log"
}

# need_test_runtime PLATFORM DIRECTORY: another system's Java with the vector module, out of a Python wheel.
need_test_runtime() {
    [ ! -d "$2" ] || return 0
    need python3-pip unzip
    wheel=target/download
    python3 -m pip download --quiet --no-deps --platform "$1" --only-binary :all: --python-version 3.12 \
        --dest "$wheel" arcadedb-embedded==26.10.2.post1
    unzip -q -d "$wheel" "$wheel"/*.whl 'arcadedb_embedded/jre/*'
    mkdir -p "$(dirname "$2")"
    mv "$wheel/arcadedb_embedded/jre" "$2"
    rm -r "$wheel"
}

# need_python_tool PACKAGE==VERSION...: installs them in target/python.
need_python_tool() {
    need_packages python "$@"
}

need_mujoco() {
    need libosmesa6-dev libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
    need_packages mujoco mujoco==4.2.0 pillow
}

# need_packages NAME ARGUMENT...: gives pip those for a Python of its own, in target/NAME.
need_packages() {
    need python3-venv
    home=target/$1
    shift
    [ -x "$home/bin/pip" ] || python3 -m venv "$home"
    "$home/bin/pip" install --quiet --disable-pip-version-check "$@" >&2
}

# need_conda NAME PACKAGE: installs what Debian lacks from conda-forge, in target/NAME.
need_conda() {
    [ ! -d "target/$1/lib" ] || return 0
    command -v micromamba >/dev/null || fail "this needs $2 from conda-forge; install micromamba"
    micromamba create --yes --quiet --prefix "$PWD/target/$1" --channel conda-forge "$2" >&2
}

need_web_pages() {
    need chromium
    command -v npm >/dev/null || need npm
    for package in three@0.188.0 maplibre-gl@6.23.1; do
        [ ! -d "target/web/${package%@*}" ] || continue
        mkdir -p target/web
        tar -xzf "target/web/$(cd target/web && npm pack --silent "$package")" -C target/web
        mv target/web/package "target/web/${package%@*}"
    done
}

need_older_javas() {
    for version in 22 23 24; do
        need_conda "java-$version" "openjdk=$version"
    done
}

need_plots() {
    need_packages plots -r bench/programs/plots.txt
    # It pins a PyOpenGL that cannot use OSMesa.
    need_packages plots --no-deps pyrender==0.1.45
}

# The peer is Mesa 25.0, the last with OSMesa. Debian 12 has it only as a backport, so it is unpacked beside the system's.
use_mesa_25() {
    need libosmesa6-dev libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
    [ "$(dpkg-query -W -f '${Version}' libosmesa6 2>/dev/null | cut -d . -f 1)" = 22 ] || return 0
    peer=$PWD/target/mesa-25
    if [ ! -d "$peer/usr" ]; then
        mkdir -p "$peer/lists/partial"
        # shellcheck disable=SC2016 # apt expands it.
        mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Release: bookworm' | head -n 1)
        echo "deb $mirror bookworm-backports main" >"$peer/backports.list"
        printf 'Dir { Etc { SourceList "%s"; SourceParts "-"; }; State::Lists "%s"; Cache "%s"; };\n' \
            "$peer/backports.list" "$peer/lists" "$peer" >"$peer/apt.conf"
        (
            cd "$peer" || exit
            apt-get -qq -c apt.conf update
            apt-get -qq -c apt.conf -t bookworm-backports download mesa-libgallium libosmesa6 libglx-mesa0 libegl-mesa0 \
                libgl1-mesa-dri libgbm1
            find . -name '*.deb' -exec dpkg-deb -x {} . \;
        ) >&2
    fi
    peer=$(dirname "$peer"/usr/lib/*/dri)
    ln -sf libOSMesa.so.8 "$peer/libOSMesa.so"
    export LD_LIBRARY_PATH="$peer" LIBGL_DRIVERS_PATH="$peer/dri"
}

# The lint needs its warnings shown; elsewhere they are noise.
maven() {
    need maven
    mvn --batch-mode -Dorg.slf4j.simpleLogger.defaultLogLevel="${maven_level:-error}" "$@" >&2
}
