#include "table/cell.h"

#include <strings.h>

#include "table/currency.h"

enum { HUGE_EXPONENT = 100000000 };

static bool is_one_of(Slice text, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (text.length == strlen(words[i]) && strncasecmp(text.bytes, words[i], text.length) == 0)
            return true;
    return false;
}

bool cell_is_missing(Slice text) {
    static const char *const words[] = {"", "NA", "N/A", "NaN", "null"};
    return is_one_of(text, words, COUNT_OF(words));
}

bool cell_is_placeholder(Slice text) {
    /* \226 and \227 are the two dashes in Windows-1252. */
    static const char *const words[] = {"–",    "—",    "\226", "\227", "−",   "…",
                                        "#N/A", "<NA>", "n.a.", "None", "\\N", "-nan"};
    size_t run = 0;
    while (run < text.length && text.bytes[run] == text.bytes[0])
        run++;
    return (run && run == text.length && strchr("-*?.", text.bytes[0])) ||
           is_one_of(text, words, COUNT_OF(words));
}

bool cell_is_literal(Slice text, char mark) {
    const size_t first = text.length && text.bytes[0] == '-';
    size_t marks = 0;
    for (size_t i = first; i < text.length; i++)
        if (!is_digit(text.bytes[i]) &&
            (text.bytes[i] != mark || marks++ || i == first || i + 1 == text.length))
            return false;
    return text.length > first;
}

/* Reads characters, so that Windows-1252 is understood too. 0 stands for the end. */
typedef struct Reader {
    Slice rest;
    CodePoint next;
    Text *literal;
} Reader;

static void advance(Reader *reader) {
    reader->next = reader->rest.length ? unicode_take(&reader->rest) : 0;
}

static bool take_if(Reader *reader, bool wanted) {
    if (wanted)
        advance(reader);
    return wanted;
}

static void emit(const Reader *reader, char c) {
    if (reader->literal)
        text_add_char(reader->literal, c);
}

static void skip_spaces(Reader *reader) {
    while (take_if(reader, cell_is_space(reader->next)))
        continue;
}

static bool take_sign(Reader *reader, bool *negative) {
    const bool minus = cell_is_minus(reader->next);
    *negative |= minus;
    return take_if(reader, minus || reader->next == '+');
}

static bool at_digit(const Reader *reader) {
    return reader->next >= '0' && reader->next <= '9';
}

static size_t take_digits(Reader *reader) {
    size_t count = 0;
    for (; at_digit(reader); advance(reader), count++)
        emit(reader, (char)reader->next);
    return count;
}

static bool at_grouping(const Reader *reader, char mark) {
    const CodePoint c = reader->next;
    const bool grouping =
        c == (mark == '.' ? ',' : '.') || cell_is_space(c) || c == '\'' || c == 0x2019;
    return grouping && reader->rest.length && is_digit(reader->rest.bytes[0]);
}

/* Groups of three, or in the Indian way of two before a last of three. */
static bool take_whole_part(Reader *reader, char mark, size_t *digits) {
    const bool leading_zero = reader->next == '0';
    *digits = take_digits(reader);
    if (!at_grouping(reader, mark))
        return true;
    const CodePoint grouping = reader->next;
    size_t size = 0;
    for (size_t inner = 0; reader->next == grouping && at_grouping(reader, mark); inner = size) {
        advance(reader);
        size = take_digits(reader);
        const bool last = reader->next != grouping || !at_grouping(reader, mark);
        if (last    ? size != 3
            : inner ? size != inner
                    : size != 3 && (size != 2 || grouping != ',' || *digits > 2))
            return false;
    }
    return *digits >= 1 && *digits <= 3 && !leading_zero;
}

static bool take_exponent(Reader *reader, long *exponent) {
    /* Fortran writes 1.0D+03, always with the sign. */
    const bool is_d = reader->next == 'D' && reader->rest.length &&
                      (reader->rest.bytes[0] == '+' || reader->rest.bytes[0] == '-');
    if (!take_if(reader, reader->next == 'e' || reader->next == 'E' || is_d))
        return true;
    bool negative = false;
    take_sign(reader, &negative);
    const bool has_digits = at_digit(reader);
    for (; at_digit(reader); advance(reader))
        if (*exponent < HUGE_EXPONENT)
            *exponent = 10 * *exponent + (long)(reader->next - '0');
    if (negative)
        *exponent = -*exponent;
    return has_digits;
}

bool cell_read(Slice text, char mark, Text *literal) {
    Reader reader = {.rest = text, .literal = literal};
    advance(&reader);
    bool negative = false;
    const bool has_sign = take_sign(&reader, &negative);
    const bool has_currency = take_if(&reader, currency_is_sign(reader.next));
    if (has_currency) {
        skip_spaces(&reader);
        if (!has_sign)
            take_sign(&reader, &negative);
    }
    if (literal)
        literal->length = 0;
    if (negative)
        emit(&reader, '-');

    size_t digits;
    if (!take_whole_part(&reader, mark, &digits))
        return false;
    if (take_if(&reader, reader.next == (CodePoint)mark)) {
        emit(&reader, '.');
        const size_t decimals = take_digits(&reader);
        /* "5." is a number, but "5," is the start of a list. */
        if (!decimals && mark == ',')
            return false;
        digits += decimals;
    }
    long exponent = 0;
    if (!digits || !take_exponent(&reader, &exponent))
        return false;
    skip_spaces(&reader);
    if (!has_currency && !take_if(&reader, currency_is_sign(reader.next)) &&
        take_if(&reader, reader.next == '%'))
        exponent -= 2;
    if (literal && exponent)
        text_format(literal, "e%ld", exponent);
    return reader.next == 0;
}

CellForm cell_form(Slice text) {
    const bool as_point = cell_read(text, '.', NULL);
    const bool as_comma = cell_read(text, ',', NULL);
    if (as_point != as_comma)
        return as_point ? CELL_POINT : CELL_COMMA;
    if (!as_point)
        return cell_is_missing(text) ? CELL_MISSING : CELL_TEXT;
    return memchr(text.bytes, '.', text.length)   ? CELL_EITHER_POINT
           : memchr(text.bytes, ',', text.length) ? CELL_EITHER_COMMA
                                                  : CELL_UNMARKED;
}
