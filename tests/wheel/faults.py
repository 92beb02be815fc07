"""Sets and takes back handlers of SIGSEGV after the JVM has started, which raises that signal as it works."""

import ctypes
import faulthandler
import runpy
import signal
import sys
from pathlib import Path

import texgl

faulthandler.enable()
texgl.install()
runpy.run_path(str(Path(__file__).with_name("draw.py")))


def kernels_handler():
    action = (ctypes.c_void_p * 20)()
    getattr(ctypes.CDLL("libc.so.6"), "__sigaction")(signal.SIGSEGV, None, action)
    return action[0]


of_jvm = kernels_handler()
# The last stands for a library that is loaded later.
for change in faulthandler.disable, faulthandler.enable, lambda: ctypes.CDLL("libc.so.6").signal(signal.SIGSEGV, None):
    change()
    assert kernels_handler() == of_jvm
faulthandler.disable()
faulthandler.enable(sys.stdout)
ctypes.string_at(0)
