#!/bin/sh
# The libraries export every entry point with the type that the system declares, and nothing else.
set -eu
export LC_ALL=C
out=target/c-tests/exports
mkdir -p $out

# The system's import library says what OpenGL 1.1 and WGL are and, for 32 bits, how many bytes each function takes.
imports() {
    "$mingw-nm" "$1" | sed -n 's/.* T _\{0,1\}\(w\{0,1\}gl[A-Z][A-Za-z0-9@]*\)$/\1/p' | grep -v ^glDebugEntry | sort -u
}
for pair in i686:windows/x86 x86_64:windows; do
    mingw=${pair%:*}-w64-mingw32
    imports "$("$mingw-gcc" -print-file-name=libopengl32.a)" >$out/decorated
    imports "target/dist/${pair#*:}/libopengl32.a" | diff - $out/decorated
    sed 's/@.*//' $out/decorated | sort >$out/windows
    "$mingw-objdump" -p "target/dist/${pair#*:}/opengl32.dll" | sed -n 's/^\s*\[ *[0-9]*\] \([a-z]\w*\)$/\1/p' | sort |
        grep -v ^texgl | diff - $out/windows
done
grep ^gl $out/windows >$out/first
[ "$(wc -l <$out/first)" -eq 336 ]

exported() {
    nm --dynamic --defined-only --just-symbols "target/dist/lib/$1" | sort
}
exported libOSMesa.so.8 >$out/linux
comm -23 $out/first $out/linux | diff - /dev/null
# It stands in for libglvnd's EGL, GLX and GL too.
{
    printf '%s\n' __egl_Main __glx_Main texgl_find_if_current eglGetPlatformDisplayEXT glXCreateContextAttribsARB \
        glXGetSwapIntervalMESA glXSwapIntervalEXT glXSwapIntervalMESA glXSwapIntervalSGI
    nm --dynamic --defined-only --just-symbols "$(cc -print-file-name=libGLX.so.0)" | grep ^glX |
        grep -v 'Context\(ID\)\?EXT$'
    grep '^gl[A-Z]' $out/linux
    nm --dynamic --defined-only --just-symbols "$(cc -print-file-name=libEGL.so.1)" | grep ^egl
} | sort >$out/egl
exported libEGL_texgl.so.0 | diff - $out/egl
grep -v '^gl[A-Z]' $out/linux | diff - tests/c/other-exports.txt
nm --dynamic --defined-only --just-symbols "$(cc -print-file-name=libOSMesa.so.8)" | sort | comm -23 - $out/linux | diff - /dev/null
grep -v '^#' src/api/absent.txt | tr ' ' '\n' | sort >$out/absent
grep '^gl[A-Z]' $out/linux | comm -23 - $out/absent >$out/calls
sed -n 's/^GLAPI .* APIENTRY \(\w*\)(.*/\1/p' target/dist/include/GL/gl.h | sort | diff - $out/calls

# The shim is compiled against our header. A second declaration of another type, or a constant of another value, is an
# error here. The system's header alone gives glTexImage3DEXT's internal format an unsigned type, and lacks the
# constants that only ES has.
{
    echo '#include <GL/osmesa.h>'
    grep '^GLAPI' target/dist/include/GL/gl.h | grep -v glTexImage3DEXT
    grep -v '^#' include/GL/osmesa.h | sed '/^extern "C"/d; /^}/d; /^typedef/d'
    sed -n 's/^#define \(\(GL\|OSMESA\)_\w*\) \(.*\)/_Static_assert(\1 == \3, "\1");/p' \
        target/dist/include/GL/gl.h include/GL/osmesa.h |
        grep -vw 'GL_HALF_FLOAT_OES\|GL_ETC1_RGB8_OES\|GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS'
} >$out/types.c
cc -fsyntax-only -Wall -Wextra -Werror -Wno-array-parameter -DGL_GLEXT_PROTOTYPES $out/types.c
