"""Makes this process's loader, which read LD_LIBRARY_PATH when it started, find texgl's libraries."""

from __future__ import annotations

import ctypes
import os
import re
import sys
from pathlib import Path

from ._command import LIB, library_path

# libglvnd's own libraries are not among these: they choose a driver only when they are first used.
_DRIVER = re.compile(r"/(libOSMesa|libEGL_|libGLX_|libgallium|libnvidia-e?glcore|\w+_dri\.so)[^/]*$")

# These choose their platform and their libraries as they are imported.
_USERS = ("dm_control._render", "mujoco", "OpenGL.platform")


def refuse_other_opengl() -> None:
    with open("/proc/self/maps", errors="replace") as maps:
        files = [line.split(maxsplit=5)[-1].rstrip("\n") for line in maps]
    drivers = [file for file in files if _DRIVER.search(file) and Path(file).parent != LIB]
    modules = [name.partition(".")[0] for name in _USERS if name in sys.modules]
    if drivers or modules:
        raise RuntimeError(
            (f"another OpenGL is already loaded ({drivers[0]})" if drivers else "OpenGL has already been imported")
            + "; move `import texgl; texgl.install()` above "
            + (f"`import {modules[0]}`" if modules else "the first line that uses OpenGL")
            + ", and restart the kernel if this is a notebook"
        )


def files() -> list[Path]:
    """The libraries that programs ask for by name."""
    found = sorted(LIB.glob("libOSMesa.so*"))
    for directory in map(Path, library_path()):
        if directory.parent == LIB / "stand-ins":
            found += sorted(directory.iterdir())
    return found


def load() -> None:
    """The loader answers a later request for a library's name with the one that it already has."""
    ctypes.CDLL(str(LIB / "libtexgl-signals.so"), os.RTLD_GLOBAL).texgl_preload_late()
    for file in [*files(), LIB / "libEGL_texgl.so.0", LIB / "libGLX_texgl.so.0"]:
        ctypes.CDLL(str(file), os.RTLD_LOCAL)
