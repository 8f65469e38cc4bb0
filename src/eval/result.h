/* A result as text, by --format, --scale and --digits. */
#ifndef CALC_EVAL_RESULT_H
#define CALC_EVAL_RESULT_H

#include "eval/failure.h"

/* Borrows the value. It fails if the form cannot show it. */
static inline void result_add(Machine *machine, const Node *at, Text *text, Value value,
                              char mark) {
    const ResultForm form = machine->settings.form;
    Style style = machine->settings.style;
    style.layout.mark = mark;
    const char *refusal = result_form_add(&machine->arithmetic, text, value, form, style);
    if (failure_heed(machine, at) && refusal)
        fail(machine, at, "--format %s %s", form.name, refusal);
}

#endif
