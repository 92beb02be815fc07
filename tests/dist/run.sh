#!/bin/sh
# run.sh ARCHIVE: uses texgl as an installer would. What is built comes from a clone, which is deleted before it is used.
set -eu
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a späce"
cd "$scratch/a späce"
export LC_ALL=C.UTF-8

# The clone has the working tree's files, committed or not. It builds with the default Java and no JAVA_HOME.
git init --quiet --bare origin.git
git --git-dir origin.git --work-tree "$checkout" add --all
git --git-dir origin.git --work-tree "$checkout" -c user.name=test -c user.email=test@example.invalid commit --quiet --message test
git clone --quiet "file://$PWD/origin.git" clone
cp clone/tests/resources/pictures/color-exif6.jpg "my phöto.JPG"
(unset JAVA_HOME && clone/dev demo "my phöto.JPG" -o out.png) | grep -q "vector sampler"
[ -s out.png ]
(cd clone && mvn --batch-mode --quiet -Dmaven.test.skip install)
version=$(clone/target/dist/bin/texgl --version | cut -d ' ' -f 2)
cp -R clone/tests/dist/consumer clone/tests/dist/Join.java .
rm -rf clone origin.git

tar --extract --file "$1"
texgl=$PWD/texgl-$version
examples=$texgl/examples
"$checkout/tests/wheel/glibc.sh" "$texgl"
"$texgl/bin/texgl" doctor >/dev/null

# Only the archive's own runtime can have drawn these: the loader's log shows which was opened.
cmake --log-level=ERROR -S "$examples" -B build -DCMAKE_PREFIX_PATH="$texgl" >/dev/null
cmake --build build >/dev/null
env -i LD_DEBUG=files build/sample 2>loaded >from-c
grep -qF "$texgl/lib/../runtime/lib/server/libjvm.so" loaded
[ "$(head -n 1 from-c)" = ff0000c0 ]
[ "$(sort -u from-c | wc -l)" -gt 8 ]
# The start-up cache must be accepted, and hold nothing that an older processor lacks.
[ "$(uname -m)" != x86_64 ] || TEXGL_JAVA_OPTIONS=-XX:AOTMode=on qemu-x86_64 -cpu Nehalem build/sample | cmp - from-c
env -i PATH=/usr/bin:/bin LANG=xx_XX.UTF-8 JAVA_TOOL_OPTIONS=-XX:+UseG1GC "$texgl/bin/texgl" render "my phöto.JPG" -o again.png >/dev/null
cmp out.png again.png

# pkg-config escapes the spaces for a shell to read. The second program is linked against Mesa.
eval "cc -Wall -Wextra -Werror -DTEXGL_OWN_HEADERS -o torus \"\$examples/torus.c\" \
    $(PKG_CONFIG_PATH="$texgl/lib/pkgconfig" pkg-config --cflags --libs texgl) -lm"
cc -Wall -Wextra -Werror -o torus-on-mesa "$examples/torus.c" -lOSMesa -lm
LC_ALL=C ./torus 2>renderer >linked.ppm
grep -q "^texgl (vector" renderer
"$texgl/bin/texgl" run -- ./torus-on-mesa 2>/dev/null | cmp - linked.ppm
./torus-on-mesa 2>&1 >/dev/null | grep -qv texgl

java=$JAVA_HOME/bin/java
"$java" --enable-native-access=ALL-UNNAMED Join.java "$texgl/lib/libOSMesa.so.8" | grep -q "^texgl (vector"
[ "$("$java" --module-path "$texgl/lib/texgl.jar" --add-modules org.texgl --enable-native-access=org.texgl,ALL-UNNAMED \
    -Dsun.misc.unsafe.memory.access=allow --class-path "$(cat "$checkout/target/test-classpath")" \
    "$checkout/tests/dist/OnModulePath.java")" = 1 ]

cd consumer
mkdir -p src/main/java/app
{ echo "package app;" && cat "$examples/Sample.java"; } >src/main/java/app/Sample.java
echo "module app { requires org.texgl; }" >src/main/java/module-info.java
mvn --batch-mode --quiet "-Dtexgl.version=$version" compile dependency:build-classpath -Dmdep.outputFile=dependencies
jar=$(cat dependencies)
[ -s "${jar%.jar}-sources.jar" ]
[ -s "${jar%.jar}-javadoc.jar" ]
"$java" --class-path "target/classes:$jar" app.Sample | cmp - ../from-c
"$java" --limit-modules app --module-path "target/classes:$jar" --module app/app.Sample | cmp - ../from-c
TEXGL_SAMPLER=vector "$java" --add-modules jdk.incubator.vector --module-path "target/classes:$jar" --module app/app.Sample 2>/dev/null | cmp - ../from-c
