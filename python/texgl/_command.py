"""The texgl command, which alone knows the variables that put a program on texgl."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from pathlib import Path

LIB = Path(__file__).resolve().parent / "_dist" / "lib"
_COMMAND = ["/bin/sh", str(LIB.parent / "bin" / "texgl")]
_RENDERER = "TEXGL_INTERNAL_RENDERER"
_VARIABLES = (
    "LD_LIBRARY_PATH",
    "LD_PRELOAD",
    "ASAN_OPTIONS",
    "__GLX_VENDOR_LIBRARY_NAME",
    "__EGL_VENDOR_LIBRARY_FILENAMES",
    "VTK_DEFAULT_OPENGL_WINDOW",
    _RENDERER,
)

# A shared renderer lasts as long as its command, which here waits for a pipe from this process to close.
_waiting: list[subprocess.Popen[bytes]] = []


def main() -> None:
    # Python ignores these, and a program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(_COMMAND[0], _COMMAND + sys.argv[1:])


def library_path() -> list[str]:
    return os.environ.get("LD_LIBRARY_PATH", "").split(":")


def is_in_effect() -> bool:
    return str(LIB) in library_path() and os.environ.get("__GLX_VENDOR_LIBRARY_NAME") == "texgl"


def has_shared_renderer() -> bool:
    return bool(os.environ.get(_RENDERER))


def environment(shared: bool) -> dict[str, str]:
    """What `texgl run` sets for its program."""
    script = "printf '%s\\0' " + " ".join(f'"${name}"' for name in _VARIABLES) + "; exec >&- 2>&-; read -r _"
    process = subprocess.Popen(
        [*_COMMAND, "run", *(["--shared"] if shared else []), "--", "/bin/sh", "-c", script],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,
    )
    assert process.stdin is not None and process.stdout is not None
    with process.stdout:
        values = os.fsdecode(process.stdout.read()).split("\0")[:-1]
    if shared and values:
        _waiting.append(process)
    else:
        process.stdin.close()
        process.wait()
    if not values:
        raise RuntimeError(f"{_COMMAND[1]} failed; run `python -m texgl doctor`")
    return {name: value for name, value in zip(_VARIABLES, values) if value}
