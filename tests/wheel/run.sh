#!/bin/sh
# run.sh WHEEL: uses it as a Python user would, from a fresh virtual environment outside the checkout.
set -eu
here=$PWD/tests/wheel
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch" && rm -rf "$scratch"' EXIT
cd "$scratch"
python3 -m venv "a venv"
python="$scratch/a venv/bin/python"
"$python" -m pip install --quiet --disable-pip-version-check "$1" pyopengl==3.1.10
chmod -R a-w "a venv"
export XDG_CACHE_HOME="$scratch/cache"
unset DISPLAY MUJOCO_GL PYOPENGL_PLATFORM

expect() {
    wanted=$1
    shift
    got=$("$@" 2>&1) || true
    echo "$got" | grep -q -- "$wanted" || { printf '%s\ngave: %s\nnot: %s\n' "$*" "$got" "$wanted" >&2 && exit 1; }
}

# Sixteen first starts at once, each of which fails unless the JVM accepts the start-up cache.
# Each writes to a file of its own, as an unbuffered Python prints a line in pieces.
# shellcheck disable=SC2016 # The inner shell expands them.
seq 16 | TEXGL_JAVA_OPTIONS=-XX:AOTMode=on xargs -P 16 -I {} sh -c '"$@" >racer-{}' - "$python" "$here/draw.py"
expect "^ *16 texgl inside$" sh -c 'cat racer-* | sort | uniq -c'
[ "$(find cache -type f | wc -l)" -eq 2 ]

for platform in osmesa egl; do
    expect "^texgl inside$" env MUJOCO_GL=$platform "$python" "$here/draw.py"
    expect "^texgl inside$" env MUJOCO_GL=$platform "$here/bare.sh" "$python" "$here/draw.py"
done
expect "^texgl inside$" env HIDDEN='EGL|OSMesa' "$here/bare.sh" "$python" "$here/draw.py" --through libGL.so.1
expect "^texgl inside$" "$python" "$here/draw.py" --through libOSMesa.so.8
expect "^texgl inside$" "$here/bare.sh" "$python" "$here/draw.py" --through libGLESv2.so.2
expect "^libOSMesa.so.8$" "$here/bare.sh" "$scratch/a venv/bin/texgl" run -- "$python" -c "import ctypes.util
assert ctypes.CDLL(ctypes.util.find_library('GL')).glXGetProcAddress(b'glBegin')
print(ctypes.util.find_library('OSMesa'))"
expect "^Fatal Python error: Segmentation fault" "$python" "$here/faults.py"
expect "^texgl outside$" "$python" "$here/draw.py" --shared
expect "^texgl inside$" env XDG_CACHE_HOME=/dev/null/none "$python" "$here/draw.py"
expect "^texgl inside$" "$here/bare.sh" "$python" -c "import subprocess, sys, texgl
texgl.install()
subprocess.run([sys.executable, '$here/draw.py', '--inherited'])"

expect "^True$" "$python" -c "import os
before = dict(os.environ)
import texgl
print(before == os.environ and 'texgl' not in open('/proc/self/maps').read())"
expect "^None$" env DISPLAY=:9 "$python" -c "import os, texgl; texgl.install(); print(os.getenv('MUJOCO_GL'))"
expect "above .import OpenGL" "$python" -c "import OpenGL.GL, texgl; texgl.install()"
expect "already loaded.*libOSMesa" "$python" -c "import ctypes, texgl; ctypes.CDLL('libOSMesa.so.8'); texgl.install()"

texgl="$scratch/a venv/bin/texgl"
"$here/bare.sh" "$texgl" doctor >report
[ "$(grep -Ec '^(OSMesa|EGL): +draws|^(Java|vectors|cores|budget): +[0-9]|^cache: +/' report)" -eq 7 ]
expect "^GLX: *draws" xvfb-run -a "$texgl" doctor
expect "^Java: *fails.*TEXGL_JAVA_HOME" env TEXGL_JAVA_HOME=/ "$texgl" doctor
"$here/bare.sh" "$texgl" render "$here/../resources/pictures/color-exif6.jpg" -o out.png >/dev/null
[ -s out.png ]
