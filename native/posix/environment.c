/* The environment that the JVM starts in. It is a copy, as other threads may be reading the host's. */
#include "host.h"
#include "masks.h"

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TOOL_OPTIONS, JAVA_OPTIONS, SUSPEND_NUMBER, LOCALE, NAME_COUNT };

static const char *const NAMES[NAME_COUNT] = {"JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "_JAVA_SR_SIGNUM", "LC_ALL"};

static struct {
    char **hosts, **lent, **as_lent;
    size_t count;
    /* How many of the names differ in the copy, and the host's values for them. */
    int changed;
    const char *values[NAME_COUNT];
} loan;

/* In such a locale Java cannot name a file outside ASCII, even its own. */
static bool locale_is_ascii(void) {
    locale_t locale = newlocale(LC_ALL_MASK, "", NULL);
    bool ascii = !locale || strcmp(nl_langinfo_l(CODESET, locale), "ANSI_X3.4-1968") == 0;
    if (locale)
        freelocale(locale);
    return ascii;
}

static bool is_changed(const char *entry) {
    for (int i = 0; i < loan.changed; i++)
        if (strncmp(entry, NAMES[i], strlen(NAMES[i])) == 0 && entry[strlen(NAMES[i])] == '=')
            return true;
    return false;
}

void host_lend_environment(void) {
    static char suspend[32];
    size_t room = NAME_COUNT + 1;
    for (char **entry = environ; entry && *entry; entry++)
        room++;
    if (!(loan.lent = calloc(2 * room, sizeof *loan.lent)))
        return;
    loan.changed = locale_is_ascii() ? NAME_COUNT : LOCALE;
    for (int i = 0; i < loan.changed; i++)
        loan.values[i] = getenv(NAMES[i]);
    snprintf(suspend, sizeof suspend, "%s=%d", NAMES[SUSPEND_NUMBER], SUSPEND_SIGNAL);
    loan.lent[loan.count++] = suspend;
    if (loan.changed > LOCALE)
        loan.lent[loan.count++] = "LC_ALL=C.UTF-8";
    for (char **entry = environ; entry && *entry && loan.count + 1 < room; entry++)
        if (!is_changed(*entry))
            loan.lent[loan.count++] = *entry;
    loan.as_lent = memcpy(loan.lent + room, loan.lent, room * sizeof *loan.lent);
    loan.hosts = environ;
    environ = loan.lent;
}

/* The copy is never freed, as a thread may still be reading it. */
void host_restore_environment(void) {
    if (!loan.lent)
        return;
    if (environ == loan.lent && memcmp(loan.lent, loan.as_lent, loan.count * sizeof *loan.lent) == 0) {
        environ = loan.hosts;
        return;
    }
    /* Another thread has set a variable meanwhile, which must not be lost. */
    for (int i = 0; i < loan.changed; i++)
        if (loan.values[i])
            setenv(NAMES[i], loan.values[i], 1);
        else
            unsetenv(NAMES[i]);
}
