"""Renders a small MuJoCo scene, saves its last frame, and prints the renderer and the frames a second."""

import argparse
import time

import mujoco
import numpy
from OpenGL import GL
from PIL import Image

SCENE = """
<mujoco>
  <visual>
    <global offwidth="{width}" offheight="{height}"/>
    <quality offsamples="{samples}" shadowsize="{shadow}"/>
  </visual>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1=".9 .7 .5" rgb2=".2 .3 .6" width="256" height="256"/>
    <texture name="tiles" type="2d" builtin="checker" rgb1=".75 .72 .65" rgb2=".35 .4 .45" width="256" height="256"/>
    <texture name="crate" type="cube" builtin="flat" mark="edge" rgb1=".7 .4 .2" rgb2=".7 .4 .2" width="64"/>
    <material name="floor" texture="tiles" texrepeat="3 3" texuniform="true" reflectance=".2"/>
    <material name="crate" texture="crate"/>
  </asset>
  <worldbody>
    <light pos="-1.5 -1 3.5" dir=".4 .3 -1"/>
    <camera name="front" pos=".4 -3 1.5" xyaxes="1 .13 0 -.05 .35 1"/>
    <geom type="plane" size="0 0 .1" material="floor"/>
    <geom type="box" pos=".9 .2 .25" size=".25 .25 .25" euler="0 0 25" material="crate"/>
    <geom type="cylinder" pos="-.6 .5 .6" size=".04 .6" rgba=".8 .8 .85 1"/>
    <body pos="-.6 .4 1.2">
      <joint axis="0 1 0"/>
      <geom type="capsule" fromto="0 0 0 .5 0 .1" size=".05" rgba=".2 .5 .9 1"/>
      <body pos=".5 0 .1">
        <joint type="ball"/>
        <geom type="capsule" fromto="0 0 0 .3 -.3 0" size=".04" rgba=".9 .7 .1 1"/>
      </body>
    </body>
    <body pos=".8 .1 1.1"><freejoint/><geom type="sphere" size=".18" rgba=".8 .1 .2 1"/></body>
    <body pos="-.2 -.6 .5" euler="30 20 0">
      <freejoint/><geom type="ellipsoid" size=".3 .2 .15" rgba=".1 .8 .6 .6"/>
    </body>
  </worldbody>
</mujoco>
"""


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture")
    parser.add_argument("--width", type=int, default=640)
    parser.add_argument("--height", type=int, default=480)
    parser.add_argument("--samples", type=int, default=4)
    parser.add_argument("--shadow", type=int, default=4096, help="the shadow map's side; 0 for no shadows")
    parser.add_argument("--mode", choices=["colour", "depth", "segmentation"], default="colour")
    parser.add_argument("--moving-light", action="store_true", help="so that no part of the shadow map repeats")
    parser.add_argument("--warm-up", type=float, default=0, help="seconds to draw for before the clock starts")
    parser.add_argument("--frames", type=int, default=10)
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    model = mujoco.MjModel.from_xml_string(SCENE.format(**vars(options)))
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, options.height, options.width) as renderer:
        print(GL.glGetString(GL.GL_RENDERER).decode())
        if options.mode == "depth":
            renderer.enable_depth_rendering()
        elif options.mode == "segmentation":
            renderer.enable_segmentation_rendering()
        # The scene stands still meanwhile, so that the picture does not depend on the warm-up.
        end = time.perf_counter() + options.warm_up
        while time.perf_counter() < end:
            renderer.update_scene(data, "front")
            renderer.render()
        start = time.perf_counter()
        for _ in range(options.frames):
            model.light_pos[0, 0] += 0.01 if options.moving_light else 0
            mujoco.mj_step(model, data, 4)
            renderer.update_scene(data, "front")
            frame = renderer.render()
        print(f"{options.frames / (time.perf_counter() - start):.2f}")
    if options.mode == "depth":
        frame = numpy.minimum(frame * 32, 255)
    elif options.mode == "segmentation":
        frame = (frame[..., 0] + 1) * 28
    Image.fromarray(frame.astype(numpy.uint8)).convert("RGB").save(options.picture)


if __name__ == "__main__":
    main()
