#include "number/operation.h"

#include <fenv.h>
#include <stdlib.h>

#include "base/memory.h"
#include "number/arithmetic.h"
#include "number/double/digits.h"
#include "number/double/operators.h"
#include "number/fraction/fraction.h"
#include "number/twin.h"

/* The arguments of one application, read another way. They hold no memory. */
typedef struct Readings {
    Value *items;
    Value few[4];
} Readings;

static ALWAYS_INLINE Value *readings_start(Readings *readings, size_t count) {
    return readings->items = count > COUNT_OF(readings->few) ? memory_alloc(count * sizeof(Value))
                                                             : readings->few;
}

static ALWAYS_INLINE void readings_end(const Readings *readings) {
    if (readings->items != readings->few)
        free(readings->items);
}

static ALWAYS_INLINE Fault on_doubles(const Operation *operation, const Value *arguments,
                                      size_t count, double *result) {
    const double x = arguments[0].floating;
    if (operation->kind == KIND_OPERATOR)
        return double_operate(operation->op, x, arguments[1].floating, result);
    if (operation->on_doubles) {
        const Fault fault = operation->on_doubles(arguments, count, result);
        return fault ? fault : double_check(*result, arguments, count);
    }
    *result = operation->double_unary(x);
    if (isfinite(*result))
        return FAULT_NONE;
    /* Nothing overflows at 0 or 1, so an infinite result there is a pole, as for ln(0). */
    return x == 0 || fabs(x) == 1 ? FAULT_DOMAIN : double_check(*result, arguments, 1);
}

static ALWAYS_INLINE Fault exactly(Arithmetic *arithmetic, const Operation *operation,
                                   const Value *arguments, size_t count, Value *result) {
    if (operation->kind == KIND_OPERATOR)
        return exact_operate(arithmetic, operation->op, arguments[0], arguments[1], result);
    if (operation->kind == KIND_STATISTIC)
        return tally_all(arithmetic, operation->statistic, arguments, count, result);
    Formula formula = {arithmetic, FAULT_NONE};
    const Value value = operation->exact
                            ? operation->exact(&formula, arguments, count)
                            : exact_compose(&formula, &operation->composition, arguments[0]);
    return formula_finish(&formula, value, result);
}

/* For a tiny result. Only the hardware's flags tell a true 0 from the rest, and they are slow to
 * clear, so the work is done again here. */
static COLD bool underflows(const Operation *operation, const Value *arguments, size_t count) {
    feclearexcept(FE_UNDERFLOW | FE_OVERFLOW);
    double result;
    on_doubles(operation, arguments, count, &result);
    return fetestexcept(FE_UNDERFLOW | FE_OVERFLOW) != 0;
}

static bool may_underflow(const Operation *operation, const Value *arguments) {
    const Operator op = operation->op;
    return arguments[0].floating != 0 &&
           (operation->kind == KIND_REAL ||
            (operation->kind == KIND_OPERATOR && op != OP_ADD && op != OP_SUBTRACT &&
             op != OP_REMAINDER && arguments[1].floating != 0));
}

/* Whether rounding x gave `result` only because x misses another whole number by a few ulps. */
static bool just_misses(double x, double result) {
    enum { ULPS = 4 };
    if (fabs(x - result) <= 0.5)
        return false;
    const double whole = result + copysign(1, x - result);
    return fabs(x - whole) <= ULPS * DBL_EPSILON * fmax(fabs(whole), DBL_MIN) &&
           fabs(x - whole) <= ULPS * fabs(nextafter(whole, x) - whole);
}

/* A decimal of at most 15 digits is the one that its double prints as. */
static Value settle_rounded(double x) {
    if (!isfinite(x) || double_is_small_whole(x))
        return hasty_settle(x);
    DoubleDigits buffer;
    const Numeral numeral = numeral_of_decimal(double_printed_digits(x, &buffer), x < 0);
    Value decimal;
    return numeral_to_short(&numeral, &decimal) && short_to_double(decimal) == x
               ? decimal
               : value_of_double(x);
}

