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

# need PACKAGE...: on other systems the packages are taken to be there, under whatever names.
need() {
    command -v dpkg-query >/dev/null || return 0
    missing=
    for package; do
        [ "$package" != maven ] || ! command -v mvn >/dev/null || continue
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if [ "$(id -u)" -eq 0 ]; then
        as_root="env"
    elif sudo -n true 2>/dev/null; then
        as_root="sudo env"
    else
        fail "packages are missing; run: sudo apt-get install --no-install-recommends$missing"
    fi
    step "installing$missing"
    # shellcheck disable=SC2086 # Both are lists of words.
    log=$({
        $as_root apt-get update
        $as_root DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
    } 2>&1) || fail "$log"
}

need_mujoco() {
    need python3-venv libosmesa6-dev libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
    [ -x target/mujoco/bin/pip ] || python3 -m venv target/mujoco
    target/mujoco/bin/pip install --quiet mujoco==4.2.0 pillow >&2
}

# The lint needs its warnings shown; elsewhere they are noise.
maven() {
    need maven
    mvn --batch-mode -Dorg.slf4j.simpleLogger.defaultLogLevel="${maven_level:-error}" "$@" >&2
}
