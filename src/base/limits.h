/* Every limit that calc sets on its input. docs/limits.md lists them for users. */
#ifndef CALC_BASE_LIMITS_H
#define CALC_BASE_LIMITS_H

enum {
    /* A line, a statement or a row. It also keeps every offset within 32 bits. */
    LIMIT_TEXT_MIB = 64,
    LIMIT_TEXT_BYTES = LIMIT_TEXT_MIB << 20,

    /* Open parentheses, and the height of a tree. A chain such as a + b + c is one level. */
    LIMIT_NESTING = 5000,

    /* The stack sets the call depth. calc arranges the usual size, or the least where memory is
     * scarce, and takes up to the most if the process was given more. */
    LIMIT_SCARCE_MEMORY = 256 << 20,
    LIMIT_STACK_LEAST = 8 << 20,
    LIMIT_STACK_USUAL = 32 << 20,
    LIMIT_STACK_MOST = 256 << 20,

    /* The arguments and copied variables of all waiting calls: 256 MiB of doubles. */
    LIMIT_WAITING_VALUES = 32 << 20,

    LIMIT_DERIVATIVE_NODES = 1000000,
    LIMIT_DERIVATIVE_ORDER = 30,
    LIMIT_DERIVATIVE_DEPTH = LIMIT_NESTING / 2, /* so that it can be read back */
    LIMIT_DERIVATIVE_DIGITS = 1200,             /* of a folded constant */
    /* Simplifying can shrink a huge expansion, so the work has a bound of its own. */
    LIMIT_DERIVATIVE_STEPS = 30 * LIMIT_DERIVATIVE_NODES,

    /* --digits, --scale, and printf's width and precision. */
    LIMIT_PRINTED_DIGITS = 1000000,

    LIMIT_EXACT_DIGITS = 10000000,
    LIMIT_EXACT_BITS = 33219281, /* the bits in 10^LIMIT_EXACT_DIGITS */

    /* The records from which reals are refined. */
    LIMIT_RECORDS = 50000,
    LIMIT_RECORD_BYTES = 16 << 20,

    /* Digits beyond those printed: before a real is taken to be on a boundary, and at most. */
    LIMIT_BOUNDARY_DIGITS = 600,
    LIMIT_BOUNDARY_DIGITS_EXACT = 2000,
    LIMIT_REFINING_DIGITS = 10000,

    /* Operations on fractions and reals, after which the rest of a statement counts as repeating.
     */
    LIMIT_EXACT_STEPS = 100000,

    LIMIT_INTEGRAL_POINTS = 500000,
    LIMIT_INTEGRAL_DIGITS = 1000,

    LIMIT_CURVES = 8, /* in one plot: each needs a colour and a symbol of its own */

    /* How far into a table calc looks for the header, and ahead for the decimal mark. */
    LIMIT_HEADER_LINES = 100,
    LIMIT_HEADER_COMMENTS = 10000, /* which do not count among those lines */
    LIMIT_LOOKAHEAD_ROWS = 1000,
};

#endif
