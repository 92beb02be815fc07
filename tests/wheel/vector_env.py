"""Renders one MuJoCo environment here and two in forked workers, and checks that all three agree."""

import texgl

texgl.install()

import gymnasium  # noqa: E402
import numpy  # noqa: E402
from OpenGL import GL  # noqa: E402


def make():
    return gymnasium.make("Ant-v5", render_mode="rgb_array", width=96, height=96)


alone = make()
alone.reset(seed=1)
frame = alone.render()
assert GL.glGetString(GL.GL_RENDERER).startswith(b"texgl") and frame.std() > 10
workers = gymnasium.vector.AsyncVectorEnv([make, make])
workers.reset(seed=[1, 1])
assert all(numpy.array_equal(frame, theirs) for theirs in workers.render())
workers.close()
alone.close()
