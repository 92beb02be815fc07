#!/bin/sh
# Records the JVM's start-up cache for texgl.jar, which halves the time to the first frame. It takes Java 25 or later,
# and suits only that build of Java; the shims ignore a cache that does not match.
set -eu

lib=$(dirname "$(readlink -f "$0")")
# shellcheck source=dist/find-java.sh
. "$lib/find-java.sh"
home=$(find_java java "$lib/../runtime") || {
    echo "texgl: found no Java 22 or later; install one, and set TEXGL_JAVA_HOME to its full path" >&2
    exit 1
}
[ "$(java_version java "$home")" -ge 25 ] || exit 0

rm -f "$lib"/texgl.jar-*.aot "$lib"/texgl.jar-*.aot.jar
# native/jvm/cache.c looks for this name, and for the vector classes beside it.
cache=$lib/texgl.jar-$(stat -L -c %s "$home/lib/server/libjvm.so")-$(stat -c %Y "$lib/texgl.jar").aot
# These are meant for other Java programs, and the libraries hide them too.
unset JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS
set -f
train() {
    # shellcheck disable=SC2046 # The options are separate words.
    "$home/bin/java" $(grep '^-' "$lib/jvm-options.txt") "-Xbootclasspath/a:$lib/texgl.jar:$cache.jar" \
        "-XX:AOTConfiguration=$cache.log" "$@" org.texgl.startup.StartupCacheTraining "$lib/texgl.jar" >/dev/null 2>&1
}
copy_vector_classes() {
    "$home/bin/java" -XX:TieredStopAtLevel=1 -cp "$lib/texgl.jar" org.texgl.startup.VectorArchive "$cache.jar" 2>/dev/null &&
        touch -r "$lib/texgl.jar" "$cache.jar"
}
if ! { copy_vector_classes && train -XX:AOTMode=record && train -XX:AOTMode=create "-XX:AOTCache=$cache"; }; then
    echo "texgl: could not record a start-up cache in $lib; texgl works without it" >&2
    rm -f "$cache" "$cache.jar"
fi
rm -f "$cache.log"
