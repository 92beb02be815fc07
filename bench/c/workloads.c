/*
 * The workloads on which texgl and llvmpipe are compared. It is plain OpenGL, and runs unchanged on both.
 *
 *   workloads           reads lines "NAME SECONDS FILE": runs that workload for about that long, writes its picture to
 *                       the file, and prints its rate in millions of units a second
 *   workloads FRAMES [NAME]
 *                       draws that many frames, trilinear by default, and prints the peak resident memory in KiB
 *   workloads trace SECONDS
 *                       draws trilinear frames for that long, and prints the monotonic clock at the end of each
 */
#include "workloads.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

uint32_t noise[PIXELS], frame[PIXELS];
GLuint texture_count;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

/* Also makes the frame the workload's size. */
static const Workload *find(const char *name) {
    const Workload *groups[] = {TEXTURING, EVERYDAY, SHADED, EFFECTS};
    for (size_t group = 0; group < sizeof groups / sizeof *groups; group++) {
        int width = group ? WIDTH : SIDE, height = group ? HEIGHT : SIDE;
        for (const Workload *workload = groups[group]; workload->name; workload++) {
            if (strcmp(name, workload->name) == 0 && make_current(width, height)) {
                glViewport(0, 0, width, height);
                return workload;
            }
        }
    }
    return NULL;
}

static void begin(const Workload *workload) {
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColor4f(0.9f, 0.8f, 0.7f, 0.9f);
    workload->prepare();
}

static void end(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    for (; texture_count > 0; texture_count--)
        glDeleteTextures(1, &texture_count);
    for (GLenum mode = GL_MODELVIEW; mode <= GL_TEXTURE; mode++) {
        glMatrixMode(mode);
        glLoadIdentity();
    }
    glUseProgram(0);
    glPopAttrib();
    glPopClientAttrib();
}

static double measure(const Workload *workload, double seconds) {
    workload->step();
    glFinish();
    double start = now();
    int steps = 0;
    do {
        workload->step();
        glFinish();
        steps++;
    } while (now() - start < seconds);
    return 1e-6 * steps * workload->units / (now() - start);
}

static int serve(const char *name, double seconds, const char *path) {
    const Workload *workload = find(name);
    if (!workload)
        return 0;
    begin(workload);
    double rate = measure(workload, seconds);
    memset(frame, 0, sizeof frame);
    glClear(GL_COLOR_BUFFER_BIT);
    workload->picture();
    finish_frame();
    end();
    FILE *file = fopen(path, "wb");
    return file && fwrite(frame, sizeof frame, 1, file) == 1 && fclose(file) == 0 && glGetError() == GL_NO_ERROR &&
           printf("%.3f\n", rate) > 0 && fflush(stdout) == 0;
}

static void print_peak_memory(void) {
    FILE *status = fopen("/proc/self/status", "r");
    for (char line[256]; status && fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0)
            printf("%ld\n", atol(line + 6));
}

static int trace(const Workload *workload, double seconds) {
    begin(workload);
    for (double end = now() + seconds; now() < end;) {
        workload->step();
        glFinish();
        printf("%.6f\n", now());
    }
    return glGetError() != GL_NO_ERROR;
}

int main(int count, char **arguments) {

    int traces = count > 2 && strcmp(arguments[1], "trace") == 0;
    const Workload *workload = find(count > 2 && !traces ? arguments[2] : "trilinear");
    if (!workload)
        return 1;
    uint32_t state = 1;
    for (int i = 0; i < PIXELS; i++) {
        state ^= state << 13;
        state ^= state >> 17;
        noise[i] = state ^= state << 5;
    }
    if (traces)
        return trace(workload, atof(arguments[2]));
    if (count > 1) {
        begin(workload);
        for (int frames = atoi(arguments[1]); frames > 0; frames--) {
            workload->step();
            glFinish();
        }
        print_peak_memory();
        return glGetError() != GL_NO_ERROR;
    }
    printf("%s\n", glGetString(GL_RENDERER));
    fflush(stdout);
    char name[64], path[4096];
    for (double seconds; scanf("%63s %lf %4095[^\n]", name, &seconds, path) == 3;)
        if (!serve(name, seconds, path))
            return 1;
    return 0;
}
