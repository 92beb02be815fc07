/* Many programs on one renderer. Run each case under texgl run --shared. A hang fails by the time limit. */
#include "support/renderer.h"

#include "bridge.h"
#include "connection.h"
#include "sockets.h"

#include <fcntl.h>

enum { PROGRAMS = 16, MIB = 1 << 20, NOBODY = 65534 };

static uint32_t expected;
static pid_t renderer;
static _Atomic int *ready;

/* This program then stands by, to see that no other disturbs it. */
static void begin(void) {
    open_screen(NULL);
    expected = floor_checksum();
    renderer = find_renderer();
    ready = shared_with_children(sizeof *ready);
    CHECK(renderer);
}

static int renderer_files(void) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/fd", renderer);
    DIR *files = opendir(path);
    int count = 0;
    while (readdir(files))
        count++;
    closedir(files);
    return count;
}

static void draw_a_few_frames(void) {
    open_screen(NULL);
    for (int i = 0; i < 10; i++)
        CHECK_EQUAL(floor_checksum(), expected);
}

static void check_undisturbed(void) {
    CHECK_EQUAL(floor_checksum(), expected);
    CHECK_EQUAL(find_renderer(), renderer);
    CHECK_EQUAL(in_child(draw_a_few_frames), 0);
}

static GLenum allocate(GLuint name, int side) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    return glGetError();
}

/* Texels that were never given take no memory. */
static void hoard(void) {
    open_screen(NULL);
    CHECK_EQUAL(allocate(50, 4096), GL_NO_ERROR);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4096, 4096, GL_RGBA, GL_UNSIGNED_BYTE, calloc(64, MIB));
}

static void have_other_settings(void) {
    setenv("TEXGL_PROFILE", "strict", 1);
    setenv("TEXGL_MEMORY_MB", "8", 1);
    setenv("TEXGL_DEBUG", "1", 1);
    setenv("TEXGL_THREADS", "none", 1);
    setenv("TEXGL_DUMP", "dump", 1);
    capture_errors();
    open_screen(NULL);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "1.1", 3) == 0);
    CHECK_EQUAL(allocate(1, 1024), GL_NO_ERROR);
    CHECK_EQUAL(allocate(2, 1024), GL_OUT_OF_MEMORY);
    glFinish();
    CHECK_EQUAL(times_printed("GL_OUT_OF_MEMORY in glTexImage2D"), 1);
    CHECK_EQUAL(times_printed("ignoring TEXGL_THREADS=none"), 1);
    CHECK_EQUAL(find_renderer(), renderer);
    CHECK_EQUAL(system("test -s dump/index.html && rm -r dump"), 0);
}

static void each_has_its_own_settings_and_budget(void) {
    begin();
    CHECK_EQUAL(allocate(50, 2048), GL_NO_ERROR);
    CHECK_EQUAL(in_child(have_other_settings), 0);
    CHECK_EQUAL(allocate(51, 2048), GL_NO_ERROR);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "3.3", 3) == 0);
}

