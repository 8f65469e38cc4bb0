/* Everything that a running program can see or change. */
#ifndef CALC_EVAL_MACHINE_H
#define CALC_EVAL_MACHINE_H

#include "base/stack.h"
#include "draw/screen.h"
#include "eval/habits.h"
#include "eval/registry.h"
#include "number/random.h"
#include "number/text/result_form.h"
#include "syntax/tokens.h"

typedef struct Settings {
    Mode mode;
    long width; /* of exact arithmetic, in digits */
    Style style;
    ResultForm form;
    Dialect dialect;
    Generator generator; /* as it starts */
    bool testing;        /* --test */
    bool keep_going;     /* --keep-going */
} Settings;

/* How the evaluator reads the current row of a table. */
typedef struct CellReader {
    /* Each can fail. */
    Value (*value)(Column *column, const Node *use);
    Slice (*text)(Column *column, const Node *use); /* valid until the next */
    bool (*is_missing)(Column *column, const Node *use);
    void (*refuse)(const Column *column, const Node *use, const char *problem);
} CellReader;

/* The calls that an error has passed through. The innermost are reported as they end, and the
 * outermost are kept here until the count is known. */
enum { TRACE_INNERMOST = 5, TRACE_OUTERMOST = 3 };
typedef struct Trace {
    size_t count;
    const Node *outermost[TRACE_OUTERMOST];
} Trace;

typedef struct Log Log; /* see crossings.h */

/* An evaluation at one of the many points that a built-in such as `solve` tries. */
typedef struct Trial {
    bool excuses;     /* a failure that another point may not have is not reported */
    Fault excused;    /* and this one was not */
    unsigned notices; /* those that come only of the choice of points, and are kept from the user */
    long bits;        /* that will be asked of the value */
    Log *log;         /* or NULL */
    struct Trial *outer;
} Trial;

typedef enum Verdict { VERDICT_NONE, VERDICT_FALSE, VERDICT_TRUE } Verdict;

typedef struct Summary Summary;

struct Machine {
    Stack stack;
    /* If set, asked at each call and each turn of a loop whether to stop. */
    bool (*interrupted)(Machine *machine);

    /* Whatever fails sets this, after its message, and its parent gets a failed value or flow. */
    bool failed;
    bool failed_quietly; /* with no trace: a skipped row, a failed write, or Ctrl-C */
    Trace trace;
    Trial *trial;          /* the innermost, or NULL */
    Value result;          /* on its way from a return to the call */
    size_t values_on_heap; /* in the scopes and arguments of waiting calls */

    Settings settings;
    Arithmetic arithmetic;
    Generator generator;
    SymbolTable symbols;
    Variables variables;
    Scope outermost;
    Registry functions;
    Variable *ans;
    Verdict verdict; /* of the last bare expression */

    Reporter *reporter;                     /* borrowed, with the output for results */
    Screen (*screen)(const Output *output); /* if set, asked before each picture */
    Output *svg; /* borrowed; if set, it takes the one picture, in place of the results */
    bool has_drawn;
    const CellReader *cells;
    /* If set, it gets each bare expression's text, which is then not printed. */
    void (*take_answer)(Summary *summary, const Node *statement, Slice answer);
    void (*title_picture)(const Summary *summary, const Node *call, Text *title); /* set with it */
    Summary *summary;
    const char *table_note; /* follows the error for an unknown variable */
    size_t spellings_tried;
    BcSetting bc_settings[BC_SETTINGS];
};

/* The machine must not move. */
void machine_init(Machine *machine, const Settings *settings, Reporter *reporter, Stack stack);
void machine_free(Machine *machine);

static inline Syntax machine_syntax(Machine *machine) {
    return (Syntax){&machine->symbols, machine->reporter, machine->settings.dialect};
}

/* Prepares and runs a top-level statement, and takes the tree if it is a definition. This and the
 * next two return false after an error. */
bool machine_run(Machine *machine, Tree *tree);

/* For a statement that is prepared already. */
bool machine_execute(Machine *machine, const Node *statement);
bool machine_evaluate(Machine *machine, const Node *expression, Value *result);

/* Ends a bare expression's text, which is what the results have not yet committed. */
static inline void machine_end_answer(const Machine *machine, const Node *statement) {
    Output *results = machine->reporter->results;
    if (!machine->take_answer) {
        text_add_char(&results->pending, '\n');
        return;
    }
    machine->take_answer(machine->summary, statement,
                         slice_after(text_slice(&results->pending), results->committed));
    output_discard(results);
}

/* What --keep-going does about a question that has no answer, and about a failed assignment. */
void machine_print_failure(Machine *machine, const Node *statement); /* NULL if it did not parse */
void machine_forget(Machine *machine, Variable *variable);

/* Does either, as suits a statement that failed outside any function. Returns FLOW_FAILED. */
Flow machine_abandon(Machine *machine, const Node *statement) COLD;

#endif
