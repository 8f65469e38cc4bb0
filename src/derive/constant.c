#include "derive/constant.h"

#include <float.h>
#include <stdlib.h>

#include "base/limits.h"

bool constant_read(const Numeral *numeral, mpq_ptr number) {
    /* Lowest terms cancel no more of a power of ten than the digits are long. */
    const long exponent = numeral->count ? numeral->exponent : 0;
    if (labs(exponent) > LIMIT_DERIVATIVE_DIGITS + (long)numeral->count)
        return false;
    Text digits = {0};
    numeral_add_digits(numeral, &digits);
    mpz_set_str(mpq_numref(number), text_string(&digits), numeral->base);
    text_free(&digits);
    mpz_ui_pow_ui(mpq_denref(number), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(number), mpq_numref(number), mpq_denref(number));
        mpz_set_ui(mpq_denref(number), 1);
    }
    mpq_canonicalize(number);
    return true;
}

/* Enough decimals for any fraction with this denominator that ends at all. */
static size_t places_for(mpz_srcptr denominator) {
    return mpz_sizeinbase(denominator, 2);
}

bool constant_ends(mpq_srcptr number) {
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, places_for(mpq_denref(number)));
    const bool ends = mpz_divisible_p(power, mpq_denref(number));
    mpz_clear(power);
    return ends;
}

void constant_add(Text *text, mpz_srcptr above, mpz_srcptr below, char mark) {
    const size_t places = below ? places_for(below) : 0;
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, places);
    mpz_mul(scaled, scaled, above);
    mpz_abs(scaled, scaled);
    if (below)
        mpz_divexact(scaled, scaled, below);
    Text room = {0};
    char *digits = mpz_get_str(text_reserve(&room, mpz_sizeinbase(scaled, 10) + 2), 10, scaled);
    const size_t count = strlen(digits);
    const Decimal decimal = decimal_of(digits, count, (long)count - (long)places);
    const long precision = decimal.count > DBL_DIG ? (long)decimal.count : DBL_DIG;
    decimal_add(text, decimal, (Layout){LAYOUT_GENERAL, precision, mark, false});
    text_free(&room);
    mpz_clear(scaled);
}
