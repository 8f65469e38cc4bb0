#include "table/quantity.h"

#include <inttypes.h>

/* A cell, cut before its first digit and after its last. */
typedef struct Parts {
    Slice head, number, tail;
} Parts;

static Parts parts_of(Slice text) {
    size_t from = 0;
    size_t to = text.length;
    while (from < to && !is_digit(text.bytes[from]))
        from++;
    while (from < to && !is_digit(text.bytes[to - 1]))
        to--;
    /* The point of ".5" is the number's, but not that of "kr.5". */
    if (from && from < to && text.bytes[from - 1] == '.' &&
        (from == 1 || text.bytes[from - 2] < 'a' || text.bytes[from - 2] > 'z'))
        from--;
    to += to < text.length && text.bytes[to] == '%';
    return (Parts){{text.bytes, from}, {text.bytes + from, to - from}, slice_after(text, to)};
}

/* What stands round an amount, in any order, each at most once. */
typedef struct Trimmings {
    size_t signs, opened, closed, codes, currency_signs;
    bool negative;
    Currency code, currency_sign;
} Trimmings;

static bool take_trimmings(Trimmings *found, Slice text, bool before) {
    while (text.length) {
        if (currency_take_code(&text, &found->code)) {
            found->codes++;
        } else if (currency_take_sign(&text, &found->currency_sign)) {
            found->currency_signs++;
        } else {
            const CodePoint c = unicode_take(&text);
            const bool bracket = c == (before ? '(' : ')');
            /* "65+" is a range, not a sign. */
            const bool sign = cell_is_minus(c) || (before && c == '+');
            if (!bracket && !sign && !cell_is_space(c))
                return false;
            *(before ? &found->opened : &found->closed) += bracket;
            found->signs += sign;
            found->negative |= bracket || cell_is_minus(c);
        }
    }
    return true;
}

/* In "20.-" and "100,–" a dash stands for no cents. Drops that, and returns the mark or 0. */
static char take_no_cents(Slice *tail) {
    static const char *const dashes[] = {"--", "-", "–", "—", "\226"};
    if (!tail->length || !strchr(".,", tail->bytes[0]))
        return 0;
    const char mark = tail->bytes[0];
    Slice rest = slice_after(*tail, 1);
    for (size_t i = 0; i < COUNT_OF(dashes); i++) {
        if (slice_drop_prefix(&rest, dashes[i])) {
            *tail = rest;
            return mark;
        }
    }
    return 0;
}

static CellForm form_of_whole(Slice number, char mark) {
    if (memchr(number.bytes, mark, number.length) || !cell_read(number, mark, NULL))
        return CELL_TEXT;
    return mark == '.' ? CELL_POINT : CELL_COMMA;
}

/* A spreadsheet's accounting format writes zero as "$ -" or "- €". */
static Quantity without_digits(Slice text) {
    Trimmings found = {0};
    if (take_trimmings(&found, text, true) && found.signs == 1 && found.negative && !found.opened &&
        found.codes + found.currency_signs == 1)
        return (Quantity){.notation = NOTATION_AMOUNT,
                          .number = {text.bytes, 0},
                          .form = CELL_UNMARKED,
                          .currency = found.codes ? found.code : found.currency_sign};
    return (Quantity){.notation = cell_is_placeholder(text) ? NOTATION_PLACEHOLDER : NOTATION_PLAIN,
                      .number = text,
                      .form = CELL_TEXT};
}

static bool read_amount(Parts parts, Quantity *quantity) {
    Trimmings found = {0};
    const char mark = take_no_cents(&parts.tail);
    if (!take_trimmings(&found, parts.head, true) || !take_trimmings(&found, parts.tail, false) ||
        found.opened != found.closed || found.opened + found.signs > 1 || found.codes > 1 ||
        found.currency_signs > 1)
        return false;
    const Currency currency = found.codes ? found.code : found.currency_sign;
    if (currency.name[0] && parts.number.bytes[parts.number.length - 1] == '%')
        return false;
    *quantity =
        (Quantity){.notation = NOTATION_AMOUNT,
                   .number = parts.number,
                   .form = mark ? form_of_whole(parts.number, mark) : cell_form(parts.number),
                   .negated = found.negative,
                   .currency = currency};
    return true;
}

