#include "cli/editor.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "base/memory.h"
#include "cli/completion.h"
#include "cli/history.h"
#include "cli/libedit.h"
#include "cli/signals.h"

struct Editor {
    Libedit library;
    EditLine *line;
    HistoryW *history;
    int history_file;
    const Machine *machine;
    Keyboard *keyboard;
    bool marks_pastes; /* the terminal can be asked to */

    /* While a line is read */
    wchar_t *prompt;
    bool mid_statement;
    HeldSignals held;
    bool stopped; /* no more keys will come for it */
    int error;    /* why, or 0 at the end of input */
};

static void show(const Editor *editor, const char *text) {
    Output *messages = editor->machine->reporter->messages;
    text_add_string(&messages->pending, text);
    output_commit(messages);
    output_flush(messages);
}

/* Left alone, libedit shows the prompt first, and a Ctrl-D typed in between is lost. */
static void take_terminal(Editor *editor) {
    tcdrain(STDIN_FILENO); /* a job in the background stops here, where a signal can still end it */
    signals_hold(&editor->held);
    editor->library.el_wset(editor->line, EL_PREP_TERM, 1);
    if (editor->marks_pastes)
        show(editor, "\033[?2004h");
}

static void give_back_terminal(const Editor *editor) {
    if (editor->marks_pastes)
        show(editor, "\033[?2004l");
    editor->library.el_wset(editor->line, EL_PREP_TERM, 0);
    signals_release(&editor->held);
}

/* In place of libedit's own handler, which sends each signal on to the whole process group. */
static void obey_signals(Editor *editor) {
    for (int signal; (signal = signals_take());) {
        editor->library.el_resize(editor->line);
        if (signals_is_resize(signal))
            continue;
        give_back_terminal(editor);
        raise(signal);
        take_terminal(editor);
        editor->library.el_wset(editor->line, EL_REFRESH);
    }
}

static int give_key(EditLine *line, wchar_t *key) {
    Editor *editor = libedit_client(line);
    while (!editor->stopped) {
        CodePoint c = 0;
        const int count = keyboard_read(editor->keyboard, &editor->held.mask, &c);
        *key = (wchar_t)c;
        if (count > 0)
            return 1;
        editor->error = count < 0 ? errno : 0;
        obey_signals(editor);
        editor->stopped = editor->error != EINTR || signals_interrupted();
    }
    return -1;
}

static const wchar_t *give_prompt(EditLine *line) {
    const Editor *editor = libedit_client(line);
    return editor->prompt;
}

static unsigned char insert(const Editor *editor, Slice text) {
    wchar_t *wide = libedit_widen(text);
    editor->library.el_winsertstr(editor->line, wide);
    free(wide);
    return CC_REFRESH;
}

static unsigned char list(const Editor *editor, const Completion *completion) {
    char columns_name[] = "co";
    int columns = 0;
    editor->library.el_get(editor->line, EL_GETTC, columns_name, &columns, NULL);
    Text listing = {0};
    text_add_char(&listing, '\n');
    completion_add_listing(completion, (size_t)columns, &listing);
    show(editor, text_string(&listing));
    text_free(&listing);
    editor->library.el_wset(editor->line, EL_REFRESH);
    return CC_NORM;
}

/* A pasted Tab is a blank. Not every terminal marks a paste, so one with more keys behind it is
 * taken for pasted, unless that text would be an error and so was typed ahead. */
static bool tab_is_blank(const Editor *editor, const Completion *completion, Slice line) {
    if (editor->keyboard->pasting)
        return true;
    const char next = keyboard_peek(editor->keyboard);
    if (editor->mid_statement)
        return next || slice_trim(line).length == 0;
    return next && !completion_is_needed(completion, line, next);
}

static unsigned char complete(EditLine *line, wint_t key) {
    (void)key;
    const Editor *editor = libedit_client(line);
    const LineInfoW *info = editor->library.el_wline(line);
    Text typed = {0};
    libedit_add_narrowed(&typed, info->buffer, info->cursor);
    Completion completion = completion_find(editor->machine, text_slice(&typed));
    unsigned char action = CC_REFRESH_BEEP;
    if (tab_is_blank(editor, &completion, text_slice(&typed)))
        action = insert(editor, slice_of("\t"));
    else if (completion.addition.length)
        action = insert(editor, completion.addition);
    else if (completion.count > 1)
        action = list(editor, &completion);
    completion_free(&completion);
    text_free(&typed);
    return action;
}

static void make_recallable(const Editor *editor, Slice entry) {
    HistEventW event;
    wchar_t *wide = libedit_widen(entry);
    editor->library.history_w(editor->history, &event, H_ENTER, wide);
    free(wide);
}

static void recall_history(Editor *editor) {
    HistEventW event;
    editor->library.history_w(editor->history, &event, H_SETSIZE, INT_MAX);
    editor->library.history_w(editor->history, &event, H_SETUNIQUE, 1);
    editor->history_file = history_open();
    Text saved = {0}, entry = {0};
    history_read(editor->history_file, &saved);
    for (Slice rest = text_slice(&saved); history_take(&rest, editor->keyboard, &entry);)
        make_recallable(editor, text_slice(&entry));
    text_free(&saved);
    text_free(&entry);
}

Editor *editor_open(const Machine *machine, Keyboard *keyboard) {
    Libedit library;
    if (!libedit_load(&library))
        return NULL;
    const char *terminal = getenv("TERM");
    Editor *editor = memory_alloc(sizeof *editor);
    /* libedit draws on its second stream, and standard output is for values alone. */
    *editor = (Editor){.library = library,
                       .machine = machine,
                       .keyboard = keyboard,
                       .marks_pastes = terminal && *terminal && strcmp(terminal, "dumb") != 0,
                       .history = library.history_winit(),
                       .line = library.el_init("calc", stdin, stderr, stderr)};
    if (!editor->line || !editor->history)
        memory_exhausted();
    recall_history(editor);
    library.el_wset(editor->line, EL_CLIENTDATA, editor);
    library.el_wset(editor->line, EL_PROMPT, give_prompt);
    library.el_wset(editor->line, EL_GETCFN, give_key);
    library.el_wset(editor->line, EL_HIST, library.history_w, editor->history);
    library.el_wset(editor->line, EL_ADDFN, L"complete", L"Complete a name", complete);
    libedit_bind_keys(&library, editor->line, L"complete");
    return editor;
}

void editor_close(Editor *editor) {
    if (!editor)
        return;
    editor->library.el_end(editor->line);
    editor->library.history_wend(editor->history);
    if (editor->history_file >= 0)
        close(editor->history_file);
    free(editor);
}

int editor_read(Editor *editor, const char *prompt, bool mid_statement, Text *line) {
    editor->prompt = libedit_widen(slice_of(prompt));
    editor->mid_statement = mid_statement;
    editor->stopped = false;
    take_terminal(editor);
    int count = 0;
    const wchar_t *typed = editor->library.el_wgets(editor->line, &count);
    give_back_terminal(editor);
    free(editor->prompt);
    if (editor->stopped || !typed) {
        /* Only a terminal that has gone makes libedit fail by itself. */
        errno = editor->stopped ? editor->error : count < 0 ? EIO : 0;
        return errno ? -1 : 0;
    }
    libedit_add_narrowed(line, typed, typed + count - (count && typed[count - 1] == '\n'));
    text_add_char(line, '\n');
    return 1;
}

void editor_remember(Editor *editor, Slice lines) {
    if (!editor || slice_trim(lines).length == 0)
        return;
    slice_drop_suffix(&lines, "\n");
    history_append(editor->history_file, lines);
    make_recallable(editor, lines);
}
