"""miniworld_scene.py PICTURE: what an agent sees of four rooms."""
import sys

import gymnasium
import pyglet
from PIL import Image

pyglet.options["headless"] = True
env = gymnasium.make("miniworld:MiniWorld-FourRooms-v0", obs_width=320, obs_height=240)
Image.fromarray(env.reset(seed=3)[0]).save(sys.argv[1])
