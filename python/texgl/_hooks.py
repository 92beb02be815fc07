"""What Python's libraries need beyond the environment. texgl.pth adds these in a process that starts on texgl."""

from __future__ import annotations

import ctypes.util
import functools
import importlib.machinery
import sys
from types import ModuleType
from typing import Any, Callable, Sequence

from . import _libraries

_PYRENDER = "pyrender.platforms.egl"


@functools.lru_cache(maxsize=None)
def add() -> None:
    ctypes.util.find_library = _knowing_ours(ctypes.util.find_library)  # type: ignore[assignment]
    sys.meta_path.insert(0, _PyrenderFinder())


def _knowing_ours(find_library: Callable[[str], str | None]) -> Callable[[str], str | None]:
    """It reads the loader's cache, which has only the system's libraries."""

    @functools.wraps(find_library)
    def find(name: str) -> str | None:
        ours = [file.name for file in _libraries.files() if file.name.startswith(f"lib{name}.so.")]
        return max(ours) if ours else find_library(name)

    return find


class _PyrenderFinder:
    """pyrender needs OpenGL 3.3, and asks for that elsewhere, but it asks EGL for 4.1 and nothing else."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> importlib.machinery.ModuleSpec | None:
        spec = importlib.machinery.PathFinder.find_spec(name, path, target) if name == _PYRENDER else None
        if spec is not None and spec.origin is not None:
            spec.loader = _PyrenderLoader(name, spec.origin)
        return spec


class _PyrenderLoader(importlib.machinery.SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        from unittest import mock

        super().exec_module(module)
        init_context = module.EGLPlatform.init_context

        def init_3_3(platform: Any) -> None:
            from OpenGL import EGL

            create = EGL.eglCreateContext
            version = [EGL.EGL_CONTEXT_MAJOR_VERSION, 3, EGL.EGL_CONTEXT_MINOR_VERSION, 3, EGL.EGL_NONE]
            with mock.patch.object(EGL, "eglCreateContext", lambda *given: create(*given[:-1], version)):
                init_context(platform)

        module.EGLPlatform.init_context = init_3_3
