/* The signs and codes that stand beside an amount of money. */
#ifndef CALC_TABLE_CURRENCY_H
#define CALC_TABLE_CURRENCY_H

#include "base/unicode.h"

/* A code or a sign, in UTF-8. It is empty for none. */
typedef struct Currency {
    char name[8];
} Currency;

/* The cent sign is left out: 50 cents is not 50. */
static inline bool currency_is_sign(CodePoint c) {
    return c == '$' || (c >= 0xA3 && c <= 0xA5) || c == 0x0E3F || (c >= 0x20A0 && c <= 0x20C0) ||
           c == 0xFFE5;
}

/* If the text starts with a code of ISO 4217, or with a sign, these drop it and return true. */
bool currency_take_code(Slice *text, Currency *currency);
bool currency_take_sign(Slice *text, Currency *currency);

/* Whether they differ. A sign does not differ from the code that it most often means. */
bool currency_differs(const Currency *a, const Currency *b);

/* The first two that differ, among some amounts. */
typedef struct Currencies {
    Currency first, second;
} Currencies;

static inline bool currencies_are_mixed(const Currencies *currencies) {
    return currencies->second.name[0];
}

void currencies_add(Currencies *currencies, const Currency *currency);

#endif
