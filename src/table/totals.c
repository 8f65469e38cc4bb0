#include "table/totals.h"

#include "base/block.h"

// clang-format off
static const char words[][24] = {
    "total", "totals", "subtotal", "subtotals", "grandtotal", "sum",
    "totale", "totales", "totali", "totais", "totaux", "subtotale", "somme", "somma", "soma", "suma",
    "summe", "gesamt", "insgesamt", "gesamtsumme", "gesamtbetrag", "gesamtergebnis", "zwischensumme",
    "endsumme", "totaal", "subtotaal", "eindtotaal", "totalt", "summa", "delsumma", "totalsumma", "i alt",
    "yhteensä", "razem", "ogółem", "łącznie", "celkem", "celkom", "součet", "összesen", "ukupno",
    "skupaj", "toplam", "jumlah", "tổng", "итого", "итог", "всего", "всього", "усього", "разом", "общо",
    "σύνολο", "συνολο", "المجموع", "الإجمالي", "סה\"כ", "סה״כ", "कुल",
    "合计", "总计", "小计", "共计", "合計", "總計", "総計", "小計", "합계", "총계", "소계", "รวม",
};
// clang-format on

/* The bits that are set make the two cases alike, in Latin, Greek and Cyrillic. */
static inline uint32_t key_of(const char *bytes) {
    return ((uint32_t)word_load(bytes) & 0xFFFFFF) | 0x212121;
}

static inline size_t slot_of(const char *bytes) {
    return key_of(bytes) * UINT32_C(2654435761) >> (32 - TOTALS_SLOT_BITS);
}

void totals_open(Totals *totals) {
    *totals = (Totals){0};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        totals->may_start_word[slot_of(words[i])] = true;
}

/* Thai and the scripts of East Asia have no spaces between words. */
static bool stands_alone(CodePoint c) {
    return c >= 0x0E00 && (c < 0x1E00 || c >= 0x2000);
}

/* Part of a longer word, of a name such as bytes_total, or of a path. */
static bool joins_word(CodePoint c) {
    return c == '_' || c == '/' || (!stands_alone(c) && unicode_is_letter(c));
}

static CodePoint character_before(Slice text, size_t at) {
    size_t from = at;
    while (from && at - from < sizeof(CodePoint) && !unicode_starts_character(text.bytes[--from]))
        continue;
    return from < at ? unicode_take(&(Slice){text.bytes + from, at - from}) : ' ';
}

static bool has_word_at(Slice text, size_t at, Slice word) {
    Slice rest = slice_after(text, at);
    CodePoint last = 0;
    while (word.length)
        if (!rest.length || unicode_lower(unicode_take(&rest)) != (last = unicode_take(&word)))
            return false;
    /* A digit after the word may mark a footnote, but one before it makes a name such as md5sum. */
    const CodePoint before = character_before(text, at);
    return stands_alone(last) || (!joins_word(before) && (before < '0' || before > '9') &&
                                  (!rest.length || !joins_word(unicode_take(&rest))));
}

static NEVER_INLINE bool has_any_word_at(Slice text, size_t at) {
    const uint32_t key = key_of(text.bytes + at);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (key_of(words[i]) == key && has_word_at(text, at, slice_of(words[i])))
            return true;
    return false;
}

/* Letters, and the first bytes of longer characters, have the bit 0x40, which digits and most
 * separators lack. So numbers are passed a block at a time, and each word costs one look in the
 * table. */
bool totals_has_label(const Totals *totals, Slice text) {
    Mask before = 0;
    for (size_t at = 0; at < text.length; at += BLOCK_BYTES) {
        const Mask letters = block_match(text.bytes + at, 0x40, 0x40);
        Mask starts =
            (letters & ~(letters << 1 | before)) | block_match(text.bytes + at, 0xC0, 0xC0);
        if (text.length - at < BLOCK_BYTES)
            starts &= ((Mask)1 << (text.length - at)) - 1;
        for (; starts; starts &= starts - 1) {
            const size_t start = at + mask_first(starts);
            if (UNLIKELY(totals->may_start_word[slot_of(text.bytes + start)]) &&
                has_any_word_at(text, start))
                return true;
        }
        before = letters >> (BLOCK_BYTES - 1);
    }
    return false;
}

void totals_note_label(Totals *totals, const Table *table) {
    if (totals->labelled++)
        return;
    totals->first = table_place(table);
    totals->first_label = brief(record_bytes(table->input, &table->row));
    for (size_t i = table->row.count; i--;)
        if (totals_has_label(totals, table_cell(table, i)))
            totals->first_label = brief(table_cell(table, i));
}

void totals_warn(const Totals *totals, Reporter *reporter) {
    if (totals->labelled == totals->rows)
        return;
    if (totals->labelled == 1)
        report(reporter, SEVERITY_WARNING, totals->first,
               "1 row, labelled '%s', may be a total, and is counted; leave it out with --where",
               totals->first_label.text);
    else if (totals->labelled)
        report(reporter, SEVERITY_WARNING, totals->first,
               "%zu rows, the first labelled '%s', may be totals, and are counted; leave them out "
               "with --where",
               totals->labelled, totals->first_label.text);
}