static Slice without_leading_space(Slice text) {
    Slice rest = text;
    return text.length && cell_is_space(unicode_take(&rest)) ? rest : text;
}

static bool has_exponent(Slice number) {
    for (size_t i = 0; i < number.length; i++)
        if (strchr("eED%", number.bytes[i]))
            return true;
    return false;
}

/* A small letter is left out but for k: 5m may be minutes or metres, and 5Mb is bits. */
static bool read_size(Parts parts, Quantity *quantity) {
    static const char prefixes[] = "KMGTPE";
    Slice unit = without_leading_space(parts.tail);
    const bool negated = slice_drop_prefix(&parts.head, "-");
    if (parts.head.length || !unit.length || has_exponent(parts.number))
        return false;
    *quantity = (Quantity){.notation = NOTATION_SIZE,
                           .number = parts.number,
                           .form = cell_form(parts.number),
                           .negated = negated};
    const char *prefix = strchr(prefixes, unit.bytes[0] == 'k' ? 'K' : unit.bytes[0]);
    if (!prefix) {
        /* 1.5B is billions. The df of macOS writes 0Bi. */
        const char mark = quantity->form == CELL_COMMA ? ',' : '.';
        return (slice_equal(unit, slice_of("B")) || slice_equal(unit, slice_of("Bi"))) &&
               quantity->form != CELL_EITHER_COMMA &&
               !memchr(parts.number.bytes, mark, parts.number.length);
    }
    unit = slice_after(unit, 1);
    quantity->power = (unsigned)(prefix - prefixes) + 1;
    quantity->has_i = slice_drop_prefix(&unit, "i");
    quantity->has_b = slice_drop_prefix(&unit, "B");
    return !unit.length;
}

/* Drops the digits at the start, and returns whether they were from `fewest` to `most`. */
static bool take_count(Slice *text, size_t fewest, size_t most, uint64_t *count) {
    size_t digits = 0;
    for (*count = 0; digits < text->length && is_digit(text->bytes[digits]); digits++)
        *count = 10 * *count + (uint64_t)(text->bytes[digits] - '0');
    *text = slice_after(*text, digits);
    return digits >= fewest && digits <= most;
}

/* h:mm:ss, or m:ss, and then any decimals. ps puts days in front, as in 2-03:04:05. Nothing is
 * grouped here, so either decimal mark will do. */
static bool read_duration(Parts parts, Quantity *quantity) {
    enum { MOST_DIGITS = 12 };
    Slice rest = parts.number;
    const bool negated = slice_drop_prefix(&parts.head, "-");
    uint64_t total;
    uint64_t count;
    if (parts.head.length || parts.tail.length || !take_count(&rest, 1, MOST_DIGITS, &total))
        return false;
    const bool has_days = slice_drop_prefix(&rest, "-");
    if (has_days) {
        if (!take_count(&rest, 2, 2, &count) || count >= 24)
            return false;
        total = 24 * total + count;
    }
    size_t colons = 0;
    for (; colons < 2 && slice_drop_prefix(&rest, ":"); colons++) {
        if (!take_count(&rest, 2, 2, &count) || count >= 60)
            return false;
        total = 60 * total + count;
    }
    const bool has_decimals = slice_drop_prefix(&rest, ".") || slice_drop_prefix(&rest, ",");
    *quantity = (Quantity){.notation = NOTATION_DURATION,
                           .number = rest,
                           .form = CELL_UNMARKED,
                           .negated = negated,
                           .seconds = total,
                           .lacks_unit = colons == 1 && !has_decimals};
    take_count(&rest, 0, SIZE_MAX, &count);
    return colons > has_days && !rest.length;
}

