"""Four MuJoCo workers, forked after their parent has rendered, each draw the parent's picture on texgl."""

import multiprocessing
import os

import mujoco
from OpenGL import GL

SCENE = """
<mujoco>
  <worldbody>
    <light pos="1 -1 3"/>
    <geom type="plane" size="1 1 .1"/>
    <geom type="sphere" pos="0 0 .4" size=".3" rgba=".9 .2 .2 1"/>
  </worldbody>
</mujoco>
"""


def render(renderer):
    data = mujoco.MjData(renderer.model)
    mujoco.mj_forward(renderer.model, data)
    renderer.update_scene(data)
    return renderer.render().tobytes(), GL.glGetString(GL.GL_RENDERER)


def work(model, barrier, expected):
    with mujoco.Renderer(model, 120, 160) as renderer:
        barrier.wait(60)
        assert render(renderer) == expected


def main():
    model = mujoco.MjModel.from_xml_string(SCENE)
    with mujoco.Renderer(model, 120, 160) as renderer:
        expected = render(renderer)
        assert expected[1].startswith(b"texgl") and len(set(expected[0])) > 50
        forking = multiprocessing.get_context("fork")
        barrier = forking.Barrier(4)
        workers = [forking.Process(target=work, args=(model, barrier, expected)) for _ in range(4)]
        for worker in workers:
            worker.start()
        for worker in workers:
            worker.join()
        assert [worker.exitcode for worker in workers] == [0] * 4
        assert render(renderer) == expected
    print(f"four forked MuJoCo workers drew their parent's picture on {os.environ['MUJOCO_GL']}")


if __name__ == "__main__":
    main()
