#!/bin/sh
# The libGDX example, outside the checkout and with no display, and a jMonkeyEngine scene through LWJGL. Each must agree
# with Mesa, and the example's pictures must be the same on the Windows and aarch64 runtimes. Needs an X display.
set -eu
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
options="--add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED"
list_jars() {
    mvn --batch-mode --quiet --file "$1" org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath -Dmdep.outputFile="$scratch/jars" >&2
    cat "$scratch/jars"
}

mvn --batch-mode --quiet -Dmaven.test.skip install
cp -R examples/libgdx tests/conformance/games "$scratch"
cd "$scratch/libgdx"
env -u DISPLAY mvn --batch-mode --quiet test
grep -q 'Tests run: 4, Failures: 0, Errors: 0' target/surefire-reports/*.txt
jars=target/classes:target/test-classes:$(list_jars pom.xml):$(list_jars ../games/pom.xml)

# shellcheck disable=SC2086 # The options are separate words.
run() {
    "$JAVA_HOME/bin/java" $options --class-path "$jars" "$@" 2>"$scratch/log" || { cat "$scratch/log" >&2 && false; }
}
run ../games/LibgdxOnMesa.java "$scratch" | grep -q ^llvmpipe
for picture in src/test/pictures/*.png; do
    "$checkout/tests/conformance/alike.py" "libGDX, ${picture##*/}" "$picture" "$scratch/${picture##*/}"
done
(unset DISPLAY && run ../games/MonkeyScene.java texgl ours.ppm) | grep -q ^texgl
run ../games/MonkeyScene.java mesa theirs.ppm | grep -q ^llvmpipe
"$checkout/tests/conformance/alike.py" jMonkeyEngine ours.ppm theirs.ppm

tests="org.junit.platform.console.ConsoleLauncher execute --select-class example.ScenesTest --fail-if-no-tests --details none"
unset DISPLAY
export WINEPREFIX="$checkout/target/wine/prefix" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml="
rm -rf "$WINEPREFIX"
# shellcheck disable=SC2086 # Lists of words.
{
    wine "$checkout/target/wine/runtime/bin/java.exe" $options -cp "$(echo "$jars" | tr : ';')" $tests
    qemu-aarch64 -cpu max,sve=off,pauth=off "$checkout/target/aarch64/runtime/bin/java" $options -cp "$jars" $tests
}
echo "the example's pictures are the same on Windows and on aarch64"
