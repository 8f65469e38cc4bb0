#include "eval/builtin.h"

const Builtin *builtin_named(Slice name) {
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count; builtin++)
        if (slice_equal(name, slice_of(builtin->name)))
            return builtin;
    return NULL;
}

static NEVER_INLINE Fault apply_statistic(Statistic statistic, Arithmetic *arithmetic,
                                          const Value *arguments, size_t count, Value *result) {
    Tally tally;
    tally_init(&tally, arithmetic, statistic);
    for (size_t i = 0; i < count; i++)
        tally_add(&tally, arithmetic, arguments[i]);
    const Fault fault = tally_result(&tally, arithmetic, result);
    tally_free(&tally, arithmetic);
    return fault;
}

static Fault apply_real(const Builtin *builtin, const Value *arguments, size_t count,
                        double *result) {
    if (builtin->real) {
        const Fault fault = builtin->real(arguments, count, result);
        return fault ? fault : double_check(*result, arguments, count);
    }
    const double x = arguments[0].floating;
    *result = builtin->double_unary(x);
    /* Nothing overflows at 0 or 1, so an infinite result there is a pole, as for ln(0). */
    return isinf(*result) && (x == 0 || fabs(x) == 1) ? FAULT_DOMAIN
                                                      : double_check(*result, arguments, 1);
}

Fault builtin_apply(const Builtin *builtin, Arithmetic *arithmetic, const Value *arguments,
                    size_t count, Value *result) {
    if (builtin->statistic)
        return apply_statistic(builtin->statistic, arithmetic, arguments, count, result);
    if (arithmetic->mode == MODE_DOUBLE) {
        double x;
        const Fault fault = apply_real(builtin, arguments, count, &x);
        if (!fault)
            *result = value_of_double(x);
        return fault;
    }
    ExactContext *context = &arithmetic->exact;
    Exact *exact = exact_new(context);
    const Fault fault =
        builtin->exact ? builtin->exact(context, arguments, count, exact)
                       : exact_apply(context, builtin->rounded_unary,
                                     builtin->trait == TRAIT_PERIODIC, arguments[0].exact, exact);
    return value_from_exact(arithmetic, exact, fault, result);
}

Slice builtin_parameter(const Builtin *builtin, size_t index) {
    static const char between[] = ",. []";
    for (const char *rest = builtin->parameters;; index--) {
        rest += strspn(rest, between);
        const Slice name = {rest, strcspn(rest, between)};
        if (index == 0 || name.length == 0)
            return name;
        rest += name.length;
    }
}

void builtin_describe(const Builtin *builtin, Text *text) {
    enum { HELP_COLUMN = 20 };
    const size_t start = text->length;
    text_format(text, "%s(%s)", builtin->name, builtin->parameters);
    const size_t width = text->length - start;
    text_repeat(text, ' ', width < HELP_COLUMN ? HELP_COLUMN - width : 1);
    text_format(text, "%s\n", builtin->help);
}

void builtin_describe_all(Text *text) {
    for (size_t i = 0; i < builtin_count; i++)
        builtin_describe(&builtin_table[i], text);
}
