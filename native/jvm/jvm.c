#include "jvm.h"

#include "host.h"
#include "launch.h"
#include "messages.h"

#include <fenv.h>
#include <jni.h>

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#define ENTRANCE "org/texgl/bridge/JniEntry"
#define ENTRANCE_NAME "org.texgl.bridge.JniEntry"

enum { LOCAL_REFERENCES = 32 };

typedef jint (*ListVms)(JavaVM **, jsize, jsize *);

static JavaVM *vm;
static jclass entrance;
static jmethodID serve;
/* Java stores the upcall stub's address here when it has made one. */
static int64_t (*_Atomic stub)(int32_t, int64_t);

static JavaVM *running_vm(void) {
    ListVms list = (ListVms)host_jvm_function(NULL, "JNI_GetCreatedJavaVMs");
    JavaVM *found = NULL;
    jsize count = 0;
    return list && list(&found, 1, &count) == JNI_OK && count > 0 ? found : NULL;
}

bool jvm_exists(void) {
    return running_vm() != NULL;
}

/* These two return null once an exception is pending, so that a chain of calls needs one check. */
static jobject construct(JNIEnv *env, const char *class_name, const char *signature, jobject argument) {
    jclass type = argument ? (*env)->FindClass(env, class_name) : NULL;
    jmethodID constructor = type ? (*env)->GetMethodID(env, type, "<init>", signature) : NULL;
    return constructor ? (*env)->NewObject(env, type, constructor, argument) : NULL;
}

static jobject invoke(JNIEnv *env, jobject target, const char *name, const char *signature, jobject argument) {
    jmethodID method = target ? (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature) : NULL;
    return method ? (*env)->CallObjectMethod(env, target, method, argument) : NULL;
}

