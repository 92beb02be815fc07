# Builds the shims from the project's root, after Maven has generated the entry points: make -f native/Makefile
# The JDK is linked to as target/jdk, as make cannot handle a space in a path.

OUT ?= target/native
SANITIZE ?=
MINGW := x86_64-w64-mingw32-gcc
GENERATED := target/generated
FLAGS := -std=gnu11 -O2 -Wall -Wextra -Werror -MMD -Inative/core -Inative/jvm -Inative/x11 -I$(GENERATED)/c -I$(OUT) -isystem target/jdk/include -isystem target/jdk/include/linux
OWN_HEADERS := -DTEXGL_OWN_HEADERS -Iinclude -I$(GENERATED)/include
LINK := $(CC) $(SANITIZE) -shared -pthread -Wl,-z,nodelete,-z,defs,-Bsymbolic

objects = $(patsubst %.c,$(OUT)/$(1)/%.o,$(2))
CORE := $(wildcard native/core/*.c native/jvm/*.c) $(GENERATED)/c/calls.c
POSIX := $(call objects,linux,$(CORE) $(wildcard native/posix/*.c) $(GENERATED)/c/absent.c)

.PHONY: linux windows
linux: $(OUT)/libOSMesa.so.8 $(OUT)/libGLX_texgl.so.0 $(OUT)/libEGL_texgl.so.0 $(OUT)/libtexgl-signals.so
windows: $(OUT)/opengl32.dll

$(OUT)/libOSMesa.so.8: $(POSIX) $(call objects,linux,native/osmesa/osmesa.c)
	$(LINK) -Wl,-soname,$(@F),--version-script,native/osmesa/exports.map -o $@ $^ -ldl -lm

$(OUT)/libGLX_texgl.so.0: $(POSIX) $(call objects,linux,$(wildcard native/glx/*.c native/x11/*.c))
	$(LINK) -Wl,-soname,$(@F),--version-script,native/glx/exports.map -o $@ $^ -lX11 -lX11-xcb -lxcb -lxcb-shm -ldl -lm

$(OUT)/libEGL_texgl.so.0: $(POSIX) $(call objects,linux,$(wildcard native/egl/*.c native/x11/*.c))
	$(LINK) -Wl,-soname,$(@F),--version-script,native/egl/exports.map -o $@ $^ -lX11 -lX11-xcb -lxcb -lxcb-shm -ldl -lm

$(OUT)/libtexgl-signals.so: $(call objects,linux,$(wildcard native/preload/*.c))
	$(LINK) -o $@ $^ -ldl

$(OUT)/opengl32.dll: $(call objects,windows,$(CORE) $(wildcard native/wgl/*.c)) $(OUT)/opengl32.def
	$(MINGW) -shared -static-libgcc -s -o $@ $^ -Wl,--out-implib,$(OUT)/libopengl32.a -lgdi32 -lntdll

$(OUT)/opengl32.def: native/wgl/exports.def $(GENERATED)/c/opengl32-gl.txt
	cat $^ >$@

$(OUT)/jvm-options.h: native/jvm/jvm-options.txt
	@mkdir -p $(@D)
	sed -n 's/^-.*/"&",/p' $< >$@

# libglvnd's headers need the system's GL/gl.h.
$(OUT)/linux/native/glx/%.o: OWN_HEADERS :=
$(OUT)/linux/native/egl/%.o: OWN_HEADERS :=

$(OUT)/linux/%.o: %.c | $(OUT)/jvm-options.h
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(SANITIZE) $(OWN_HEADERS) -D_GNU_SOURCE -fPIC -pthread -c -o $@ $<

$(OUT)/windows/%.o: %.c | $(OUT)/jvm-options.h
	@mkdir -p $(@D)
	$(MINGW) $(FLAGS) $(OWN_HEADERS) -D_WIN32_WINNT=0x0602 -c -o $@ $<

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
