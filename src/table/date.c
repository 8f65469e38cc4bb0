#include "table/date.h"

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };

static bool take_char(Slice *text, char c) {
    const bool found = text->length && text->bytes[0] == c;
    *text = slice_after(*text, found);
    return found;
}

static bool take_pair(Slice *text, int least, int most, int *number) {
    if (text->length < 2 || !is_digit(text->bytes[0]) || !is_digit(text->bytes[1]))
        return false;
    *number = (text->bytes[0] - '0') * 10 + text->bytes[1] - '0';
    *text = slice_after(*text, 2);
    return least <= *number && *number <= most;
}

static int days_in_month(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[month - 1] + (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
}

/* Nothing, Z, +01, +0100 or +01:00 */
static bool read_zone(Slice text, Date *date) {
    date->has_zone = text.length;
    if (!text.length || slice_equal(text, slice_of("Z")))
        return true;
    const bool west = take_char(&text, '-');
    int hours, minutes = 0;
    if (!(west || take_char(&text, '+')) || !take_pair(&text, 0, 23, &hours))
        return false;
    if ((take_char(&text, ':') || text.length) && !take_pair(&text, 0, 59, &minutes))
        return false;
    date->offset = (west ? -1 : 1) * (hours * HOUR + minutes * MINUTE);
    return !text.length;
}

static bool read_time(Slice text, Date *date) {
    int hour, minute, second = 0;
    if (!take_pair(&text, 0, 23, &hour) || !take_char(&text, ':') ||
        !take_pair(&text, 0, 59, &minute))
        return false;
    const bool has_seconds = take_char(&text, ':');
    if (has_seconds && !take_pair(&text, 0, 60, &second))
        return false;
    date->second = hour * HOUR + minute * MINUTE + second;
    if (has_seconds && (take_char(&text, '.') || take_char(&text, ','))) {
        date->decimals.bytes = text.bytes;
        for (; text.length && is_digit(text.bytes[0]); text = slice_after(text, 1))
            date->decimals.length++;
        if (!date->decimals.length)
            return false;
    }
    take_char(&text, ' ');
    return read_zone(text, date);
}

bool date_read(Slice text, Date *date) {
    *date = (Date){.period = PERIOD_MONTH};
    int century;
    if (!take_pair(&text, 0, 99, &century) || !take_pair(&text, 0, 99, &date->year) ||
        !take_char(&text, '-') || !take_pair(&text, 1, 12, &date->month))
        return false;
    date->year += 100 * century;
    if (!text.length)
        return true;
    date->period = PERIOD_DAY;
    if (!take_char(&text, '-') ||
        !take_pair(&text, 1, days_in_month(date->year, date->month), &date->day))
        return false;
    if (!text.length)
        return true;
    date->period = PERIOD_INSTANT;
    return (take_char(&text, 'T') || take_char(&text, ' ')) && read_time(text, date);
}

/* Years start in March here, so that a leap day comes last. The 400 keeps the first positive. */
static int64_t count_days(const Date *date) {
    const int64_t years = date->year + 400 - (date->month < 3);
    const int months = (date->month + 9) % 12;
    return years * 365 + years / 4 - years / 100 + years / 400 + (months * 153 + 2) / 5 + date->day;
}

static int decimal_at(Slice decimals, size_t place) {
    return place < decimals.length ? decimals.bytes[place] : '0';
}

static int64_t difference(const Date *a, const Date *b) {
    if (a->period == PERIOD_MONTH || b->period == PERIOD_MONTH)
        return (a->year - b->year) * 12 + a->month - b->month;
    const int64_t days = count_days(a) - count_days(b);
    if (a->period == PERIOD_DAY || b->period == PERIOD_DAY)
        return days;
    int64_t apart = days * DAY + a->second - b->second;
    if (a->has_zone && b->has_zone)
        apart -= a->offset - b->offset;
    for (size_t i = 0; !apart && (i < a->decimals.length || i < b->decimals.length); i++)
        apart = decimal_at(a->decimals, i) - decimal_at(b->decimals, i);
    return apart;
}

int date_order(const Date *a, const Date *b) {
    const int64_t apart = difference(a, b);
    return (apart > 0) - (apart < 0);
}
