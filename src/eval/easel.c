#include "eval/easel.h"

#include "eval/failure.h"
#include "number/exact/exact.h"
#include "syntax/infix.h"

static Coordinate within_limits(Coordinate x) {
    return fabsl(x) > COORDINATE_MOST    ? copysignl(INFINITY, x)
           : fabsl(x) < COORDINATE_LEAST ? 0
                                         : x;
}

Coordinate easel_coordinate(const Approx *x) {
    return approx_sign(x) ? within_limits(mpfr_get_ld(x->middle, MPFR_RNDN)) : 0;
}

Coordinate easel_read(Arithmetic *arithmetic, Value value) {
    if (value_is_double(value))
        return within_limits(value.floating);
    Approx near;
    approx_init(&near, LDBL_MANT_DIG);
    approx_read(&near, arithmetic, value, EASEL_ACCURACY);
    const Coordinate x = easel_coordinate(&near);
    approx_clear(&near);
    return x;
}

Value easel_value(Arithmetic *arithmetic, Step step, int64_t count) {
    Formula formula = {arithmetic, FAULT_NONE};
    const Value power =
        formula_operate(&formula, value_of_whole(10), OP_POWER, value_of_whole(step.exponent));
    return formula_operate(&formula, value_of_whole(count * step.digit), OP_MULTIPLY, power);
}

Captions easel_captions(Machine *machine, const Node *call, const Node *variable) {
    Captions captions = {.mark = machine->settings.dialect.mark};
    infix_add_sparingly(&captions.variable, variable, machine->settings.dialect);
    if (machine->take_answer)
        machine->title_picture(machine->summary, call, &captions.title);
    return captions;
}

Value easel_refuse_value(const Node *call, Scope *scope) {
    fail(scope->machine, call, "'%s' draws and has no value, so it can only be a statement",
         call->call.name->name);
    return value_failed();
}

Screen easel_screen(const Machine *machine) {
    return machine->screen ? machine->screen(machine->reporter->results) : SCREEN_PLAIN;
}

Text *easel_start(Machine *machine, const Node *call) {
    if (machine->svg && machine->has_drawn)
        fail(machine, call, "--svg writes one picture, and this is a second");
    if (machine->failed)
        return NULL;
    machine->has_drawn = true;
    return &(machine->svg ? machine->svg : machine->reporter->results)->pending;
}

Value easel_finish(Machine *machine) {
    Output *svg = machine->svg;
    if (!machine->failed && !(svg ? output_commit(svg) && output_flush(svg)
                                  : output_commit(machine->reporter->results)))
        fail_quietly(machine);
    return machine->failed ? value_failed() : value_none();
}
