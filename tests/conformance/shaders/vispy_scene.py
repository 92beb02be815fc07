"""vispy_scene.py PICTURE: an image, a line, markers, a mesh and text."""
import sys

import numpy as np
from PIL import Image
from vispy import scene

random = np.random.default_rng(1)
canvas = scene.SceneCanvas(size=(640, 480), app="egl", bgcolor="#102030")
grid = canvas.central_widget.add_grid()
flat = grid.add_view(0, 0, camera="panzoom")
scene.Image(random.random((12, 12)).astype("f4"), cmap="viridis", interpolation="cubic", parent=flat.scene)
scene.Line(np.c_[np.arange(13), 14 + random.random(13) * 4], width=3, method="agg", parent=flat.scene)
scene.Markers(pos=random.random((40, 2)) * (12, 4) - (0, 5), face_color="orange", parent=flat.scene)
flat.camera.set_range((0, 12), (-6, 19))
solid = grid.add_view(0, 1, camera="turntable")
scene.Sphere(color="tomato", shading="smooth", parent=solid.scene)
solid.camera.set_range()
scene.Text("vispy", color="white", font_size=24, pos=(480, 40), parent=canvas.scene)
Image.fromarray(canvas.render()).save(sys.argv[1])
