"""Robot-learning environments, rendered as their users do. timing.py gives the arguments."""
import contextlib
import os
import sys

import numpy as np
from timing import Scene, current_renderer, main


def walker() -> Scene:
    from dm_control import suite

    env = suite.load("walker", "walk", task_kwargs={"random": 1})
    env.reset()
    action = np.full(env.action_spec().shape, 0.3)
    return Scene(lambda: env.step(action), lambda: env.physics.render(84, 84, camera_id=0), current_renderer)


def aloha() -> Scene:
    import gymnasium

    env = gymnasium.make("gym_aloha:gym_aloha/AlohaTransferCube-v0").unwrapped
    env.reset(seed=1)
    physics = env._env.physics
    return Scene(lambda: physics.step(5), lambda: physics.render(480, 640, camera_id="top"), current_renderer)


def ant() -> Scene:
    import gymnasium

    env = gymnasium.make("Ant-v5", render_mode="rgb_array").unwrapped
    env.reset(seed=1)
    return Scene(lambda: env.step(np.full(env.action_space.shape, 0.1)), env.render, current_renderer)


def lift() -> Scene:
    with contextlib.redirect_stdout(sys.stderr):
        import robosuite

        np.random.seed(1)
        env = robosuite.make(
            "Lift",
            "Panda",
            has_renderer=False,
            use_camera_obs=False,
            ignore_done=True,
            initialization_noise=None,
            seed=1,
        )
    return Scene(
        lambda: env.step(np.full(env.action_dim, 0.02)),
        lambda: env.sim.render(256, 256, camera_name="agentview"),
        current_renderer,
    )


os.environ.update(DISABLE_RENDER_THREAD_OFFLOADING="1")
main({"walker": walker, "aloha": aloha, "ant": ant, "lift": lift})
