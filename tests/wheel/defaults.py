"""defaults.py LIBRARY: draws red with a library as it comes, after texgl.install()."""

import sys

import texgl

texgl.install()


def on_mujoco():
    import mujoco

    model = mujoco.MjModel.from_xml_string('<mujoco><worldbody><geom size="1" rgba="1 0 0 1"/></worldbody></mujoco>')
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, 16, 16) as renderer:
        renderer.update_scene(data)
        return renderer.render()[8, 8]


def on_pyrender():
    import numpy

    numpy.infty = numpy.inf
    import pyrender

    scene = pyrender.Scene(bg_color=(1.0, 0, 0, 1))
    scene.add(pyrender.PerspectiveCamera(0.8))
    renderer = pyrender.OffscreenRenderer(16, 16)
    color = renderer.render(scene)[0][8, 8]
    renderer.delete()
    return color


red, green, blue = {"mujoco": on_mujoco, "pyrender": on_pyrender}[sys.argv[1]]()
assert red > 100 and green < 80 and blue < 80
with open("/proc/self/maps") as maps:
    assert "libjvm" in maps.read()
