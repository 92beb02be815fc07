"""Puts the libraries, the jar and a trimmed Java in the wheel, and what builds them in the source archive."""

from __future__ import annotations

import importlib.util
import platform
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_SOURCES = ("dist", "include", "native", "pom.xml", "python/stage.sh", "src", "tools")


class StageHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        unpacked = Path(self.root) / "project"
        root = unpacked if unpacked.is_dir() else Path(self.root).parent
        if self.target_name == "sdist":
            build_data["force_include"].update({str(root / name): f"project/{name}" for name in _SOURCES})
            return
        if sys.platform != "linux" or platform.machine() not in ("x86_64", "aarch64"):
            sys.exit("texgl's wheel is for Linux on x86-64 or aarch64")
        ziglang = importlib.util.find_spec("ziglang")
        if ziglang is None or ziglang.origin is None:
            sys.exit("building texgl needs the ziglang package")
        if subprocess.call([root / "python/stage.sh", Path(ziglang.origin).with_name("zig")]) != 0:
            sys.exit("texgl was not built; the lines above say what is missing")
        build_data["force_include"][str(root / "target/wheel-files")] = "texgl/_dist"
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-manylinux_2_28_{platform.machine()}"
