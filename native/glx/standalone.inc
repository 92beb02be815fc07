/* The functions of GLX that standalone.c passes on as they are. */
FORWARD(const char *, glXGetClientString, (display, name), Display *display, int name)
FORWARD(const char *, glXQueryServerString, (display, screen, name), Display *display, int screen, int name)
FORWARD(const char *, glXQueryExtensionsString, (display, screen), Display *display, int screen)
FORWARD(GLXFBConfig *, glXGetFBConfigs, (display, screen, count), Display *display, int screen, int *count)
FORWARD(GLXFBConfig *, glXChooseFBConfig, (display, screen, list, count),
        Display *display, int screen, const int *list, int *count)
FORWARD(XVisualInfo *, glXChooseVisual, (display, screen, list), Display *display, int screen, int *list)
FORWARD(int, glXGetConfig, (display, visual, name, value), Display *display, XVisualInfo *visual, int name, int *value)
FORWARD(int, glXGetFBConfigAttrib, (display, config, name, value),
        Display *display, GLXFBConfig config, int name, int *value)
FORWARD(XVisualInfo *, glXGetVisualFromFBConfig, (display, config), Display *display, GLXFBConfig config)
FORWARD(GLXWindow, glXCreateWindow, (display, config, window, list),
        Display *display, GLXFBConfig config, Window window, const int *list)
FORWARD(void, glXDestroyWindow, (display, window), Display *display, GLXWindow window)
FORWARD(GLXPixmap, glXCreatePixmap, (display, config, pixmap, list),
        Display *display, GLXFBConfig config, Pixmap pixmap, const int *list)
FORWARD(void, glXDestroyPixmap, (display, pixmap), Display *display, GLXPixmap pixmap)
FORWARD(GLXPixmap, glXCreateGLXPixmap, (display, visual, pixmap), Display *display, XVisualInfo *visual, Pixmap pixmap)
FORWARD(void, glXDestroyGLXPixmap, (display, pixmap), Display *display, GLXPixmap pixmap)
FORWARD(GLXPbuffer, glXCreatePbuffer, (display, config, list), Display *display, GLXFBConfig config, const int *list)
FORWARD(void, glXDestroyPbuffer, (display, pbuffer), Display *display, GLXPbuffer pbuffer)
FORWARD(void, glXQueryDrawable, (display, id, name, value), Display *display, GLXDrawable id, int name, unsigned *value)
FORWARD(void, glXSelectEvent, (display, id, events), Display *display, GLXDrawable id, unsigned long events)
FORWARD(void, glXGetSelectedEvent, (display, id, events), Display *display, GLXDrawable id, unsigned long *events)
FORWARD(GLXContext, glXCreateContext, (display, visual, sharing, direct),
        Display *display, XVisualInfo *visual, GLXContext sharing, Bool direct)
FORWARD(GLXContext, glXCreateNewContext, (display, config, type, sharing, direct),
        Display *display, GLXFBConfig config, int type, GLXContext sharing, Bool direct)
FORWARD(GLXContext, glXCreateContextAttribsARB, (display, config, sharing, direct, list),
        Display *display, GLXFBConfig config, GLXContext sharing, Bool direct, const int *list)
FORWARD(void, glXDestroyContext, (display, context), Display *display, GLXContext context)
FORWARD(Bool, glXMakeCurrent, (display, id, context), Display *display, GLXDrawable id, GLXContext context)
FORWARD(Bool, glXMakeContextCurrent, (display, draw, read, context),
        Display *display, GLXDrawable draw, GLXDrawable read, GLXContext context)
FORWARD(void, glXCopyContext, (display, from, to, groups),
        Display *display, GLXContext from, GLXContext to, unsigned long groups)
FORWARD(Bool, glXIsDirect, (display, context), Display *display, GLXContext context)
FORWARD(int, glXQueryContext, (display, context, name, value),
        Display *display, GLXContext context, int name, int *value)
FORWARD(void, glXSwapBuffers, (display, id), Display *display, GLXDrawable id)
FORWARD(void, glXWaitGL, (), void)
FORWARD(void, glXWaitX, (), void)
FORWARD(void, glXSwapIntervalEXT, (display, id, interval), Display *display, GLXDrawable id, int interval)
FORWARD(int, glXSwapIntervalSGI, (interval), int interval)
FORWARD(int, glXSwapIntervalMESA, (interval), unsigned interval)
FORWARD(int, glXGetSwapIntervalMESA, (), void)
FORWARD(void, glXUseXFont, (font, first, count, list), Font font, int first, int count, int list)
