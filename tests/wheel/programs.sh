#!/bin/sh
# programs.sh WHEEL: MuJoCo and gymnasium draw with no Mesa in sight, and pip builds the wheel from a git URL.
set -eu
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
python3 -m venv venv
venv/bin/pip install --quiet "$1" mujoco==3.3.7 gymnasium imageio packaging pillow
for platform in osmesa egl; do
    MUJOCO_GL=$platform "$checkout/tests/wheel/bare.sh" venv/bin/python "$checkout/tests/wheel/vector_env.py"
    MUJOCO_GL=$platform "$checkout/tests/wheel/bare.sh" venv/bin/texgl run -- \
        venv/bin/python "$checkout/examples/mujoco_frames.py" $platform.png
done
cmp osmesa.png egl.png

url="git+file://$checkout#subdirectory=python"
TEXGL_JAVA_HOME=/ venv/bin/pip install --force-reinstall "$url" 2>&1 | grep -q "found no JDK 22"
venv/bin/pip install --quiet --force-reinstall "$url"
"$checkout/tests/wheel/bare.sh" venv/bin/texgl doctor