static Currency currency_of_plain(Slice text) {
    Currency currency = {0};
    while (text.length) {
        Slice rest = text;
        if (currency_is_sign(unicode_take(&rest)) && currency_take_sign(&text, &currency))
            break;
        text = rest;
    }
    return currency;
}

Quantity quantity_of(Slice text) {
    Quantity plain = {.number = text, .form = cell_form(text)};
    if (plain.form != CELL_TEXT) {
        plain.currency = currency_of_plain(text);
        return plain;
    }
    const Parts parts = parts_of(text);
    if (!parts.number.length)
        return without_digits(text);
    Quantity quantity;
    const bool read = read_duration(parts, &quantity) || read_size(parts, &quantity) ||
                      read_amount(parts, &quantity);
    return read && cell_is_number(quantity.form) ? quantity : plain;
}

static bool is_word(Slice text) {
    return text.length && unicode_is_letter(unicode_take(&text));
}

/* A whole number in brackets amid words is a code, as in "curl: (28) timed out". */
static bool is_in_sentence(const Input *input, const Record *record, size_t index) {
    const Slice text = record_cell(input, record, index);
    return index && text.bytes[0] == '(' && strspn(text.bytes, "(0123456789)") >= text.length &&
           is_word(record_cell(input, record, index - 1)) &&
           is_word(record_cell(input, record, index + 1));
}

Quantity quantity_in(const Input *input, const Record *record, size_t index, char separator) {
    const Slice text = record_cell(input, record, index);
    const Quantity quantity = quantity_of(text);
    const bool is_prose =
        quantity.notation != NOTATION_PLAIN && separator == SEPARATOR_BLANKS &&
        !record_find(record, index)->quoted &&
        (memchr(text.bytes, ' ', text.length) || is_in_sentence(input, record, index));
    return is_prose ? (Quantity){.number = text, .form = CELL_TEXT} : quantity;
}

bool quantity_in_any(const Input *input, const Record *record, char separator) {
    for (size_t i = 0; i < record->count; i++)
        if (cell_is_number(quantity_in(input, record, i, separator).form))
            return true;
    return false;
}

/* Digit by digit, so that the product is exact however long. */
static void multiply(Text *digits, unsigned factor) {
    unsigned carry = 0;
    for (size_t i = digits->length; i--;) {
        if (digits->bytes[i] == '.')
            continue;
        carry += (unsigned)(digits->bytes[i] - '0') * factor;
        digits->bytes[i] = (char)('0' + carry % 10);
        carry /= 10;
    }
    for (; carry; carry /= 10)
        text_insert(digits, 0, (char)('0' + carry % 10), 1);
}

static void drop_trailing_zeros(Text *digits) {
    if (!memchr(digits->bytes, '.', digits->length))
        return;
    while (digits->bytes[digits->length - 1] == '0')
        digits->length--;
    digits->length -= digits->bytes[digits->length - 1] == '.';
    if (!digits->length)
        text_add_char(digits, '0');
}

void quantity_write(const Quantity *quantity, char mark, unsigned kilo, Text *literal) {
    literal->length = 0;
    if (quantity->notation == NOTATION_DURATION) {
        text_format(literal, "%" PRIu64 ".", quantity->seconds);
        text_add(literal, quantity->number.bytes, quantity->number.length);
    } else if (!quantity->number.length) {
        text_add_char(literal, '0');
    } else {
        cell_read(quantity->number, mark, literal);
    }
    for (unsigned i = 0; i < quantity->power; i++)
        multiply(literal, kilo);
    if (quantity->power || quantity->notation == NOTATION_DURATION)
        drop_trailing_zeros(literal);
    if (quantity->negated)
        text_insert(literal, 0, '-', 1);
}
