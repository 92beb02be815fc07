/* opengl32.dll, from a program that is built against mingw's own headers and import library. */
#include <windows.h>

#include "../c/support/check.h"
#include "../c/support/pointers.h"

#include <fenv.h>
#include <xmmintrin.h>

enum { SIDE = 192 };

static HDC with_format(HDC device, DWORD flags) {
    PIXELFORMATDESCRIPTOR format = {.nSize = sizeof format,
                                    .nVersion = 1,
                                    .dwFlags = PFD_SUPPORT_OPENGL | flags,
                                    .cColorBits = 32,
                                    .cAlphaBits = 8,
                                    .cDepthBits = 24};
    int number = ChoosePixelFormat(device, &format);
    CHECK(number && SetPixelFormat(device, number, &format) && GetPixelFormat(device) == number);
    CHECK(DescribePixelFormat(device, number, sizeof format, &format) && (format.dwFlags & flags) == flags &&
          format.cDepthBits == 24);
    return device;
}

static HDC open_window(DWORD flags) {
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
    HWND window = CreateWindowA("test", "test", WS_POPUP | WS_VISIBLE, 0, 0, SIDE, SIDE, NULL, NULL, NULL, NULL);
    CHECK(window);
    return with_format(GetDC(window), PFD_DRAW_TO_WINDOW | flags);
}

/* The first line of standard error, which the case has sent to a file, holds the words, and is the last. */
static void check_one_line(const char *words) {
    char line[512];
    rewind(stderr);
    CHECK(fgets(line, sizeof line, stderr));
    CHECK(strncmp(line, "texgl: ", strlen("texgl: ")) == 0 && strstr(line, words) && strchr(line, '\n'));
    CHECK(!fgets(line, sizeof line, stderr));
    fclose(stderr);
    CHECK_EQUAL(remove("errors"), 0);
}

static HDC start(HDC device) {
    CHECK(wglMakeCurrent(device, wglCreateContext(device)) && wglGetCurrentDC() == device);
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "texgl", 5) == 0);
    CHECK(strstr((const char *)glGetString(GL_EXTENSIONS), " WGL_EXT_swap_control") || getenv("TEXGL_PROFILE"));
    return device;
}

static void check_floor(void) {
    draw_floor();
    CHECK_EQUAL(checksum(SIDE), strtoul(getenv("LINUX_CHECKSUM"), NULL, 16));
}

static void a_window_shows_the_same_bytes_as_linux(void) {
    HDC device = start(open_window(PFD_DOUBLEBUFFER));
    check_floor();
    CHECK(SwapBuffers(device));
    for (int y = 0; y < SIDE; y += 7)
        CHECK_EQUAL(GetPixel(device, y / 2, SIDE - 1 - y), pixel_at(y / 2, y) & 0xFFFFFF);
}

static void the_front_buffer_follows_the_window(void) {
    HDC device = start(open_window(0));
    MoveWindow(WindowFromDC(device), 0, 0, 300, 250, FALSE);
    glViewport(0, 0, 300, 250);
    clear_to(GREEN);
    glFlush();
    CHECK_EQUAL(GetPixel(device, 299, 249), RGB(0, 255, 0));
}

static void four_samples_soften_an_edge(void) {
    enum {
        DRAW_TO_WINDOW = 0x2001,
        SWAP_METHOD = 0x2007,
        DOUBLE_BUFFER = 0x2011,
        SWAP_EXCHANGE = 0x2028,
        SAMPLES = 0x2042
    };
    typedef BOOL(WINAPI * Choose)(HDC, const int *, const FLOAT *, UINT, int *, UINT *);
    start(open_window(0));
    Choose choose = (Choose)(void *)wglGetProcAddress("wglChoosePixelFormatARB");
    HDC device = GetDC(CreateWindowA("test", "test", WS_POPUP | WS_VISIBLE, 0, 0, SIDE, SIDE, NULL, NULL, NULL, NULL));
    int number;
    UINT count;
    CHECK(choose(device, (int[]){SAMPLES, 8, 0}, NULL, 1, &number, &count) && count == 0);
    CHECK(choose(device, (int[]){DOUBLE_BUFFER, 1, SWAP_METHOD, SWAP_EXCHANGE, 0}, NULL, 1, &number, &count) &&
          count == 1);
    CHECK(choose(device, (int[]){DRAW_TO_WINDOW, 1, SAMPLES, 4, 0}, NULL, 1, &number, &count) && count == 1);
    CHECK(SetPixelFormat(device, number, NULL));
    start(device);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(-1, -1, 1.0f / SIDE, 1);
    CHECK_EQUAL(pixel_at(SIDE / 2, 1) & 0xFF, 128);
}

