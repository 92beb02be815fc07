#!/usr/bin/env python3
"""Runs the must-pass lists of Khronos's conformance suite for OpenGL 3.3, OpenGL ES 2.0 and 3.0, and EGL.

usage: texgl run -- khronos.py DIRECTORY [PATTERN]

DIRECTORY has the suite's program glcts beside its data. The EGL list needs one that uses EGL on X11, and an X display.
With PATTERN, only the cases whose names match that regular expression run. Each case's status goes to
target/khronos/results.txt. A case may fail only if khronos-failures.txt gives a reason.
"""
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatch
from pathlib import Path

LISTS = (
    "gl/khronos_mustpass/4.6.1.x/gl33-master.txt",
    "gles/khronos_mustpass/3.2.6.x/gles2-khr-master.txt",
    "gles/khronos_mustpass/3.2.6.x/gles3-khr-master.txt",
    "gles/aosp_mustpass/3.2.6.x/gles2-master.txt",
    "gles/aosp_mustpass/3.2.6.x/gles3-master.txt",
    "egl/aosp_mustpass/3.2.6.x/egl-master.txt",
)
OPTIONS = (
    "--deqp-surface-type=pbuffer",
    "--deqp-surface-width=256",
    "--deqp-surface-height=256",
    "--deqp-gl-config-name=rgba8888d24s8ms0",
    "--deqp-watchdog=enable",
    "--deqp-log-images=disable",
    "--deqp-log-shader-sources=disable",
)
HARMLESS = {"Pass", "NotSupported", "QualityWarning", "CompatibilityWarning"}
KNOWN = Path(__file__).with_name("khronos-failures.txt")
RESULTS = Path("target/khronos/results.txt")
CASES_PER_PROCESS = 2000


def run_once(directory: Path, names: list[str]) -> dict[str, str]:
    """Ends at the first crash."""
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "list").write_text("\n".join(names) + "\n")
        output = subprocess.run(
            [
                directory / "glcts",
                *OPTIONS,
                f"--deqp-caselist-file={scratch}/list",
                f"--deqp-log-filename={scratch}/log",
            ],
            cwd=directory,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ).stdout.decode(errors="replace")
    parts = re.split(r"^Test case '(.*)'\.\.$", output, flags=re.M)
    statuses = [(re.findall(r"^  (\w+ \(.*)", text, re.M) or ["Crash"])[0] for text in parts[2::2]]
    return dict(zip(parts[1::2], statuses)) or dict.fromkeys(names, "Missing")


def run_all(directory: Path, names: list[str]) -> dict[str, str]:
    statuses: dict[str, str] = {}
    while left := [name for name in names if name not in statuses]:
        statuses |= run_once(directory, left)
    return statuses


def batches(directory: Path, pattern: str) -> list[list[str]]:
    found = []
    for path in LISTS:
        names = (directory / "gl_cts/data/mustpass" / path).read_text().split()
        names = [name for name in names if re.search(pattern, name)]
        found += [names[start:][:CASES_PER_PROCESS] for start in range(0, len(names), CASES_PER_PROCESS)]
    return found


def main() -> bool:
    if len(sys.argv) < 2 or not Path(sys.argv[1], "glcts").exists():
        sys.exit(__doc__)
    directory = Path(sys.argv[1]).resolve()
    statuses: dict[str, str] = {}
    RESULTS.parent.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool, RESULTS.open("w", buffering=1) as results:
        for some in pool.map(lambda names: run_all(directory, names), batches(directory, "".join(sys.argv[2:]))):
            results.writelines(f"{name} {status}\n" for name, status in some.items())
            statuses |= some
    for package in dict.fromkeys(name.split(".")[0] for name in statuses):
        own = [status.split()[0] for name, status in statuses.items() if name.startswith(package + ".")]
        print(package, dict(Counter(own)))
    known = [line for line in KNOWN.read_text().splitlines() if line and not line.startswith("#")]
    surprises = [
        f"{name} {status}"
        for name, status in statuses.items()
        if status.split()[0] not in HARMLESS and not any(fnmatch(name, each) for each in known)
    ]
    print(*surprises, sep="\n")
    return bool(surprises) or not statuses


if __name__ == "__main__":
    sys.exit(main())
