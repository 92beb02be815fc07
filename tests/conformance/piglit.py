#!/usr/bin/env python3
"""Runs every test of Debian's piglit for OpenGL up to 3.3, ES up to 3.0, GLX and texgl's extensions.

usage: texgl run [--shared] -- piglit.py [EVERY]

It needs an X display, and runs one test in EVERY. A test skips itself if it also needs what texgl lacks, so the share
that passes is checked too.
"""
import ast
import gzip
import os
import re
import subprocess
import sys
import sysconfig
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

PIGLIT = Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"), "piglit")
LOGS = Path("target/piglit").resolve()
KNOWN = Path(__file__).with_name("known-failures.txt")
SECONDS = 120
LEAST_SHARE = 0.9
VERSIONS = (
    r"spec@(!opengl [123]\.|!opengl es [23]\.0|glsl-1\.|glsl-3\.30|glsl-es-[13]\.00)"
    r"|shaders@|glslparsertest@|glx@|fast_color"
)
# The first is no test, and Debian lacks the next two. The last skips by calling exit on one of its threads, which can
# deadlock libglvnd.
LEFT_OUT = {"glinfo", "glx-tfp", "windowoverlap", "glx-multithread-clearbuffer"}
# These make the largest texture that they can. The budget grants gigabytes, which takes minutes.
LEFT_OUT |= {"arb_texture_multisample-large-float-texture", "max-texture-size", "tex3d-maxsize"}


def output_of(command):
    environment = dict(os.environ, PIGLIT_SOURCE_DIR=str(PIGLIT))
    environment.setdefault("PIGLIT_PLATFORM", "mixed_glx_egl")
    words = [PIGLIT / "bin" / command[0], *command[1:], *([] if command[0].startswith("glslparser") else ["-auto"])]
    try:
        done = subprocess.run(
            words, cwd=PIGLIT, env=environment, timeout=SECONDS, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
        return done.stdout.decode(errors="replace")
    except subprocess.TimeoutExpired:
        return 'PIGLIT: {"result": "timeout"'


def log_of(command):
    return LOGS / re.sub(r"[^\w.-]", "_", " ".join(command))[-200:]


def result_of(command):
    text = output_of(command)
    result = (re.findall(r'PIGLIT: \{"result": "(\w+)"', text) or ["crash"])[-1]
    if result != "pass":
        log_of(command).write_text(text[-20000:])
    return result


def applies(name, options, extensions):
    is_es = "gles" in options.get("api", "") or "opengl es" in name or "glsl-es" in name
    group = re.match(r"spec@(\w+)@", name)
    return (
        (re.match(VERSIONS, name) or (group and "gl_" + group[1] in extensions))
        and float(options.get("shader_version", 0)) <= (3.0 if is_es else 3.3)
        and float(options.get("api_version", 0)) <= (3.0 if is_es else 3.3)
        and set(re.findall(r"'(gl_\w+)", options.get("extensions", "").lower())) <= extensions
    )


def commands(extensions):
    found = set()
    for profile in ("opengl", "shader", "glslparser"):
        for test in ElementTree.parse(gzip.open(PIGLIT / "tests" / f"{profile}.xml.gz")).iter("Test"):
            options = {option.get("name"): option.get("value") for option in test}
            command = tuple(" ".join(ast.literal_eval(options.get("command", "[]"))).split())
            if command and applies(test.get("name"), options, extensions) and command[0] not in LEFT_OUT:
                found.add(command)
    return sorted(each for each in found if (PIGLIT / "bin" / each[0]).exists())


def run_all(tests):
    LOGS.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return dict(zip((" ".join(test) for test in tests), pool.map(result_of, tests)))


def texgl_extensions():
    info = output_of(["glinfo"])
    if "GL_RENDERER = texgl" not in info:
        sys.exit("not testing texgl:\n" + info)
    return set(re.findall(r"gl_\w+", info.lower()))


def main():
    results = run_all(commands(texgl_extensions())[:: int(sys.argv[1]) if sys.argv[1:] else 1])
    counts = Counter(results.values())
    print(dict(counts))
    known = set(KNOWN.read_text().splitlines())
    surprises = [test for test, result in results.items() if (result not in ("pass", "skip")) != (test in known)]
    for test in surprises:
        print(f"{results[test]}: {test}")
    return bool(surprises) or counts["pass"] < LEAST_SHARE * len(results)


if __name__ == "__main__":
    sys.exit(main())