static void a_bitmap_can_be_drawn_in(void) {
    HDC device = CreateCompatibleDC(NULL);
    BITMAPINFO layout = {
        .bmiHeader = {.biSize = sizeof layout.bmiHeader, .biWidth = 4, .biHeight = 4, .biPlanes = 1, .biBitCount = 32}};
    uint32_t *bits;
    SelectObject(device, CreateDIBSection(device, &layout, DIB_RGB_COLORS, (void **)&bits, NULL, 0));
    start(with_format(device, PFD_DRAW_TO_BITMAP));
    clear_to(RED);
    glFinish();
    CHECK_EQUAL(bits[15] & 0xFFFFFF, 0xFF0000);
}

static DWORD WINAPI draw_elsewhere(void *context) {
    CHECK(wglMakeCurrent(open_window(0), context));
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK_EQUAL(textured_color(), BLUE);
    return wglMakeCurrent(NULL, NULL);
}

static void contexts_share_across_threads(void) {
    HDC device = start(open_window(0));
    HGLRC first = wglGetCurrentContext(), second = wglCreateContext(device);
    plain_texture(1, BLUE);
    CHECK(wglShareLists(first, second));
    CHECK_EQUAL(WaitForSingleObject(CreateThread(NULL, 0, draw_elsewhere, second, 0, NULL), INFINITE), WAIT_OBJECT_0);
    CHECK(wglDeleteContext(second) && !wglDeleteContext(second) && wglDeleteContext(first) && !wglGetCurrentContext());
}

static void later_calls_are_found_and_layers_are_not(void) {
    HDC device = start(open_window(0));
    ((void(APIENTRY *)(GLenum))(void *)wglGetProcAddress("glActiveTextureARB"))(0x84C2);
    CHECK_EQUAL(integer(0x84E0), 0x84C2);
    CHECK(wglGetProcAddress("wglSwapIntervalEXT") && !wglGetProcAddress("glDispatchCompute"));
    LAYERPLANEDESCRIPTOR layer;
    CHECK(freopen("NUL", "w", stderr));
    CHECK(!wglDescribeLayerPlane(device, 1, 1, sizeof layer, &layer) && !wglCreateLayerContext(device, 1));
}

static void a_core_context_comes_and_a_later_one_does_not(void) {
    enum { MAJOR = 0x2091, MINOR, PROFILE_MASK = 0x9126, CORE = 1 };
    typedef HGLRC(WINAPI * Create)(HDC, HGLRC, const int *);
    HDC device = start(open_window(0));
    Create create = (Create)(void *)wglGetProcAddress("wglCreateContextAttribsARB");
    CHECK(!create(device, NULL, (int[]){MAJOR, 4, 0}));
    CHECK(wglMakeCurrent(device, create(device, NULL, (int[]){MAJOR, 3, MINOR, 3, PROFILE_MASK, CORE, 0})));
    CHECK_EQUAL(integer(PROFILE_MASK), CORE);
}

static HDC start_with_font(void) {
    HDC device = start(open_window(0));
    SelectObject(device,
                 CreateFontA(-64, 0, 0, 0, FW_BOLD, 0, 0, 0, 0, 0, 0, NONANTIALIASED_QUALITY, 0, "DejaVu Sans"));
    clear_to(RED);
    return device;
}

