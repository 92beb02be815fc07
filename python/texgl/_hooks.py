"""What Python's libraries need beyond the environment. texgl.pth adds these in a process that starts on texgl."""

from __future__ import annotations

import ctypes.util
import functools
import importlib.machinery
import sys
from types import ModuleType
from typing import Any, Callable, Sequence

from . import _libraries


@functools.lru_cache(maxsize=None)
def add() -> None:
    ctypes.util.find_library = _knowing_ours(ctypes.util.find_library)  # type: ignore[assignment]
    sys.meta_path.insert(0, _Finder())


def _knowing_ours(find_library: Callable[[str], str | None]) -> Callable[[str], str | None]:
    """It reads the loader's cache, which has only the system's libraries."""

    @functools.wraps(find_library)
    def find(name: str) -> str | None:
        ours = [file.name for file in _libraries.files() if file.name.startswith(f"lib{name}.so.")]
        return max(ours) if ours else find_library(name)

    return find


def _aim_at_3_3(constants: Any) -> None:
    constants.TARGET_OPEN_GL_MAJOR, constants.TARGET_OPEN_GL_MINOR = 3, 3


def _ask_egl_for_3_3(egl: Any) -> None:
    from unittest import mock

    init_context = egl.EGLPlatform.init_context

    def init_3_3(platform: Any) -> None:
        from OpenGL import EGL

        create = EGL.eglCreateContext
        version = [EGL.EGL_CONTEXT_MAJOR_VERSION, 3, EGL.EGL_CONTEXT_MINOR_VERSION, 3, EGL.EGL_NONE]
        with mock.patch.object(EGL, "eglCreateContext", lambda *given: create(*given[:-1], version)):
            init_context(platform)

    egl.EGLPlatform.init_context = init_3_3


# pyrender needs OpenGL 3.3, but asks for 4.1. On EGL it tries nothing else, and with pyglet a refusal ends its search.
_AFTER_IMPORT = {"pyrender.constants": _aim_at_3_3, "pyrender.platforms.egl": _ask_egl_for_3_3}


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> importlib.machinery.ModuleSpec | None:
        spec = importlib.machinery.PathFinder.find_spec(name, path, target) if name in _AFTER_IMPORT else None
        if spec is not None and spec.origin is not None:
            spec.loader = _Loader(name, spec.origin)
        return spec


class _Loader(importlib.machinery.SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _AFTER_IMPORT[self.name](module)
