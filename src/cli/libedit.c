#include "cli/libedit.h"

#include <dlfcn.h>

#include "base/memory.h"
#include "base/unicode.h"

/* ISO C has no cast from dlsym's result to a function pointer, so the bytes are copied. */
static bool find(void *handle, const char *name, void *function) {
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

#define FIND(name) find(handle, #name, &library->name)

bool libedit_load(Libedit *library) {
    static const char *const names[] = {"libedit.so.2", "libedit.so.0", "libedit.so",
                                        "libedit.3.dylib"};
    void *handle = NULL;
    for (size_t i = 0; !handle && i < COUNT_OF(names); i++)
        handle = dlopen(names[i], RTLD_NOW | RTLD_GLOBAL);
    return handle && FIND(el_init) && FIND(el_end) && FIND(el_get) && FIND(el_wset) &&
           FIND(el_source) && FIND(el_resize) && FIND(el_wgets) && FIND(el_wline) &&
           FIND(el_winsertstr) && FIND(history_winit) && FIND(history_wend) && FIND(history_w);
}

void *libedit_client(EditLine *line) {
    int (*get)(EditLine *, int, ...);
    void *program = dlopen(NULL, RTLD_NOW), *client = NULL;
    find(program, "el_get", &get);
    dlclose(program);
    get(line, EL_CLIENTDATA, &client);
    return client;
}

static void bind_key(const Libedit *library, EditLine *line, const wchar_t *key,
                     const wchar_t *command) {
    library->el_wset(line, EL_BIND, key, command, NULL);
}

/* libedit gives up on an unknown key at its first strange byte, and takes the rest for text. So it
 * is told of every ESC [ NUMBER ; MODIFIERS, which leaves only a last byte that can be strange. */
static void disarm_function_keys(const Libedit *library, EditLine *line) {
    enum { LAST_NUMBER = 34, LAST_MODIFIERS = 16 };
    wchar_t key[16];
    for (int number = 1; number <= LAST_NUMBER; number++) {
        for (int modifiers = 1; modifiers <= LAST_MODIFIERS; modifiers++) {
            if (modifiers == 1)
                swprintf(key, COUNT_OF(key), L"\033[%d~", number);
            else
                swprintf(key, COUNT_OF(key), L"\033[%d;%d~", number, modifiers);
            bind_key(library, line, key, L"ed-unassigned");
        }
    }
}

void libedit_bind_keys(const Libedit *library, EditLine *line, const wchar_t *completer) {
    /* Arrays, since pointers would be relocated at every start-up. */
    static const struct {
        wchar_t command[20], keys[4][8];
    } bindings[] = {
        {L"em-inc-search-prev", {L"^R"}},
        {L"ed-delete-prev-word", {L"^W"}},
        {L"ed-delete-next-char", {L"\033[3~"}},
        {L"em-delete-next-word", {L"\033[3;5~"}},
        {L"ed-move-to-beg", {L"\033[1~", L"\033[7~"}},
        {L"ed-move-to-end", {L"\033[4~", L"\033[8~"}},
        {L"ed-prev-word", {L"\033[1;5D", L"\033[1;3D", L"\033[5D", L"\033Od"}},
        {L"em-next-word", {L"\033[1;5C", L"\033[1;3C", L"\033[5C", L"\033Oc"}},
    };
    library->el_wset(line, EL_EDITOR, L"emacs");
    disarm_function_keys(library, line);
    bind_key(library, line, L"^I", completer);
    for (size_t i = 0; i < COUNT_OF(bindings); i++)
        for (size_t k = 0; k < COUNT_OF(bindings[i].keys) && bindings[i].keys[k][0]; k++)
            bind_key(library, line, bindings[i].keys[k], bindings[i].command);
    library->el_source(line, NULL);

    /* Where the locale lacks one of these, libedit would take it for a key with Meta. */
    for (wchar_t c = 0x80; c <= 0xFF; c++)
        bind_key(library, line, (const wchar_t[]){c, 0}, L"ed-insert");
}

wchar_t *libedit_widen(Slice text) {
    wchar_t *wide = memory_zeroed(text.length + 1, sizeof *wide);
    for (wchar_t *next = wide; text.length;)
        *next++ = (wchar_t)unicode_take(&text);
    return wide;
}

void libedit_add_narrowed(Text *text, const wchar_t *start, const wchar_t *end) {
    while (start < end)
        unicode_add(text, (CodePoint)*start++);
}