/* A JVM that was already running may not have the jar on its class path. */
static jclass load_entrance(JNIEnv *env, const char *jar) {
    jclass type = (*env)->FindClass(env, ENTRANCE);
    if (type)
        return type;
    (*env)->ExceptionClear(env);
    jstring name = (*env)->NewStringUTF(env, ENTRANCE_NAME);
    jobject file =
        construct(env, "java/io/File", "(Ljava/lang/String;)V", name ? (*env)->NewStringUTF(env, jar) : NULL);
    jobject url = invoke(env, invoke(env, file, "toURI", "()Ljava/net/URI;", NULL), "toURL", "()Ljava/net/URL;", NULL);
    jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
    jobject loader = construct(env, "java/net/URLClassLoader", "([Ljava/net/URL;)V", urls);
    return invoke(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", name);
}

/* Lets texgl load the vector module into a JVM that was started without it. If this fails, it draws in scalar code. */
static void allow_loading_modules(JNIEnv *env, jclass type) {
    jclass modules = (*env)->FindClass(env, "jdk/internal/module/Modules");
    jmethodID export = modules ? (*env)->GetStaticMethodID(env, modules, "addExports",
                                                           "(Ljava/lang/Module;Ljava/lang/String;Ljava/lang/Module;)V")
                               : NULL;
    jstring package = export ? (*env)->NewStringUTF(env, "jdk.internal.module") : NULL;
    if (package)
        (*env)->CallStaticVoidMethod(env, modules, export, (*env)->GetModule(env, modules), package,
                                     (*env)->GetModule(env, type));
    (*env)->ExceptionClear(env);
}

static jlong JNICALL heap_calloc(JNIEnv *env, jclass type, jlong bytes) {
    (void)env, (void)type;
    return (jlong)(intptr_t)calloc(1, (size_t)bytes);
}

static void JNICALL heap_trim(JNIEnv *env, jclass type) {
    (void)env, (void)type;
    host_trim_heap();
}

static void JNICALL heap_free(JNIEnv *env, jclass type, jlong address) {
    (void)env, (void)type;
    free((void *)(intptr_t)address);
}

/* Calling calloc through Java's own linker would take longer to set up than it saves. */
static void hand_over_jvm(JNIEnv *env) {
    static const JNINativeMethod METHODS[] = {
        {"calloc", "(J)J", heap_calloc}, {"free", "(J)V", heap_free}, {"trim", "()V", heap_trim}};
    jclass heap = (*env)->FindClass(env, "org/texgl/runtime/CHeap");
    jclass collector = heap && (*env)->RegisterNatives(env, heap, METHODS, sizeof METHODS / sizeof *METHODS) == JNI_OK
                           ? (*env)->FindClass(env, "org/texgl/runtime/Collector")
                           : NULL;
    jmethodID own = collector ? (*env)->GetStaticMethodID(env, collector, "ownJvm", "()V") : NULL;
    if (own)
        (*env)->CallStaticVoidMethod(env, collector, own);
    (*env)->ExceptionClear(env);
}

static void connect_to_java(const char *jar, bool is_joined) {
    JNIEnv *env;
    if ((*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_8) != JNI_OK ||
        (*env)->PushLocalFrame(env, LOCAL_REFERENCES) != 0)
        return;
    jclass type = load_entrance(env, jar);
    if (type && is_joined)
        allow_loading_modules(env, type);
    else if (type)
        hand_over_jvm(env);
    jmethodID open = type ? (*env)->GetStaticMethodID(env, type, "open", "(J)V") : NULL;
    if (open)
        (*env)->CallStaticVoidMethod(env, type, open, (jlong)(intptr_t)&stub);
    if (open && !(*env)->ExceptionCheck(env) && (entrance = (*env)->NewGlobalRef(env, type)))
        serve = (*env)->GetStaticMethodID(env, type, "serve", "(IJ)J");
    (*env)->ExceptionClear(env);
    (*env)->PopLocalFrame(env, NULL);
}

Start jvm_start(const char *option) {
    char directory[PATH_ROOM] = "", jar[PATH_ROOM + 16];
    struct stat file;
    bool found = host_own_directory(directory);
    snprintf(jar, sizeof jar, "%s/texgl.jar", directory);
    if (!found || stat(jar, &file) != 0) {
        texgl_complain("%s is missing; keep texgl.jar beside the library", jar);
        return JVM_FAILED;
    }
    fesetenv(FE_DFL_ENV);
    vm = running_vm();
    bool is_joined = vm != NULL;
    if (!vm && !(vm = launch_jvm(jar, option)))
        return JVM_FAILED;
    if (jvm_attach() != ATTACH_FAILED) {
        connect_to_java(jar, is_joined);
        jvm_detach();
    }
    if (!serve && !is_joined)
        texgl_complain("the JVM cannot load %s; it takes an intact jar", jar);
    return serve ? JVM_STARTED : is_joined ? JVM_UNFIT : JVM_FAILED;
}

/* The JVM's own arithmetic would trap or round wrongly in the host's floating-point mode, which this returns. */
static fenv_t leave_host_mode(void) {
    fenv_t host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    return host;
}

void *jvm_environment(void) {
    void *env;
    return (*vm)->GetEnv(vm, &env, JNI_VERSION_1_8) == JNI_OK ? env : NULL;
}

Attachment jvm_attach(void) {
    void *env;
    if (jvm_environment())
        return ATTACH_NOT_NEEDED;
    fenv_t host = leave_host_mode();
    jint result = (*vm)->AttachCurrentThreadAsDaemon(vm, &env, NULL);
    fesetenv(&host);
    return result == JNI_OK ? ATTACH_DONE : ATTACH_FAILED;
}

void jvm_detach(void) {
    fenv_t host = leave_host_mode();
    (*vm)->DetachCurrentThread(vm);
    fesetenv(&host);
}

static int64_t cross(int32_t request, void *argument) {
    if (stub)
        return stub(request, (intptr_t)argument);
    JNIEnv *env = jvm_environment();
    if (!env)
        return 0;
    jlong result = (*env)->CallStaticLongMethod(env, entrance, serve, request, (jlong)(intptr_t)argument);
    (*env)->ExceptionClear(env);
    return result;
}

#ifdef __x86_64__
enum { DEFAULT_MXCSR = 0x1F80, MXCSR_FLAGS = 0x3F, DEFAULT_X87 = 0x37F };

/* The registers are only written when they differ, as that costs more than the upcall. */
int64_t jvm_call(int32_t request, void *argument) {
    uint32_t mxcsr = __builtin_ia32_stmxcsr();
    uint16_t x87, default_x87 = DEFAULT_X87;
    __asm__ volatile("fnstcw %0" : "=m"(x87));
    if ((mxcsr & ~MXCSR_FLAGS) != DEFAULT_MXCSR)
        __builtin_ia32_ldmxcsr(DEFAULT_MXCSR);
    if (x87 != DEFAULT_X87)
        __asm__ volatile("fldcw %0" : : "m"(default_x87));
    int64_t result = cross(request, argument);
    if (x87 != DEFAULT_X87)
        __asm__ volatile("fnclex; fldcw %0" : : "m"(x87));
    if (__builtin_ia32_stmxcsr() != mxcsr)
        __builtin_ia32_ldmxcsr(mxcsr);
    return result;
}
#else
int64_t jvm_call(int32_t request, void *argument) {
    fenv_t host = leave_host_mode();
    int64_t result = cross(request, argument);
    fesetenv(&host);
    return result;
}
#endif
