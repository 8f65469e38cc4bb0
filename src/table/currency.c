#include "table/currency.h"

enum { CODE_LENGTH = 3 };

static Currency currency_named(Slice name) {
    Currency currency = {0};
    memcpy(currency.name, name.bytes, name.length);
    return currency;
}

static bool is_code(const char *letters) {
    static const char codes[] =
        "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BOV BRL BSD "
        "BTN BWP BYN BZD CAD CDF CHE CHF CHW CLF CLP CNY COP COU CRC CUC CUP CVE CZK DJF DKK DOP "
        "DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HRK HTG HUF IDR ILS "
        "INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD "
        "MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD OMR "
        "PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS "
        "SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD USN UYI UYU UYW "
        "UZS VED VES VND VUV WST XAF XAG XAU XCD XCG XDR XOF XPD XPF XPT XSU XUA YER ZAR ZMW ZWG "
        "ZWL ";
    size_t low = 0;
    for (size_t high = sizeof codes / (CODE_LENGTH + 1); low < high;) {
        const size_t middle = (low + high) / 2;
        const int order = memcmp(letters, codes + middle * (CODE_LENGTH + 1), CODE_LENGTH);
        if (order == 0)
            return true;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}

bool currency_take_code(Slice *text, Currency *currency) {
    if (text->length < CODE_LENGTH || !is_code(text->bytes))
        return false;
    *currency = currency_named((Slice){text->bytes, CODE_LENGTH});
    *text = slice_after(*text, CODE_LENGTH);
    return true;
}

static const struct {
    const char *sign, *code;
} signs[] = {
    {"$", "USD"},   {"€", "EUR"},   {"£", "GBP"},    {"¥", "JPY"},   {"₹", "INR"},   {"₽", "RUB"},
    {"US$", "USD"}, {"CA$", "CAD"}, {"AU$", "AUD"},  {"A$", "AUD"},  {"NZ$", "NZD"}, {"HK$", "HKD"},
    {"R$", "BRL"},  {"zł", "PLN"},  {"Kč", "CZK"},   {"kr.", "DKK"}, {"kr", "SEK"},  {"C$", "CAD"},
    {"S$", "SGD"},  {"MX$", "MXN"}, {"NT$", "TWD"},  {"CN¥", "CNY"}, {"Rs.", "INR"}, {"Rs", "INR"},
    {"Fr.", "CHF"}, {"lei", "RON"}, {"руб.", "RUB"}, {"руб", "RUB"}, {"грн", "UAH"}, {"円", "JPY"},
    {"元", "CNY"},
};

bool currency_take_sign(Slice *text, Currency *currency) {
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (slice_drop_prefix(text, signs[i].sign)) {
            *currency = currency_named(slice_of(signs[i].sign));
            return true;
        }
    }
    Slice rest = *text;
    if (!rest.length || !currency_is_sign(unicode_take(&rest)))
        return false;
    Text sign = {0};
    unicode_add_repaired(&sign, (Slice){text->bytes, text->length - rest.length});
    *currency = currency_named(text_slice(&sign));
    text_free(&sign);
    *text = rest;
    return true;
}

static const char *code_of(const Currency *currency) {
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (strcmp(currency->name, signs[i].sign) == 0)
            return signs[i].code;
    return currency->name;
}

bool currency_differs(const Currency *a, const Currency *b) {
    return strcmp(a->name, b->name) != 0 && strcmp(code_of(a), code_of(b)) != 0;
}

void currencies_add(Currencies *currencies, const Currency *currency) {
    if (!currencies->first.name[0])
        currencies->first = *currency;
    else if (!currencies_are_mixed(currencies) && currency_differs(&currencies->first, currency))
        currencies->second = *currency;
}