/* Counts the white runs along the middle of a row or a column; an O has two each way. */
static int strokes(int x, int y, int step_x, int step_y) {
    int count = 0;
    for (int i = 1; i < SIDE; i++)
        count += pixel_at(x + i * step_x, y + i * step_y) == WHITE &&
                 pixel_at(x + (i - 1) * step_x, y + (i - 1) * step_y) != WHITE;
    return count;
}

static void bitmap_fonts_draw(void) {
    CHECK(wglUseFontBitmapsA(start_with_font(), 'O', 1, 100));
    glRasterPos2f(0, 0);
    glCallList(100);
    CHECK(strokes(0, SIDE / 2 + 23, 1, 0) == 2 && strokes(SIDE / 2 + 27, 0, 0, 1) == 2);
    CHECK(integer(GL_CURRENT_RASTER_POSITION) > SIDE / 2 + 40);
}

static void outline_fonts_draw(void) {
    GLYPHMETRICSFLOAT metrics;
    CHECK(wglUseFontOutlinesW(start_with_font(), 'O', 1, 100, 0, 0.1f, WGL_FONT_POLYGONS, &metrics));
    glCallList(100);
    CHECK(strokes(0, SIDE / 2 + 35, 1, 0) == 2 && strokes(SIDE / 2 + 41, 0, 0, 1) == 2);
    CHECK(metrics.gmfCellIncX > 0.7f && metrics.gmfCellIncX < 1);
    /* As lines, each side of the O is two strokes. */
    CHECK(wglUseFontOutlinesW(wglGetCurrentDC(), 'O', 1, 100, 0, 0, WGL_FONT_LINES, &metrics));
    clear_to(RED);
    glLoadIdentity();
    glCallList(100);
    CHECK(strokes(0, SIDE / 2 + 35, 1, 0) == 4 && strokes(SIDE / 2 + 41, 0, 0, 1) == 4);
}

static void floating_point_modes_stay_and_change_nothing(void) {
    enum { INVALID_AND_ZERO_DIVIDE_MASKS = 0x280, FLUSH_TO_ZERO = 0x8000, FLAGS = 0x3F };
    HDC device = open_window(0);
    fesetround(FE_UPWARD);
    unsigned mode = (_mm_getcsr() & ~INVALID_AND_ZERO_DIVIDE_MASKS & ~FLAGS) | FLUSH_TO_ZERO;
    _mm_setcsr(mode);
    start(device);
    check_floor();
    CHECK_EQUAL(_mm_getcsr() & ~FLAGS, mode);
    CHECK_EQUAL(fegetround(), FE_UPWARD);
}

static void the_loader_lock_refuses_the_first_context(void) {
    HDC device = open_window(0);
    CHECK(freopen("NUL", "w", stderr));
    HGLRC *early = (HGLRC *)(void *)GetProcAddress(LoadLibraryA("early.dll"), "context_from_dllmain");
    CHECK(early && !*early);
    CHECK_EQUAL((intptr_t)GetModuleHandleA("jvm.dll"), 0);
    start(device);
}

/* A relative path would let the current directory supply jvm.dll. */
static void without_java_there_is_one_message(void) {
    _putenv("TEXGL_JAVA_HOME=.");
    CHECK_EQUAL(system("mkdir bin\\server && echo x >bin\\server\\jvm.dll && echo JAVA_VERSION=\"25\" >release"), 0);
    CHECK(freopen("errors", "w+", stderr));
    HDC device = open_window(0);
    CHECK(!wglCreateContext(device) && !wglCreateContext(device));
    check_one_line("found no Java");
    CHECK_EQUAL(system("rmdir /s /q bin && del release"), 0);
}

