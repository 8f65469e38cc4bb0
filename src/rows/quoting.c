#include "rows/quoting.h"

#include "base/unicode.h"
#include "table/cell.h"

void quoting_add_quoted(Text *text, Slice cell) {
    text_add_char(text, '"');
    for (size_t i = 0; i < cell.length; i++)
        text_repeat(text, cell.bytes[i], cell.bytes[i] == '"' ? 2 : 1);
    text_add_char(text, '"');
}

/* A spreadsheet splits at its own locale's separator. A cell that has either is quoted, so that no
 * part of it can start a cell there. */
static bool needs_quotes(Slice cell, const char *separators) {
    for (size_t i = 0; i < cell.length; i++)
        if (strchr("\"\r\n", cell.bytes[i]) || strchr(separators, cell.bytes[i]))
            return true;
    return false;
}

static void add_cell(Text *text, Slice cell, const char *separators) {
    if (needs_quotes(cell, separators))
        quoting_add_quoted(text, cell);
    else
        text_add(text, cell.bytes, cell.length);
}

void quoting_add(Text *text, Slice cell, char separator) {
    add_cell(text, cell, (char[]){separator, '\0'});
}

static bool is_formula(Slice cell) {
    if (!cell.length || !strchr("=+-@", cell.bytes[0]))
        return false;
    return !cell_is_literal(cell, '.') && !cell_is_literal(cell, ',');
}

void quoting_add_inert(Text *text, Slice cell, char separator) {
    const size_t start = text->length;
    add_cell(text, cell, (char[]){separator, ';', '\t', '\0'});
    if (is_formula(cell))
        text_insert(text, start + (text->bytes[start] == '"'), '\'', 1);
}

static void add_escaped_character(Text *text, CodePoint c) {
    static const char named[] = "\t\n\r\\";
    const char *found = c < 0x80 ? strchr(named, (int)c) : NULL;
    if (found)
        text_format(text, "\\%c", "tnr\\"[found - named]);
    else if (!unicode_is_control(c) || unicode_is_letter(c))
        unicode_add(text, c);
    else
        text_format(text, c < 0x80 ? "\\x%02x" : "\\u%04x", (unsigned)c);
}

void quoting_add_escaped(Text *text, Slice cell) {
    while (cell.length) {
        size_t plain = 0;
        while (plain < cell.length && cell.bytes[plain] >= ' ' && cell.bytes[plain] <= '~' &&
               cell.bytes[plain] != '\\')
            plain++;
        text_add(text, cell.bytes, plain);
        cell = slice_after(cell, plain);
        if (cell.length)
            add_escaped_character(text, unicode_take(&cell));
    }
}