static void leave_secrets(void) {
    open_screen(NULL);
    CHECK(!glIsTexture(50));
    static uint32_t texels[256 * 256];
    CHECK_EQUAL(allocate(50, 256), GL_NO_ERROR);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    for (int i = 0; i < COUNT(texels); i++)
        CHECK_EQUAL(texels[i], 0);
    memset(texels, 0x5E, sizeof texels);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 256, 256, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static void none_sees_the_objects_or_old_memory_of_another(void) {
    begin();
    CHECK_EQUAL(allocate(50, 4), GL_NO_ERROR);
    for (int i = 0; i < 4; i++)
        CHECK_EQUAL(in_child(leave_secrets), 0);
}

/* Calls a list that would take for ever: each of its 60 levels calls the next one twice. */
static void hoard_and_never_return(void) {
    hoard();
    for (GLuint list = 1; list < 60; list++) {
        glNewList(list, GL_COMPILE);
        glCallList(list + 1);
        glCallList(list + 1);
        glEndList();
    }
    ++*ready;
    glCallList(1);
    glFinish();
}

static void hoard_and_draw(void) {
    hoard();
    glBindTexture(GL_TEXTURE_2D, 0);
    for (++*ready;;)
        floor_checksum();
}

static void sixteen_at_once_while_some_stall_or_are_killed(void) {
    begin();
    int files = renderer_files();
    pid_t programs[PROGRAMS];
    for (int i = 0; i < PROGRAMS; i++)
        programs[i] = start_child(i == 0             ? hoard_and_never_return
                                  : i < PROGRAMS / 2 ? hoard_and_draw
                                                     : draw_a_few_frames);
    AWAIT(*ready == PROGRAMS / 2);
    long hoarded = status_of(renderer, "RssAnon:");
    for (int i = 0; i < PROGRAMS / 2; i++)
        kill(programs[i], i % 2 ? SIGSTOP : SIGKILL);
    check_undisturbed();
    for (int i = PROGRAMS - 1; i >= 0; i--) {
        if (i < PROGRAMS / 2)
            kill(programs[i], SIGKILL);
        CHECK_EQUAL(await_child(programs[i]), i < PROGRAMS / 2 ? -SIGKILL : 0);
    }
    /* It opens a file in /proc now and then, which may have been counted. */
    AWAIT(renderer_files() <= files);
    AWAIT(status_of(renderer, "RssAnon:") < hoarded - 6 * (64 * MIB >> 10));
    check_undisturbed();
}

/* Each fragment turns until the limit stops it, so the frame would take minutes. */
static void draw_with_an_endless_shader(void) {
    capture_errors();
    hoard();
    glBindTexture(GL_TEXTURE_2D, 0);
    const char *source = "uniform float never; void main() { float x = gl_FragCoord.x; while (x != never) x = sin(x) + "
                         "2.0; gl_FragColor = vec4(x); }";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    for (++*ready;;)
        floor_checksum();
}

static void an_endless_shader_holds_up_no_other_and_ends_with_its_program(void) {
    begin();
    pid_t program = start_child(draw_with_an_endless_shader);
    AWAIT(*ready);
    long hoarded = status_of(renderer, "RssAnon:");
    check_undisturbed();
    kill(program, SIGKILL);
    AWAIT(status_of(renderer, "RssAnon:") < hoarded - (32 * MIB >> 10));
}

static void hoard_names(void) {
    capture_errors();
    open_screen(NULL);
    while (glGenLists(1 << 20) || glGenLists(1 << 14) || glGenLists(1 << 7) || glGenLists(1))
        continue;
    ++*ready;
    pause();
}

/* tests/c/run.sh also gives the renderer a small heap for this. */
static void one_that_fills_its_share_of_the_heap_harms_no_other(void) {
    if (!getenv("TEXGL_JAVA_OPTIONS"))
        exit(SKIPPED);
    ready = shared_with_children(sizeof *ready);
    pid_t hoarder = start_child(hoard_names);
    AWAIT(*ready);
    begin();
    check_undisturbed();
    kill(hoarder, SIGKILL);
}

static int connect_by_hand(void) {
    struct sockaddr_un address;
    int connection = socket(AF_UNIX, SOCKET_TYPE, 0);
    socklen_t length = name_socket(&address, getenv(SHARED_RENDERER));
    CHECK_EQUAL(connect(connection, (struct sockaddr *)&address, length), 0);
    return connection;
}

/* Returns the answer, or -1 for a hang-up. */
static int notify(int connection, Notice *notice, size_t length, int file) {
    FileRoom room = {.header = {.cmsg_len = CMSG_LEN(sizeof file), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS}};
    memcpy(CMSG_DATA(&room.header), &file, sizeof file);
    struct msghdr message = {.msg_iov = &(struct iovec){notice, length},
                             .msg_iovlen = 1,
                             .msg_control = &room,
                             .msg_controllen = file < 0 ? 0 : sizeof room};
    char answer;
    return sendmsg(connection, &message, MSG_NOSIGNAL) >= 0 && recv(connection, &answer, 1, 0) == 1 ? answer : -1;
}

static int memory_file(size_t bytes, bool is_sealed) {
    int file = memfd_create("garbage", MFD_ALLOW_SEALING);
    CHECK(ftruncate(file, bytes) == 0 && (!is_sealed || fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK) == 0));
    return file;
}

