#include "cli/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <sys/ioctl.h>

static bool terminal_is(const char *name) {
    const char *terminal = getenv("TERM");
    return terminal && strcmp(terminal, name) == 0;
}

bool terminal_has_colour(const Output *output) {
    const char *refused = getenv("NO_COLOR");
    return output->terminal && !(refused && *refused) && !terminal_is("dumb");
}

/* The fonts of the Linux console have no braille. */
static bool has_unicode(void) {
    const locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (!locale)
        return false;
    const bool utf8 = strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
    freelocale(locale);
    return utf8 && !terminal_is("dumb") && !terminal_is("linux");
}

Screen terminal_screen(const Output *output) {
    Screen screen = SCREEN_PLAIN;
    if (!output->terminal)
        return screen;
    screen.unicode = has_unicode();
    screen.colour = screen.unicode && terminal_has_colour(output);
    struct winsize size;
    if (ioctl(output->descriptor, TIOCGWINSZ, &size) != 0 || !size.ws_col || !size.ws_row)
        return screen;
    if (screen.unicode || size.ws_col < screen.columns)
        screen.columns = size.ws_col;
    if (screen.unicode || size.ws_row < screen.rows)
        screen.rows = size.ws_row;
    return screen;
}
