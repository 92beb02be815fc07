"""draw.py [--shared | --through LIBRARY]: draws a textured square with PyOpenGL's platform, and prints the renderer.

With a library, that one's functions must reach the same context.
"""

import ctypes
import os
import sys

import texgl

if "--inherited" not in sys.argv:
    texgl.install(shared="--shared" in sys.argv)

from OpenGL import GL  # noqa: E402

SIDE = 8
if os.environ["PYOPENGL_PLATFORM"] == "osmesa":
    from OpenGL import arrays, osmesa

    frame = arrays.GLubyteArray.zeros((SIDE, SIDE, 4))
    assert osmesa.OSMesaMakeCurrent(
        osmesa.OSMesaCreateContext(GL.GL_RGBA, None), frame, GL.GL_UNSIGNED_BYTE, SIDE, SIDE
    )
else:
    from OpenGL import EGL

    display, config, count = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY), EGL.EGLConfig(), EGL.EGLint()
    EGL.eglInitialize(display, None, None)
    EGL.eglChooseConfig(
        display, [EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_NONE], ctypes.byref(config), 1, count
    )
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    surface = EGL.eglCreatePbufferSurface(display, config, [EGL.EGL_WIDTH, SIDE, EGL.EGL_HEIGHT, SIDE, EGL.EGL_NONE])
    EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))

texel = bytes([200, 100, 50, 255])
GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, texel)
GL.glEnable(GL.GL_TEXTURE_2D)
GL.glRecti(-1, -1, 1, 1)
pixel = (ctypes.c_ubyte * 4)()
GL.glReadPixels(3, 3, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixel)
assert bytes(pixel) == texel
if "--through" in sys.argv:
    library = ctypes.CDLL(sys.argv[-1])
    is_enabled = library.glIsEnabled
    if hasattr(library, "OSMesaGetProcAddress"):
        library.OSMesaGetProcAddress.restype = ctypes.c_void_p
        is_enabled = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int)(library.OSMesaGetProcAddress(b"glIsEnabled"))
    assert is_enabled(GL.GL_TEXTURE_2D) & 0xFF == 1
with open("/proc/self/maps") as maps:
    print(GL.glGetString(GL.GL_RENDERER).decode().split()[0], "inside" if "libjvm" in maps.read() else "outside")
