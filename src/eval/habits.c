#include "eval/habits.h"

#include "eval/machine.h"

static const struct {
    const char *name, *advice;
} bc_settings[BC_SETTINGS] = {
    {"scale", "to print so many decimals, give --scale N"},
    {"obase", "to print in another base, give --format hex, oct, bin or baseN"},
    {"ibase", "write a number in another base as 0xff, 0o17 or 0b101"},
};

void habits_note_assignment(Machine *machine, const Node *assignment) {
    const Node *target = assignment->binary.left;
    const Variable *variable = plan_of(target)->variable;
    for (size_t i = 0; i < BC_SETTINGS && !variable->read; i++) {
        BcSetting *setting = &machine->bc_settings[i];
        if (!setting->variable && strcmp(variable->name->name, bc_settings[i].name) == 0)
            *setting = (BcSetting){variable, place_in(source_share(target->source), target->span)};
    }
}

/* 12 gcd 18 is 12 * gcd(18). Nobody wants such a function of a single number. */
void habits_check_product(Machine *machine, const Node *product) {
    const Node *call = product->binary.right;
    if (call->kind != NODE_CALL || !call->bare || plan_of(call)->use == USE_OVER_ROWS)
        return;
    const Callable *callable = plan_of(call)->callable;
    const Builtin *builtin = callable->user ? NULL : callable->builtin;
    if (!builtin || builtin->arity.least != 1 || builtin->arity.most != ARITY_UNBOUNDED ||
        !report_takes_habit(machine->reporter, HABIT_INFIX))
        return;
    report(machine->reporter, SEVERITY_WARNING, ast_place(product),
           "'%s' is not an operator, so this multiplies; write %s(a%c b)", builtin->name,
           builtin->name, machine->settings.dialect.separator);
    machine->failed |= machine->reporter->strict;
}

static void forget_place(BcSetting *setting) {
    if (setting->assigned.source)
        source_release(setting->assigned.source);
    setting->assigned.source = NULL;
}

void habits_warn_of_unread(Machine *machine) {
    for (size_t i = 0; i < BC_SETTINGS; i++) {
        BcSetting *setting = &machine->bc_settings[i];
        if (setting->assigned.source && !setting->variable->read)
            report(machine->reporter, SEVERITY_WARNING, setting->assigned,
                   "'%s' is only a variable, and nothing reads it; %s", bc_settings[i].name,
                   bc_settings[i].advice);
        forget_place(setting);
    }
}

void habits_free(Machine *machine) {
    for (size_t i = 0; i < BC_SETTINGS; i++)
        forget_place(&machine->bc_settings[i]);
}
