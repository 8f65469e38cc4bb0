/* The forms that --format gives to results. */
#ifndef CALC_NUMBER_TEXT_RESULT_FORM_H
#define CALC_NUMBER_TEXT_RESULT_FORM_H

#include "number/text/print.h"

/* A zeroed one is plain. */
typedef struct ResultForm {
    enum {
        RESULT_PLAIN,
        RESULT_BASE,
        RESULT_SIZE,
        RESULT_HMS,
        RESULT_GROUPED,
        RESULT_FRACTION
    } kind;
    int base;         /* of the digits, or 1024 or 1000 for a size */
    const char *name; /* borrowed */
} ResultForm;

#define RESULT_FORM_NAMES "hex, oct, bin, base2 to base36, iec, si, hms, grouped or fraction"

/* False if there is none of that name. */
bool result_form_named(const char *name, ResultForm *form);

/* Appends the value and returns NULL, or returns why the form cannot show it, in words that follow
 * the form's name. The style rounds those forms that have decimals. Notices are as for print_value.
 */
const char *result_form_add(Arithmetic *arithmetic, Text *text, Value value, ResultForm form,
                            Style style);

#endif