/* Changes the arguments into doubles. */
static ALWAYS_INLINE Fault as_doubles(Arithmetic *arithmetic, const Operation *operation,
                                      Value *arguments, size_t count, Value *result) {
    Fault fault = FAULT_NONE;
    double x = 0;
    for (size_t i = 0; i < count && !fault; i++) {
        if (!value_is_double(arguments[i])) {
            if (short_is_sure(arguments[i]) || !arithmetic->has_read_long)
                x = short_to_double(arguments[i]);
            else
                fault = hasty_read_double(arithmetic, arguments[i], &x);
            arguments[i] = value_of_double(x);
        }
    }
    if (fault || (fault = on_doubles(operation, arguments, count, &x)))
        return fault;
    if (UNLIKELY(fabs(x) < DBL_MIN) && !(arithmetic->muted & NOTICE_UNDERFLOW) &&
        may_underflow(operation, arguments) && underflows(operation, arguments, count))
        arithmetic_notice(arithmetic, NOTICE_UNDERFLOW);
    if (operation->kind == KIND_ROUNDING && (count == 1 || arguments[1].floating == 0) &&
        just_misses(arguments[0].floating, x))
        arithmetic_notice(arithmetic, NOTICE_NEAR_WHOLE);
    *result = operation->kind == KIND_OPERATOR   ? value_of_double(x)
              : operation->kind == KIND_ROUNDING ? settle_rounded(x)
                                                 : hasty_settle(x);
    return FAULT_NONE;
}

/* The whole-number functions on doubles are far quicker than GMP's, and exact below 2^53. Past the
 * short decimals their result would become a double in any case. */
static bool doubles_will_do(const Arithmetic *arithmetic, const Operation *operation,
                            const Value *arguments, size_t count, Fault *fault, Value *result) {
    Value doubles[2];
    if (count > COUNT_OF(doubles) || !arithmetic->has_long_double)
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!short_is_sure(arguments[i]))
            return false;
        doubles[i] = value_of_double(short_sure_to_double(arguments[i]));
    }
    double x;
    *fault = on_doubles(operation, doubles, count, &x);
    if (*fault || (fabs(x) >= DOUBLE_WHOLE_LIMIT && fabs(x) < 0x1p64))
        return *fault == FAULT_OVERFLOW;
    *result = hasty_settle(x);
    return true;
}

/* For arguments that hold no memory, which it may change. The result holds none either. */
static ALWAYS_INLINE Fault hastily(Arithmetic *arithmetic, const Operation *operation,
                                   Value *arguments, size_t count, Value *result) {
    size_t forms = 0;
    for (size_t i = 0; i < count; i++)
        forms |= arguments[i].form;
    const Kind kind = operation->kind;
    Fault fault = FAULT_NONE;
    Value value = value_none();
    if (kind == KIND_OPERATOR && forms < FORM_DOUBLE &&
        short_operate(operation->op, arguments[0], arguments[1], &value)) {
        *result = value;
        return FAULT_NONE;
    }
    if (kind == KIND_OPERATOR || kind == KIND_REAL ||
        (forms >= FORM_DOUBLE && kind != KIND_STATISTIC))
        return as_doubles(arithmetic, operation, arguments, count, result);
    if (kind == KIND_WHOLE &&
        doubles_will_do(arithmetic, operation, arguments, count, &fault, result))
        return fault;
    if ((fault = exactly(arithmetic, operation, arguments, count, &value)))
        return fault;
    fault = hasty_read(arithmetic, value, result);
    if (value_is_double(value))
        *result = hasty_settle(value.floating);
    value_release(arithmetic, value);
    return fault == FAULT_PAST_DOUBLE ? FAULT_OVERFLOW : fault;
}

static ALWAYS_INLINE Fault read_and_apply(Arithmetic *arithmetic, const Operation *operation,
                                          const Value *arguments, size_t count, Value *result) {
    Readings readings;
    Value *read = readings_start(&readings, count);
    Fault fault = FAULT_NONE;
    for (size_t i = 0; i < count && !fault; i++) {
        read[i] = arguments[i];
        if (value_holds_memory(read[i]))
            fault = hasty_read(arithmetic, arguments[i], &read[i]);
    }
    if (!fault)
        fault = hastily(arithmetic, operation, read, count, result);
    readings_end(&readings);
    return fault;
}

