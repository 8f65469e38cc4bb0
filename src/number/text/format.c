#include "number/text/format.h"

#include "base/limits.h"
#include "base/unicode.h"

void format_add_string(Text *text, Slice literal) {
    for (size_t i = 0; i < literal.length; i++) {
        char c = literal.bytes[i];
        if (c == '\\' && i + 1 < literal.length) {
            c = literal.bytes[++i];
            c = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c);
        }
        text_add_char(text, c);
    }
}

static bool take_char(Slice *format, char c) {
    if (!format->length || format->bytes[0] != c)
        return false;
    *format = slice_after(*format, 1);
    return true;
}

static void take_flags(Slice *format, Conversion *conversion) {
    for (size_t before = 0; before != format->length;) {
        before = format->length;
        conversion->left |= take_char(format, '-');
        conversion->plus |= take_char(format, '+');
        conversion->space |= take_char(format, ' ');
        conversion->zeros |= take_char(format, '0');
        conversion->alternate |= take_char(format, '#');
    }
}

static long take_count(Slice *format) {
    long count = 0;
    for (; format->length && is_digit(format->bytes[0]); *format = slice_after(*format, 1))
        if (count <= LIMIT_PRINTED_DIGITS)
            count = 10 * count + (format->bytes[0] - '0');
    return count;
}

static FormatStep take_conversion(Slice *format, Conversion *conversion) {
    *conversion = (Conversion){.text = *format};
    take_char(format, '%');
    take_flags(format, conversion);
    conversion->width = take_count(format);
    conversion->precision = take_char(format, '.') ? take_count(format) : -1;
    const CodePoint letter = format->length ? unicode_take(format) : 0;
    conversion->text.length -= format->length;
    if (!letter || letter > 'z' || !strchr("dixXobfegs", (int)letter))
        return FORMAT_UNKNOWN;
    conversion->letter = (char)letter;
    if (conversion->width > LIMIT_PRINTED_DIGITS || conversion->precision > LIMIT_PRINTED_DIGITS)
        return FORMAT_TOO_WIDE;
    return FORMAT_CONVERSION;
}

FormatStep format_next(Slice *format, Text *text, Conversion *conversion) {
    for (;;) {
        const char *percent = memchr(format->bytes, '%', format->length);
        const size_t plain = percent ? (size_t)(percent - format->bytes) : format->length;
        const bool doubled = plain + 1 < format->length && format->bytes[plain + 1] == '%';
        if (text)
            format_add_string(text, (Slice){format->bytes, plain + doubled});
        *format = slice_after(*format, doubled ? plain + 2 : plain);
        if (!doubled)
            return percent ? take_conversion(format, conversion) : FORMAT_END;
    }
}

/* Brings a field of `length` characters to its width, by inserting `fill` at `offset`. */
static void pad(Text *text, size_t offset, char fill, size_t length, const Conversion *conversion) {
    if (length >= (size_t)conversion->width)
        return;
    const size_t missing = (size_t)conversion->width - length;
    if (conversion->left)
        text_repeat(text, ' ', missing);
    else
        text_insert(text, offset, fill, missing);
}

void format_fit_text(Text *text, size_t start, const Conversion *conversion) {
    Slice rest = slice_after(text_slice(text), start);
    long length = 0;
    for (; rest.length && length != conversion->precision; length++)
        unicode_take(&rest);
    text->length -= rest.length;
    pad(text, start, ' ', (size_t)length, conversion);
}

static int base_of(char letter) {
    return letter == 'd' || letter == 'i'   ? 10
           : letter == 'o'                  ? 8
           : letter == 'b'                  ? 2
           : letter == 'x' || letter == 'X' ? 16
                                            : 0;
}

/* Applies the precision and # to the digits from `start` on. Returns where padding zeros go. */
static size_t finish_whole(Text *text, size_t start, const Conversion *conversion) {
    const bool zero = text->bytes[start] == '0';
    const long count = (long)(text->length - start);
    if (conversion->precision > count)
        text_insert(text, start, '0', (size_t)(conversion->precision - count));
    if (conversion->letter == 'X')
        for (size_t i = start; i < text->length; i++)
            text->bytes[i] =
                (char)(is_digit(text->bytes[i]) ? text->bytes[i] : text->bytes[i] - 'a' + 'A');

    const int base = base_of(conversion->letter);
    if (!conversion->alternate || base == 10 || zero)
        return start;
    if (base == 8) {
        text_insert(text, start, '0', text->bytes[start] != '0');
        return start;
    }
    text_insert(text, start, conversion->letter, 1);
    text_insert(text, start, '0', 1);
    return start + 2;
}

static Style style_for(const Conversion *conversion, char mark) {
    const char letter = conversion->letter;
    return (Style){.layout = {
                       .form = letter == 'f'   ? LAYOUT_FIXED
                               : letter == 'e' ? LAYOUT_SCIENTIFIC
                                               : LAYOUT_GENERAL,
                       .precision = conversion->precision < 0 ? 6 : conversion->precision,
                       .mark = mark,
                       .alternate = conversion->alternate,
                   }};
}

Fault format_add_value(Arithmetic *arithmetic, Text *text, const Conversion *conversion,
                       Value value, Style style) {
    const size_t start = text->length;
    const int base = base_of(conversion->letter);
    if (conversion->letter != 's')
        style = style_for(conversion, style.layout.mark);
    const Fault fault = base ? print_whole(arithmetic, text, value, base) : FAULT_NONE;
    if (fault)
        return fault;
    if (!base)
        print_value(arithmetic, text, value, style);
    if (conversion->letter == 's') {
        format_fit_text(text, start, conversion);
        return fault;
    }

    size_t digits = start + (text->bytes[start] == '-');
    if (digits == start && (conversion->plus || conversion->space))
        text_insert(text, digits++, conversion->plus ? '+' : ' ', 1);
    if (base)
        digits = finish_whole(text, digits, conversion);
    const bool zeros =
        conversion->zeros && !(base && conversion->precision >= 0) && !value_is_infinite(value);
    pad(text, zeros ? digits : start, zeros ? '0' : ' ', text->length - start, conversion);
    return fault;
}
