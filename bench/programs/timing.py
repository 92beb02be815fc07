"""What the Python workloads have in common: SCRIPT SCENE [--warm-up SECONDS] [--seconds SECONDS] [--workers N] PICTURE.

Each prints its renderer and its frames a second, and keeps its first frame: as bare RGB bytes, unless the name ends
in .png. Only rendering is timed. With workers, so many forks run at once, and all of their time counts.
"""
import argparse
import multiprocessing
import os
import time
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from PIL import Image

IS_HEADLESS = not os.environ.get("DISPLAY")
if IS_HEADLESS:
    # This is what texgl.install() chooses. With a display, each library has its own default.
    os.environ.update(MUJOCO_GL="egl", PYOPENGL_PLATFORM="egl")


class Scene(NamedTuple):
    step: Callable[[], object]
    render: Callable[[], Any]
    renderer: Callable[[], str]


def current_renderer() -> str:
    from OpenGL import GL

    return str(GL.glGetString(GL.GL_RENDERER).decode())


def rate(scene: Scene, seconds: float, counts_steps: bool) -> float:
    frames, spent = 0, 0.0
    while spent < seconds:
        start = time.perf_counter()
        scene.step()
        start = start if counts_steps else time.perf_counter()
        scene.render()
        spent += time.perf_counter() - start
        frames += 1
    return frames / spent if frames else 0


def measure(make: Callable[[], Scene], options: argparse.Namespace, results: Any) -> None:
    scene = make()
    first = Image.fromarray(np.ascontiguousarray(scene.render()[..., :3]))
    with open(options.picture, "wb") as file:
        first.save(file, "PNG") if options.picture.endswith(".png") else file.write(first.tobytes())
    rate(scene, options.warm_up, options.workers > 1)
    frames = rate(scene, options.seconds, options.workers > 1)
    results.put((scene.renderer(), frames))


def main(scenes: Mapping[str, Callable[[], Scene]]) -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("scene", choices=scenes)
    parser.add_argument("--warm-up", type=float, default=8)
    parser.add_argument("--seconds", type=float, default=5)
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument("picture")
    options = parser.parse_args()
    forks = multiprocessing.get_context("fork")
    results = forks.SimpleQueue()
    workers = [
        forks.Process(target=measure, args=(scenes[options.scene], options, results))
        for _ in range(options.workers - 1)
    ]
    for worker in workers:
        worker.start()
    measure(scenes[options.scene], options, results)
    for worker in workers:
        worker.join()
        assert worker.exitcode == 0
    renderers, rates = zip(*(results.get() for _ in range(options.workers)))
    print(renderers[0], sum(rates), sep="\n", flush=True)
    # Some of these packages fail while Python shuts down.
    os._exit(0)