static ALWAYS_INLINE Value find_twin(Arithmetic *arithmetic, const Operation *operation,
                                     const Value *arguments, size_t count, Twin twin) {
    Readings readings;
    Value *twins = readings_start(&readings, count);
    bool known = true;
    for (size_t i = 0; i < count; i++)
        known &= value_exists(twins[i] = twin_of(arithmetic, arguments[i], twin));
    Value result = value_none();
    if (known)
        hastily(arithmetic, operation, twins, count, &result);
    readings_end(&readings);
    return result;
}

static ALWAYS_INLINE bool has_one_twin(Arithmetic *arithmetic, Value x) {
    const Value a = twin_of(arithmetic, x, TWIN_AFRESH);
    const Value b = twin_of(arithmetic, x, TWIN_FROM_VARIABLES);
    return a.form == b.form && a.digits == b.digits;
}

static ALWAYS_INLINE Value with_twins(Arithmetic *arithmetic, const Operation *operation,
                                      const Value *arguments, size_t count, Value result) {
    const unsigned notices = arithmetic->notices;
    bool alike = true;
    for (size_t i = 0; i < count; i++)
        alike &= !value_holds_memory(arguments[i]) || has_one_twin(arithmetic, arguments[i]);
    const Value afresh = find_twin(arithmetic, operation, arguments, count, TWIN_AFRESH);
    const Value other =
        alike ? afresh : find_twin(arithmetic, operation, arguments, count, TWIN_FROM_VARIABLES);
    arithmetic->notices = notices | (arithmetic->notices & NOTICE_INTERRUPTED);
    return twin_attach(arithmetic, result, afresh, other);
}

static bool selects(const Operation *operation) {
    const Statistic statistic = operation->statistic;
    return operation->kind == KIND_SELECTION || statistic == STATISTIC_COUNT ||
           statistic == STATISTIC_MODE || statistic == STATISTIC_MIN || statistic == STATISTIC_MAX;
}

static ALWAYS_INLINE Fault apply(Arithmetic *arithmetic, const Operation *operation,
                                 const Value *arguments, size_t count, Value *result) {
    if (arithmetic->mode == MODE_EXACT || selects(operation) ||
        (arithmetic->mode == MODE_DOUBLE && operation->kind == KIND_STATISTIC))
        return exactly(arithmetic, operation, arguments, count, result);
    if (arithmetic->mode == MODE_DOUBLE) {
        double x;
        const Fault fault = on_doubles(operation, arguments, count, &x);
        if (!fault)
            *result = value_of_double(x);
        return fault;
    }
    size_t forms = 0;
    bool hasty = arithmetic_is_hasty(arithmetic);
    for (size_t i = 0; i < count && !hasty; i++) {
        forms |= arguments[i].form;
        hasty = value_is_double(arguments[i]) && isfinite(arguments[i].floating);
    }
    if (hasty)
        return read_and_apply(arithmetic, operation, arguments, count, result);
    const Fault fault = exactly(arithmetic, operation, arguments, count, result);
    if (!fault && (forms | result->form) & FORM_EXACT) {
        arithmetic->exact_steps++;
        *result = with_twins(arithmetic, operation, arguments, count, *result);
    }
    return fault;
}

/* The steps above are inlined for each usual count, so that the arguments stay in registers. */
Fault operation_apply(Arithmetic *arithmetic, const Operation *operation, const Value *arguments,
                      size_t count, Value *result) {
    return count == 1 ? apply(arithmetic, operation, arguments, 1, result)
                      : apply(arithmetic, operation, arguments, count, result);
}

Fault operation_of_operator(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    return apply(arithmetic, &(Operation){KIND_OPERATOR, .op = op}, (Value[]){a, b}, 2, result);
}

Value operation_clamp(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    Arithmetic *arithmetic = formula->arithmetic;
    const Value x = arguments[0];
    const Value low = arguments[1];
    const Value high = arguments[2];
    if (value_compare(arithmetic, low, high) > 0)
        return formula_fail(formula, FAULT_DOMAIN);
    return value_share(value_order(arithmetic, x, low) < 0    ? low
                       : value_order(arithmetic, x, high) > 0 ? high
                                                              : x);
}
