# shellcheck shell=sh
# Finds a Java 22 or later, in the same order as native/jvm/locate.c.

# java_version TOOL HOME: prints the major version, or 0 if HOME lacks bin/TOOL.
java_version() {
    version=$([ -x "$2/bin/$1" ] && sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$2/release" 2>/dev/null) || true
    echo "${version:-0}"
}

# find_java TOOL [BUNDLED]: prints the home of one that has bin/TOOL.
find_java() {
    if [ -n "${TEXGL_JAVA_HOME-}" ]; then
        [ "$(java_version "$1" "$TEXGL_JAVA_HOME")" -ge 22 ] && echo "$TEXGL_JAVA_HOME"
        return
    fi
    on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || true
    for home in "${2-}" "${JAVA_HOME-}" "${on_path%/bin/*}"; do
        if [ -n "$home" ] && [ "$(java_version "$1" "$home")" -ge 22 ]; then
            echo "$home"
            return
        fi
    done
    for home in /usr/lib/jvm/* /usr/lib64/jvm/* /opt/java/*; do
        echo "$(java_version "$1" "$home") $home"
    done | sort -rn | awk 'NR == 1 && $1 >= 22 { sub(/^[0-9]+ /, ""); print; found = 1 } END { exit !found }'
}
