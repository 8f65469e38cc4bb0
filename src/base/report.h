/* Messages. Each one follows all the results printed before it, and nothing in it, whether from a
 * program, a cell or a file name, can drive the terminal. */
#ifndef CALC_BASE_REPORT_H
#define CALC_BASE_REPORT_H

#include "base/output.h"
#include "base/source.h"

typedef enum Severity { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

/* What a message is about: program text, a line of a data file, or (zeroed) the whole run. */
typedef struct Place {
    Source *source;
    Span span;
    const char *file;
    size_t line;
} Place;

/* Forms that are valid, but mean something else in other tools. */
typedef enum Habit {
    HABIT_PERCENTAGE = 1 << 0,
    HABIT_INCREMENT = 1 << 1,
    HABIT_INFIX = 1 << 2,
    HABIT_DATE = 1 << 3,
} Habit;

typedef struct Reporter {
    Output *results;  /* borrowed */
    Output *messages; /* borrowed */
    bool colour;
    bool showing_progress;
    bool strict;     /* a warning is reported as an error */
    bool refused;    /* and one has been */
    unsigned habits; /* those that have had their warning */
} Reporter;

/* Whether to warn of it. Each warns once a run; as an error, it fails every time. */
static inline bool report_takes_habit(Reporter *reporter, Habit habit) {
    const bool first = !(reporter->habits & habit);
    reporter->habits |= habit;
    return first || reporter->strict;
}

/* Whether that has happened since this was last asked. */
static inline bool report_take_refusal(Reporter *reporter) {
    const bool refused = reporter->refused;
    reporter->refused = false;
    return refused;
}

static inline Place place_in(Source *source, Span span) {
    return (Place){.source = source, .span = span};
}

void report(Reporter *reporter, Severity severity, Place place, const char *format, ...)
    PRINTF_LIKE(4, 5);
void vreport(Reporter *reporter, Severity severity, Place place, const char *format,
             va_list arguments) PRINTF_LIKE(4, 0);

/* Shows a line that the next message, or the next call, replaces. A negative share removes it. */
void report_progress(Reporter *reporter, double share_done);

/* Appends text with its control characters escaped. Returns the columns that it takes. */
size_t report_add_escaped(Text *out, Slice text);

/* Text cut to a length that suits a message. */
typedef struct Brief {
    char text[200];
} Brief;

Brief brief(Slice text);

#endif
