#!/bin/sh
# Programs that cannot hold texgl's JVM draw correctly with no setting. Needs an X display.
set -eu
texgl=$PWD/target/dist/bin/texgl

old_java=/usr/lib/jvm/default-java/bin/java
[ "$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "${old_java%/bin/*}/release")" -lt 22 ]
"$texgl" run -- $old_java -cp /usr/share/java/lwjgl.jar -Djava.library.path="/usr/lib/$(cc -dumpmachine)/jni:/usr/lib/jni" \
    tests/conformance/OldJava.java

for backend in osmesa egl; do
    MUJOCO_GL=$backend "$texgl" run -- target/mujoco/bin/python tests/conformance/forked_workers.py
done
