/* Defaults for a program that was built with -fsanitize=address. Its own come first. */

/*
 * The sanitizer's library expects to be loaded before any other. This one replaces nothing that it needs. And up to GCC
 * 13, its leak check crashes on some addresses of a loaded library's thread-local storage, such as the JVM's.
 */
const char *__asan_default_options(void) {
    return "verify_asan_link_order=0:intercept_tls_get_addr=0";
}

/* The JVM lives until the process ends, and keeps addresses where the leak check cannot see them. */
const char *__lsan_default_suppressions(void) {
    return "leak:libjvm.so\nleak:libjava.so\nleak:libzip.so\n";
}

const char *__lsan_default_options(void) {
    return "print_suppressions=0";
}