static void what_gdi_drew_stays(void) {
    HDC bitmap = CreateCompatibleDC(NULL);
    BITMAPINFO layout = {
        .bmiHeader = {.biSize = sizeof layout.bmiHeader, .biWidth = 8, .biHeight = 8, .biPlanes = 1, .biBitCount = 24}};
    SelectObject(bitmap, CreateDIBSection(bitmap, &layout, DIB_RGB_COLORS, &(void *){0}, NULL, 0));
    HDC devices[] = {open_window(PFD_SUPPORT_GDI), with_format(bitmap, PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI)};
    for (int i = 0; i < COUNT(devices); i++) {
        start(devices[i]);
        clear_to(RED);
        glFinish();
        SetPixel(devices[i], 1, 1, RGB(0, 255, 0));
        glRectf(0, -1, 1, 0);
        glFinish();
        CHECK(GetPixel(devices[i], 1, 1) == RGB(0, 255, 0) && GetPixel(devices[i], 2, 1) == RGB(255, 0, 0));
    }
    glRectf(0, -1, 1, 0);
    SetPixel(bitmap, 2, 1, RGB(0, 0, 255));
    glFinish();
    CHECK(GetPixel(bitmap, 2, 1) == RGB(0, 0, 255) && GetPixel(bitmap, 7, 7) == RGB(255, 255, 255));
}

static void a_frame_that_clears_first_follows_the_window(void) {
    HDC device = start(open_window(PFD_DOUBLEBUFFER));
    SwapBuffers(device);
    MoveWindow(WindowFromDC(device), 0, 0, 300, 250, FALSE);
    clear_to(GREEN);
    glViewport(0, 0, 300, 250);
    SwapBuffers(device);
    CHECK_EQUAL(GetPixel(device, 299, 249), RGB(0, 255, 0));
}

static DWORD WINAPI end_while_current(void *context) {
    CHECK(wglMakeCurrent(open_window(0), context));
    glPointSize(3);
    return 0;
}

static void a_context_outlives_its_thread(void) {
    HDC device = open_window(0);
    HGLRC context = wglCreateContext(device);
    WaitForSingleObject(CreateThread(NULL, 0, end_while_current, context, 0, NULL), INFINITE);
    CHECK(wglMakeCurrent(device, context) && integer(GL_POINT_SIZE) == 3 && wglDeleteContext(context));
}

static void options_for_other_java_programs_are_hidden(void) {
    char value[32];
    SetEnvironmentVariableA("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
    start(open_window(0));
    CHECK(GetEnvironmentVariableA("JAVA_TOOL_OPTIONS", value, sizeof value) && strcmp(value, "-XX:+UseG1GC") == 0);
}

static void *find_function(const char *name) {
    return wglGetProcAddress(name);
}

static char *guarded_page(void) {
    return VirtualAlloc((char *)VirtualAlloc(NULL, 3 * PAGE, MEM_RESERVE, PAGE_NOACCESS) + PAGE, PAGE, MEM_COMMIT,
                        PAGE_READWRITE);
}

static void every_kind_of_pointer_crosses(void) {
    start(open_window(PFD_DOUBLEBUFFER));
    pointers_cross();
}

static void the_vector_path_gives_the_same_bytes(void) {
    _putenv("TEXGL_SAMPLER=vector");
    start(open_window(PFD_DOUBLEBUFFER));
    check_floor();
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "vector sampler"));
}

MAIN(CASE(every_kind_of_pointer_crosses), CASE(the_vector_path_gives_the_same_bytes),
     CASE(a_window_shows_the_same_bytes_as_linux), CASE(the_front_buffer_follows_the_window),
     CASE(a_bitmap_can_be_drawn_in), CASE(contexts_share_across_threads),
     CASE(later_calls_are_found_and_layers_are_not), CASE(a_core_context_comes_and_a_later_one_does_not),
     CASE(bitmap_fonts_draw), CASE(outline_fonts_draw), CASE(floating_point_modes_stay_and_change_nothing),
     CASE(the_loader_lock_refuses_the_first_context), CASE(without_java_there_is_one_message),
     CASE(what_gdi_drew_stays), CASE(a_frame_that_clears_first_follows_the_window), CASE(a_context_outlives_its_thread),
     CASE(options_for_other_java_programs_are_hidden), CASE(four_samples_soften_an_edge))