static const Notice PROPER = {.mark = BUILD_MARK, .news = NEWS_CHANNEL, .address_bytes = 8, .bytes = sizeof(Channel)};

static void send_random_notices(void) {
    for (int round = 0; round < 300; round++) {
        int connection = connect_by_hand(), answer = 0;
        for (int i = 0; i < 8 && answer >= 0; i++) {
            Notice notice = PROPER;
            notice.news = random() % 3;
            notice.address = random() % 4;
            for (int changes = random() % 3; changes > 0; changes--)
                ((char *)&notice)[random() % sizeof notice] = (char)random();
            int file =
                random() % 8 ? memory_file(random() % 4 ? sizeof(Channel) : (size_t)random() % 9999, random() % 4) : -1;
            if (file >= 0 && random() % 2)
                CHECK(pwrite(file, &(long){random()}, 8, random() % 2 ? 0 : offsetof(Channel, outbox)) == 8);
            answer = notify(connection, &notice, random() % 16 ? sizeof notice : random() % sizeof notice + 1, file);
            if (file >= 0 && ftruncate(file, 0) == 0)
                CHECK(answer < 1 || notice.news == NEWS_RECALL);
            close(file);
        }
        close(connection);
    }
}

static void *scribble(void *given) {
    Channel *channel = given;
    for (;; usleep(random() % 100)) {
        int32_t value = random() % 2 ? (int32_t)random() % 600 : (int32_t)(random() << 1);
        if (random() % 8)
            channel->mailbox.words[random() % (random() % 2 ? 16 : 200)] = value;
        else
            ((int32_t *)channel)[random() % (offsetof(Channel, mailbox.words) / 4)] = value;
    }
    return NULL;
}

/* It may well crash or stall itself. */
static void draw_through_a_corrupted_channel(void) {
    setenv("TEXGL_MEMORY_MB", "64", 1);
    capture_errors();
    open_screen(NULL);
    spawn(scribble, shared_mapping(getpid(), 0).start, 0);
    ualarm(100000, 0);
    for (;;)
        floor_checksum();
}

static void garbage_disturbs_no_other(void) {
    begin();
    int files = renderer_files();
    CHECK_EQUAL(in_child(send_random_notices), 0);
    for (int seed = 0; seed < 20; seed++) {
        srandom(seed);
        in_child(draw_through_a_corrupted_channel);
    }
    AWAIT(renderer_files() <= files);
    check_undisturbed();
}

static int offer_a_channel(void) {
    Notice notice = PROPER;
    return notify(connect_by_hand(), &notice, sizeof notice, memory_file(sizeof(Channel), true));
}

static void be_turned_away(void) {
    CHECK_EQUAL(setuid(NOBODY), 0);
    CHECK_EQUAL(offer_a_channel(), -1);
}

static void another_user_is_turned_away(void) {
    if (getuid() != 0)
        exit(SKIPPED);
    CHECK_EQUAL(offer_a_channel(), 1);
    CHECK_EQUAL(in_child(be_turned_away), 0);
}

MAIN(CASE(each_has_its_own_settings_and_budget), CASE(none_sees_the_objects_or_old_memory_of_another),
     CASE(sixteen_at_once_while_some_stall_or_are_killed), CASE(garbage_disturbs_no_other),
     CASE(an_endless_shader_holds_up_no_other_and_ends_with_its_program), CASE(another_user_is_turned_away),
     CASE(one_that_fills_its_share_of_the_heap_harms_no_other))
