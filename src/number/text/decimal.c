#include "number/text/decimal.h"

Decimal decimal_cut(Decimal decimal, long kept) {
    if (kept >= (long)decimal.count)
        return decimal;
    return decimal_of(decimal.digits, kept < 0 ? 0 : (size_t)kept, decimal.point);
}

void decimal_round(Decimal *decimal, long kept) {
    if (kept < 0 || kept >= (long)decimal->count || decimal->digits[kept] < '5')
        *decimal = decimal_cut(*decimal, kept);
    else
        decimal_round_up(decimal, kept);
}

void decimal_round_up(Decimal *decimal, long kept) {
    if (decimal->count == 0 || kept >= (long)decimal->count)
        return;
    if (kept < 0) {
        decimal->point -= kept;
        kept = 0;
    }
    while (kept && decimal->digits[kept - 1] == '9')
        kept--;
    if (kept) {
        decimal->digits[kept - 1]++;
        decimal->count = (size_t)kept;
    } else {
        decimal->digits[0] = '1';
        decimal->count = 1;
        decimal->point++;
    }
}

bool decimal_equal(Decimal a, Decimal b) {
    return a.point == b.point &&
           slice_equal((Slice){a.digits, a.count}, (Slice){b.digits, b.count});
}

Rounding layout_rounding(Layout layout) {
    if (layout.form == LAYOUT_FIXED)
        return (Rounding){ROUND_PLACES, layout.precision};
    const bool one_more = layout.form == LAYOUT_SCIENTIFIC || layout.precision == 0;
    return (Rounding){ROUND_DIGITS, layout.precision + one_more};
}

static char digit_at(Decimal decimal, long index) {
    return (char)(index >= 0 && index < (long)decimal.count ? decimal.digits[index] : '0');
}

static void add_fixed(Text *text, Decimal decimal, long places, Layout layout) {
    const long whole = decimal.point > 0 ? decimal.point : 1;
    char *out = text_reserve(text, (size_t)(whole + 1 + places));
    for (long i = decimal.point - whole; i < decimal.point; i++)
        *out++ = digit_at(decimal, i);
    if (places || layout.alternate)
        *out++ = layout.mark;
    const long present = decimal.point < 0 ? 0 : (long)decimal.count - decimal.point;
    const long copied = present > 0 && present <= places ? present : 0;
    if (copied)
        memcpy(out, decimal.digits + decimal.point, (size_t)copied);
    out += copied;
    for (long i = decimal.point + copied; i < decimal.point + places; i++)
        *out++ = digit_at(decimal, i);
    text->length = (size_t)(out - text->bytes);
}

void decimal_add(Text *text, Decimal decimal, Layout layout) {
    const long exponent = decimal.point - 1;
    bool scientific = layout.form == LAYOUT_SCIENTIFIC;
    long places = layout.precision;
    if (layout.form == LAYOUT_GENERAL) {
        const long digits = layout_rounding(layout).count;
        scientific = exponent < -4 || exponent >= digits;
        places =
            (layout.alternate ? digits : (long)decimal.count) - (scientific ? 1 : decimal.point);
    }
    if (scientific)
        decimal.point = 1;
    add_fixed(text, decimal, places > 0 ? places : 0, layout);
    if (scientific)
        text_format(text, "e%+03ld", exponent);
}
