#include "cli/editor.h"

#ifdef HAVE_LIBEDIT

#include <dlfcn.h>
#include <histedit.h>
#include <locale.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/memory.h"
#include "cli/completion.h"
#include "cli/history.h"

enum { RECALLED_ENTRIES = 10000 };

/* The part of <histedit.h> that calc uses. */
typedef struct Library {
    EditLine *(*el_init)(const char *, FILE *, FILE *, FILE *);
    void (*el_end)(EditLine *);
    int (*el_set)(EditLine *, int, ...);
    int (*el_source)(EditLine *, const char *);
    const char *(*el_gets)(EditLine *, int *);
    const LineInfo *(*el_line)(EditLine *);
    int (*el_insertstr)(EditLine *, const char *);
    History *(*history_init)(void);
    void (*history_end)(History *);
    int (*history)(History *, HistEvent *, int, ...);
} Library;

struct Editor {
    Library library;
    EditLine *line;
    History *history;
    int history_file;
    const Machine *machine;
    const char *prompt;
};

/* ISO C has no cast from dlsym's result to a function pointer, so the bytes are copied. */
static bool find(void *handle, const char *name, void *function) {
    void *address = dlsym(handle, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

#define FIND(name) find(handle, #name, &library->name)

static bool load(Library *library) {
    static const char *const names[] = {"libedit.so.2", "libedit.so.0", "libedit.so",
                                        "libedit.3.dylib"};
    void *handle = NULL;
    for (size_t i = 0; !handle && i < COUNT_OF(names); i++)
        handle = dlopen(names[i], RTLD_NOW | RTLD_GLOBAL);
    return handle && FIND(el_init) && FIND(el_end) && FIND(el_set) && FIND(el_source) &&
           FIND(el_gets) && FIND(el_line) && FIND(el_insertstr) && FIND(history_init) &&
           FIND(history_end) && FIND(history);
}

/* A callback has only the EditLine, so it must find el_get afresh to get back to its Editor. */
static Editor *editor_of(EditLine *line) {
    int (*get)(EditLine *, int, ...);
    Editor *editor = NULL;
    find(RTLD_DEFAULT, "el_get", &get);
    get(line, EL_CLIENTDATA, &editor);
    return editor;
}

static const char *give_prompt(EditLine *line) {
    return editor_of(line)->prompt;
}

static unsigned char complete(EditLine *line, int key) {
    (void)key;
    const Editor *editor = editor_of(line);
    const LineInfo *info = editor->library.el_line(line);
    Completion completion = completion_find(
        editor->machine, (Slice){info->buffer, (size_t)(info->cursor - info->buffer)});
    unsigned char action = completion.count ? CC_REDISPLAY : CC_REFRESH_BEEP;
    if (completion.addition.length) {
        editor->library.el_insertstr(line, text_string(&completion.addition));
        action = CC_REFRESH;
    } else if (completion.count > 1) {
        fprintf(stderr, "\n%s\n", text_string(&completion.listing));
    }
    completion_free(&completion);
    return action;
}

static void remember(const Editor *editor, Slice entry) {
    Text copy = {0};
    HistEvent event;
    text_add(&copy, entry.bytes, entry.length);
    editor->library.history(editor->history, &event, H_ENTER, text_string(&copy));
    text_free(&copy);
}

static void recall_history(Editor *editor) {
    HistEvent event;
    editor->library.history(editor->history, &event, H_SETSIZE, RECALLED_ENTRIES);
    editor->library.history(editor->history, &event, H_SETUNIQUE, 1);
    editor->history_file = history_open();
    Text entries = {0};
    history_read(editor->history_file, &entries);
    Slice rest = text_slice(&entries);
    for (const char *end; (end = memchr(rest.bytes, '\n', rest.length));) {
        const Slice entry = {rest.bytes, (size_t)(end - rest.bytes)};
        remember(editor, entry);
        rest = slice_after(rest, entry.length + 1);
    }
    text_free(&entries);
}

/* libedit drops the characters that LC_CTYPE lacks, which would turn 6×7 into 67. */
static void use_utf8(void) {
    if (!setlocale(LC_CTYPE, "") || MB_CUR_MAX == 1)
        setlocale(LC_CTYPE, "C.UTF-8");
}

Editor *editor_open(const Machine *machine) {
    Library library;
    if (!load(&library))
        return NULL;
    use_utf8();
    Editor *editor = memory_alloc(sizeof *editor);
    /* libedit draws on its second stream, and standard output is for values alone. */
    *editor = (Editor){.library = library,
                       .machine = machine,
                       .history = library.history_init(),
                       .line = library.el_init("calc", stdin, stderr, stderr)};
    if (!editor->line || !editor->history)
        memory_exhausted();
    recall_history(editor);
    library.el_set(editor->line, EL_CLIENTDATA, editor);
    library.el_set(editor->line, EL_PROMPT, give_prompt);
    library.el_set(editor->line, EL_EDITOR, "emacs");
    library.el_set(editor->line, EL_SIGNAL, 1);
    library.el_set(editor->line, EL_HIST, library.history, editor->history);
    library.el_set(editor->line, EL_ADDFN, "complete", "Complete a name", complete);
    library.el_set(editor->line, EL_BIND, "^I", "complete", NULL);
    library.el_set(editor->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    library.el_set(editor->line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    library.el_set(editor->line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    library.el_source(editor->line, NULL);
    return editor;
}

void editor_close(Editor *editor) {
    if (!editor)
        return;
    editor->library.el_end(editor->line);
    editor->library.history_end(editor->history);
    if (editor->history_file >= 0)
        close(editor->history_file);
    free(editor);
}

bool editor_read(Editor *editor, const char *prompt, Text *line) {
    int count = 0;
    editor->prompt = prompt;
    /* Left alone, libedit shows the prompt first, and a Ctrl-D typed in between is lost. */
    editor->library.el_set(editor->line, EL_PREP_TERM, 1);
    const char *typed = editor->library.el_gets(editor->line, &count);
    if (!typed || count <= 0)
        return false;
    Slice entry = slice_of(typed);
    slice_drop_suffix(&entry, "\n");
    const size_t start = line->length;
    text_add(line, entry.bytes, entry.length);
    text_add_char(line, '\n');
    if (strspn(typed, " \t") < entry.length) {
        history_append(editor->history_file, slice_after(text_slice(line), start));
        remember(editor, entry);
    }
    return true;
}

#else

Editor *editor_open(const Machine *machine) {
    (void)machine;
    return NULL;
}

void editor_close(Editor *editor) {
    (void)editor;
}

bool editor_read(Editor *editor, const char *prompt, Text *line) {
    (void)editor;
    (void)prompt;
    (void)line;
    return false;
}

#endif
