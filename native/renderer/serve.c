#include "serve.h"

#include "door.h"
#include "jvm.h"
#include "messages.h"
#include "turns.h"

#include <jni.h>

/* A call that its program has left holds a context, which another thread may be waiting for. */
enum { PATIENCE_MILLISECONDS = 1000, PATIENCE_FOR_RELEASE = 10 };

#define NATIVE(type, name, ...)                                                                                        \
    static type name(JNIEnv *env __attribute__((unused)), jobject self __attribute__((unused)), ##__VA_ARGS__)

static Notice *notice_at(jlong address) {
    return (Notice *)(intptr_t)address;
}

static Channel *channel_of(jlong notice) {
    return (Channel *)(intptr_t)notice_at(notice)->mapped;
}

NATIVE(jlong, accept_program) {
    return door_accept();
}

NATIVE(jboolean, receive, jlong connection, jlong notice) {
    return door_receive(connection, notice_at(notice));
}

NATIVE(jboolean, reply, jlong connection, jboolean is_accepted) {
    return door_reply(connection, is_accepted);
}

NATIVE(void, hang_up, jlong connection) {
    door_hang_up(connection);
}

NATIVE(void, release, jlong notice) {
    door_release(notice_at(notice));
}

NATIVE(jboolean, await_turn, jlong notice, jboolean or_release) {
    return turn_await(channel_of(notice), notice_at(notice)->bells, SIDE_RENDERER,
                      or_release ? SIDE_RELEASED : SIDE_RENDERER,
                      or_release ? PATIENCE_FOR_RELEASE : PATIENCE_MILLISECONDS);
}

NATIVE(void, pass_turn, jlong notice, jint side) {
    turn_pass(channel_of(notice), notice_at(notice)->bells, side);
}

static JNIEnv *env;
static jclass renderer;
static jmethodID run;

bool serve_prepare(void) {
    static const JNINativeMethod METHODS[] = {
        {"accept", "()J", accept_program}, {"receive", "(JJ)Z", receive}, {"reply", "(JZ)Z", reply},
        {"hangUp", "(J)V", hang_up},       {"release", "(J)V", release},  {"awaitTurn", "(JZ)Z", await_turn},
        {"passTurn", "(JI)V", pass_turn},
    };
    /* If it crashes, its programs say so, and no report is left behind. */
    if (jvm_start("-XX:+SuppressFatalErrorMessage") != JVM_STARTED)
        return false;
    env = jvm_attach() == ATTACH_FAILED ? NULL : jvm_environment();
    renderer = env ? (*env)->FindClass(env, "org/texgl/remote/Renderer") : NULL;
    if (renderer && (*env)->RegisterNatives(env, renderer, METHODS, sizeof METHODS / sizeof *METHODS) == JNI_OK)
        run = (*env)->GetStaticMethodID(env, renderer, "run", "(Z)V");
    if (!run)
        texgl_complain("the renderer and texgl.jar disagree; they must come from the same build");
    return run;
}

void serve_programs(bool is_shared) {
    (*env)->CallStaticVoidMethod(env, renderer, run, (jboolean)is_shared);
}
