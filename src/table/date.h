/* Dates as ISO 8601 writes them: 2026-01, 2026-01-31, or that with a time such as
 * T09:30:00.5+01:00. A space may stand for the T. */
#ifndef CALC_TABLE_DATE_H
#define CALC_TABLE_DATE_H

#include <stdint.h>

#include "base/text.h"

/* How long it lasts. */
typedef enum Period { PERIOD_INSTANT, PERIOD_DAY, PERIOD_MONTH } Period;

typedef struct Date {
    Period period;
    int year, month, day;
    int second;     /* of the day */
    Slice decimals; /* of that; borrowed */
    bool has_zone;
    int offset; /* of the zone, in seconds */
} Date;

/* Returns false unless all of the text is a date, and the calendar has it. */
bool date_read(Slice text, Date *date);

/* Gives -1, 0 or 1; 0 if either lies within the other. Zones count only if both have one. */
int date_order(const Date *a, const Date *b);

#endif
