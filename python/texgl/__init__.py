"""OpenGL in software, for a machine with no GPU, no Mesa and no Java.

import texgl
texgl.install()
import mujoco
"""

from __future__ import annotations

import os

from . import _command, _hooks, _libraries

__all__ = ["install"]

_HEADLESS_PLATFORMS = ("egl", "osmesa")


def install(*, shared: bool = False) -> None:
    """Puts this process and its children on texgl. Call it before importing anything that uses OpenGL.

    With no display, MuJoCo and PyOpenGL are set to EGL unless MUJOCO_GL or PYOPENGL_PLATFORM has chosen otherwise.
    With `shared`, they all draw in one renderer, which lasts as long as this process.

    Raises RuntimeError, and changes nothing, if another OpenGL has already been loaded.
    """
    is_installed = _command.is_in_effect()
    if not is_installed:
        _libraries.refuse_other_opengl()
    if not is_installed or (shared and not _command.has_shared_renderer()):
        os.environ.update(_command.environment(shared))
    _libraries.load()
    _hooks.add()
    _choose_platform()


def _choose_platform() -> None:
    if os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        return
    chosen = (os.environ.get("MUJOCO_GL") or os.environ.get("PYOPENGL_PLATFORM") or "egl").lower()
    for name in ("MUJOCO_GL", "PYOPENGL_PLATFORM"):
        if chosen in _HEADLESS_PLATFORMS and not os.environ.get(name):
            os.environ[name] = chosen
