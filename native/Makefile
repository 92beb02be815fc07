# Builds the shims from the project's root, after Maven has generated the entry points: make -f native/Makefile
# The JDK is linked to as target/jdk, as make cannot handle a space in a path.

OUT ?= target/native
SANITIZE ?=
MINGW := x86_64-w64-mingw32-gcc
MINGW32 := i686-w64-mingw32-gcc
GENERATED := target/generated
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
FLAGS := -DTEXGL_VERSION='"$(VERSION)"' -std=gnu11 -O2 -Wall -Wextra -Werror -MMD -MP -Inative/core -Inative/jvm -Inative/remote -Inative/posix -Inative/x11 -Inative/wayland -I$(GENERATED)/c -I$(OUT) -isystem target/jdk/include -isystem target/jdk/include/linux
OWN_HEADERS := -DTEXGL_OWN_HEADERS -Iinclude -I$(GENERATED)/include
LINK := $(CC) $(SANITIZE) -shared -pthread -Wl,-z,nodelete,-z,defs,-Bsymbolic

objects = $(patsubst %.c,$(OUT)/$(1)/%.o,$(2))
CORE := $(wildcard native/core/*.c native/jvm/*.c native/remote/*.c) $(GENERATED)/c/calls.c
POSIX := $(call objects,linux,$(CORE) $(wildcard native/posix/*.c) $(GENERATED)/c/absent.c)
WGL := $(CORE) $(wildcard native/windows/*.c native/wgl/*.c)
RENDERER := native/renderer/serve.c native/core/messages.c native/remote/turns.c $(wildcard native/jvm/*.c)

.PHONY: linux windows
linux: $(OUT)/libOSMesa.so.8 $(OUT)/libGLX_texgl.so.0 $(OUT)/libEGL_texgl.so.0 $(OUT)/libtexgl-signals.so $(OUT)/texgl-renderer $(OUT)/texgl-probe \
	$(addprefix $(OUT)/stand-ins/,EGL/libEGL.so.1 EGL/libEGL.so OpenGL/libOpenGL.so.0 OpenGL/libOpenGL.so GL/libGL.so.1 GL/libGL.so \
		GLX/libGLX.so.0 GLX/libGLX.so GLESv2/libGLESv2.so.2 GLESv2/libGLESv2.so) \
	$(addprefix $(OUT)/aliases/,libOSMesa.so libOSMesa.so.6)
windows: $(OUT)/opengl32.dll $(OUT)/x86/opengl32.dll $(OUT)/texgl-renderer.exe

$(OUT)/libOSMesa.so.8: $(POSIX) $(call objects,linux,native/osmesa/osmesa.c)
	$(LINK) -Wl,-soname,$(@F),--version-script,native/osmesa/exports.map -o $@ $^ -ldl -lm

# It serves GLX too, so that its GL functions work with a context of either kind.
$(OUT)/libEGL_texgl.so.0: $(POSIX) $(call objects,linux,$(wildcard $(patsubst %,native/%/*.c,egl glx x11 wayland)))
	$(LINK) -Wl,-soname,$(@F),--version-script,native/egl/exports.map -o $@ $^ -ldl -lm

# These are empty libraries that give ours another name, by which the loader then knows it.
$(OUT)/libGLX_texgl.so.0: $(OUT)/libEGL_texgl.so.0 $(OUT)/empty.o
	$(LINK) -Wl,-soname,$(@F),--no-as-needed,-rpath,'$$ORIGIN' -o $@ -L$(OUT) -l:$(<F) $(OUT)/empty.o

$(OUT)/stand-ins/%: $(OUT)/libEGL_texgl.so.0 $(OUT)/empty.o
	@mkdir -p $(@D)
	$(LINK) -Wl,-soname,$(@F),--no-as-needed,-rpath,'$$ORIGIN/../..' -o $@ -L$(OUT) -l:$(<F) $(OUT)/empty.o

$(OUT)/aliases/%: $(OUT)/libOSMesa.so.8 $(OUT)/empty.o
	@mkdir -p $(@D)
	$(LINK) -Wl,-soname,$(@F),--no-as-needed,-rpath,'$$ORIGIN' -o $@ -L$(OUT) -l:$(<F) $(OUT)/empty.o

$(OUT)/empty.o:
	@mkdir -p $(@D)
	$(CC) -fPIC -c -x c -o $@ /dev/null

$(OUT)/texgl-probe: $(call objects,linux,$(wildcard native/doctor/*.c) native/jvm/cache.c native/posix/host.c native/posix/user_cache.c)
	$(CC) $(SANITIZE) -o $@ $^ -ldl

$(OUT)/libtexgl-signals.so: $(call objects,linux,$(wildcard native/preload/*.c) native/posix/linkage.c)
	$(LINK) -o $@ $^ -ldl

$(OUT)/texgl-renderer: $(call objects,linux,$(RENDERER) $(wildcard native/renderer/linux*.c) $(addprefix native/posix/,host.c class_files.c linkage.c limits.c environment.c user_cache.c bell.c))
	$(CC) $(SANITIZE) -pthread -o $@ $^ -ldl -lm

$(OUT)/texgl-renderer.exe: $(call objects,windows,$(RENDERER) native/renderer/windows.c $(addprefix native/windows/,host.c short_names.c bell.c))
	$(MINGW) -static-libgcc -s -o $@ $^ -lntdll -lsynchronization

$(OUT)/opengl32.dll: $(call objects,windows,$(WGL)) $(OUT)/opengl32.def
	$(MINGW) -shared -static-libgcc -s -o $@ $^ -Wl,--out-implib,$(OUT)/libopengl32.a -lgdi32 -lntdll -lsynchronization

# Its exports have plain names, as Windows' own do, and its import library maps the decorated ones to them.
$(OUT)/x86/opengl32.dll: $(call objects,x86,$(WGL)) $(OUT)/x86/opengl32.def
	$(MINGW32) -shared -static-libgcc -s -o $@ $^ -Wl,--kill-at -lgdi32 -lntdll -lsynchronization
	$(MINGW32:gcc=dlltool) --kill-at --input-def $(OUT)/x86/opengl32.def --output-lib $(OUT)/x86/libopengl32.a

$(OUT)/x86/opengl32.def: native/wgl/exports.def $(GENERATED)/c/opengl32-gl.txt
	@mkdir -p $(@D)
	cat $^ >$@

$(OUT)/opengl32.def: $(OUT)/x86/opengl32.def
	sed 's/@.*//' $< >$@

$(OUT)/jvm-options.h: native/jvm/jvm-options.txt
	@mkdir -p $(@D)
	sed -n 's/^-.*/"&",/p' $< >$@

$(OUT)/x11-functions.h: native/x11/functions.awk native/x11/functions.txt
	@mkdir -p $(@D)
	awk -f $^ >$@

$(foreach system,linux windows x86,$(OUT)/$(system)/native/core/messages.o): pom.xml

# libglvnd's headers need the system's GL/gl.h.
$(OUT)/linux/native/glx/%.o: OWN_HEADERS :=
$(OUT)/linux/native/egl/%.o: OWN_HEADERS :=

$(OUT)/linux/native/doctor/%.o: OWN_HEADERS :=

$(OUT)/linux/%.o: %.c | $(OUT)/jvm-options.h $(OUT)/x11-functions.h
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(SANITIZE) $(OWN_HEADERS) -D_GNU_SOURCE -fPIC -pthread -c -o $@ $<

$(OUT)/windows/%.o: %.c | $(OUT)/jvm-options.h
	@mkdir -p $(@D)
	$(MINGW) $(FLAGS) $(OWN_HEADERS) -D_WIN32_WINNT=0x0602 -c -o $@ $<

# The x87 unit would change a signalling NaN as it copied it. 32-bit callers keep the stack aligned to only four bytes.
$(OUT)/x86/%.o: %.c | $(OUT)/jvm-options.h
	@mkdir -p $(@D)
	$(MINGW32) $(FLAGS) $(OWN_HEADERS) -D_WIN32_WINNT=0x0602 -msse2 -mfpmath=sse -mincoming-stack-boundary=2 -c -o $@ $<

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
