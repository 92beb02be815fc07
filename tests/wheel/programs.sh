#!/bin/sh
# programs.sh WHEEL: MuJoCo, gymnasium and the plotting libraries draw with no Mesa in sight, and pip builds the wheel from a git URL.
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
defaults=$checkout/tests/wheel/defaults.py
"$checkout/tests/wheel/bare.sh" venv/bin/python "$defaults" mujoco
xvfb-run -a venv/bin/python "$defaults" mujoco
xvfb-run -a "$checkout/tests/c/weston.sh" env -u DISPLAY XDG_SESSION_TYPE=wayland venv/bin/python "$defaults" mujoco

# The libraries for OpenGL 3.3 need another NumPy. Mesa draws the same scenes outside.
python3 -m venv plots
plots/bin/pip install --quiet "$1" -r "$checkout/bench/programs/plots.txt"
plots/bin/pip install --quiet --no-deps pyrender==0.1.45
env -u DISPLAY plots/bin/python "$defaults" pyrender
xvfb-run -a plots/bin/python "$defaults" pyrender
for scene in instances shapes shadows mesh volume; do
    set -- plots/bin/python "$checkout/bench/programs/plots.py" $scene --warm-up 0 --seconds 0
    "$checkout/tests/wheel/bare.sh" plots/bin/texgl run -- "$@" ours.png | grep -q ^texgl
    HIDDEN='EGL|OSMesa' "$checkout/tests/wheel/bare.sh" plots/bin/texgl run -- "$@" ours.png | grep -q ^texgl
    "$@" theirs.png | grep -q ^llvmpipe
    plots/bin/python "$checkout/tests/conformance/alike.py" $scene ours.png theirs.png
done

url="git+file://$checkout#subdirectory=python"
TEXGL_JAVA_HOME=/ venv/bin/pip install --force-reinstall "$url" 2>&1 | grep -q "found no JDK 22"
venv/bin/pip install --quiet --force-reinstall "$url"
"$checkout/tests/wheel/bare.sh" venv/bin/texgl doctor
