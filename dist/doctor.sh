# shellcheck shell=sh disable=SC2154 # The texgl command sets root.
# texgl doctor: says what texgl finds on this machine, and draws a frame each way. It ends with 1 if one fails.

status=0
probe=$root/lib/texgl-probe

# report LABEL COMMAND...
report() {
    label=$1
    shift
    text=$("$@" 2>&1) || status=1
    printf '%-9s%s\n' "$label:" "${text:-fails: the program crashed; run it again with TEXGL_PROCESS=separate}" |
        sed '2,$s/^/         /'
}

describe_cache() {
    if ! "$probe" cache "$java_home" "$root/lib/texgl.jar"; then
        if [ -f "$root/lib/texgl.jar.time" ]; then
            echo "none, so starts are slower; unset TEXGL_JAVA_HOME, and set XDG_CACHE_HOME to a directory of your own"
        else
            echo "none, so starts are slower; run $root/lib/make-cache.sh with Java 25 or later"
        fi
    elif ! TEXGL_JAVA_OPTIONS="${TEXGL_JAVA_OPTIONS-} -XX:AOTMode=on" "$0" run -- "$probe" OSMesa >/dev/null 2>&1; then
        echo "the JVM does not start with it; if frames draw, check TEXGL_JAVA_OPTIONS or install texgl again"
    fi
}

if java_home=$(find_java java "$root/runtime"); then
    (
        unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS
        # shellcheck disable=SC2086 # A list of words.
        "$java_home/bin/java" "@$root/lib/jvm-options.txt" ${TEXGL_JAVA_OPTIONS-} -cp "$root/lib/texgl.jar" org.texgl.cli.Facts
    ) || status=1
    report cache describe_cache
else
    echo "Java:    fails: found no Java 22 or later; install one, and set TEXGL_JAVA_HOME to its full path"
    status=1
fi
report OSMesa "$0" run -- "$probe" OSMesa
report EGL "$0" run -- "$probe" EGL
if [ -n "${DISPLAY-}" ]; then
    report GLX "$0" run -- "$probe" GLX
else
    echo "GLX:     not tried, as DISPLAY is not set; a program that needs it can run under xvfb-run"
fi
[ $status -eq 0 ]
