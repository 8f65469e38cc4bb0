#include "cli/keyboard.h"

#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <sys/select.h>
#include <unistd.h>
#include <wchar.h>

/* The bytes of one key come together. In Latin-1, × is the start of a UTF-8 character that never
 * ends, and Escape alone is the start of a mark. */
enum { REST_OF_KEY_MS = 100 };

static bool encoding_is(const char *name) {
    return strcmp(nl_langinfo(CODESET), name) == 0;
}

void keyboard_open(Keyboard *keyboard) {
    *keyboard = (Keyboard){0};
    if (setlocale(LC_CTYPE, "") && encoding_is("UTF-8"))
        return;
#ifdef __STDC_ISO_10646__ /* elsewhere only UTF-8 decodes to code points */
    keyboard->legacy = !encoding_is("ANSI_X3.4-1968") && !encoding_is("ASCII");
#endif
    if (!keyboard->legacy && !setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
}

static bool arrives_within(int milliseconds) {
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, milliseconds) > 0;
}

static Slice ahead(const Keyboard *keyboard) {
    return (Slice){keyboard->ahead, keyboard->count};
}

static void keep_only(Keyboard *keyboard, Slice rest) {
    memmove(keyboard->ahead, rest.bytes, rest.length);
    keyboard->count = rest.length;
}

static int read_byte(Keyboard *keyboard) {
    const ssize_t count = read(STDIN_FILENO, keyboard->ahead + keyboard->count, 1);
    keyboard->count += count > 0;
    return (int)count;
}

static int wait_for_byte(Keyboard *keyboard, const sigset_t *mask) {
    for (;;) {
        fd_set input;
        FD_ZERO(&input);
        FD_SET(STDIN_FILENO, &input);
        if (pselect(STDIN_FILENO + 1, &input, NULL, NULL, NULL, mask) < 0)
            return -1;
        const int count = read_byte(keyboard);
        if (count >= 0 || errno != EAGAIN)
            return count;
    }
}

static bool read_rest_of_key(Keyboard *keyboard) {
    return keyboard->count < sizeof keyboard->ahead && arrives_within(REST_OF_KEY_MS) &&
           read_byte(keyboard) > 0;
}

static bool take_mark(Keyboard *keyboard, const char *mark) {
    for (size_t i = 0; mark[i]; i++)
        if ((i == keyboard->count && !read_rest_of_key(keyboard)) || keyboard->ahead[i] != mark[i])
            return false;
    keep_only(keyboard, slice_after(ahead(keyboard), strlen(mark)));
    return true;
}

static bool is_unfinished(const Keyboard *keyboard) {
    const Slice bytes = ahead(keyboard);
    if (keyboard->legacy)
        return mbrlen(bytes.bytes, bytes.length, &(mbstate_t){0}) == (size_t)-2;
    return unicode_is_unfinished(bytes);
}

static CodePoint take_character(const Keyboard *keyboard, Slice *bytes) {
    if (!keyboard->legacy)
        return unicode_take(bytes);
    wchar_t c = 0;
    const size_t length = mbrtowc(&c, bytes->bytes, bytes->length, &(mbstate_t){0});
    if (length == 0 || length > bytes->length)
        return unicode_take(bytes);
    *bytes = slice_after(*bytes, length);
    return (CodePoint)c;
}

int keyboard_read(Keyboard *keyboard, const sigset_t *mask, CodePoint *c) {
    for (;;) {
        const int count = keyboard->count ? 1 : wait_for_byte(keyboard, mask);
        if (count <= 0)
            return count;
        if (take_mark(keyboard, "\033[200~"))
            keyboard->pasting = true;
        else if (take_mark(keyboard, "\033[201~"))
            keyboard->pasting = false;
        else
            break;
    }
    while (is_unfinished(keyboard) && read_rest_of_key(keyboard))
        continue;
    Slice rest = ahead(keyboard);
    *c = take_character(keyboard, &rest);
    keep_only(keyboard, rest);
    return 1;
}

char keyboard_peek(Keyboard *keyboard) {
    if (!keyboard->count && !(arrives_within(0) && read_byte(keyboard) > 0))
        return '\0';
    return keyboard->ahead[0];
}

void keyboard_discard(Keyboard *keyboard) {
    keyboard->count = 0;
    keyboard->pasting = false;
}

void keyboard_add_decoded(const Keyboard *keyboard, Text *text, Slice bytes) {
    while (bytes.length)
        unicode_add(text, take_character(keyboard, &bytes));
}
