/* Random tables, written as people save them, and read back. */
#include <errno.h>

#include "tests/unit/check.h"

typedef enum Saved {
    AS_UTF8,
    AS_UTF8_MARKED,
    AS_WINDOWS_1252,
    AS_UTF16_LITTLE,
    AS_UTF16_BIG
} Saved;

typedef struct Habits {
    char separator, mark;
    const char *line_end, *grouping, *currency;
    bool title, empty_rows, trailing_separator, quote_all, capitals, padded, last_line_open;
    Saved saved;
} Habits;

static Habits random_habits(void) {
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    static const char *const currencies[] = {"", "", "€", "$", "£ "};
    Habits habits = {.separator = ",;\t| "[random_below(5)],
                     .mark = ".,"[random_below(2)],
                     .line_end = RANDOM_OF(line_ends),
                     .currency = RANDOM_OF(currencies),
                     .saved = (Saved)random_below(5)};
    const char *const groupings[] = {"", habits.mark == '.' ? "," : ".", "\xC2\xA0", "'"};
    habits.grouping = RANDOM_OF(groupings);
    bool *const flags[] = {&habits.title,         &habits.empty_rows, &habits.trailing_separator,
                           &habits.quote_all,     &habits.capitals,   &habits.padded,
                           &habits.last_line_open};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        *flags[i] = random_below(3) == 0;
    return habits;
}

static void add_cell(Text *table, const Habits *habits, const char *cell, bool last) {
    const bool quoted = habits->quote_all || strchr(cell, habits->separator) ||
                        strchr(cell, '\n') || cell[0] == '"';
    text_repeat(table, ' ', habits->padded);
    text_repeat(table, '"', quoted);
    for (; *cell; cell++)
        text_repeat(table, *cell, quoted && *cell == '"' ? 2 : 1);
    text_repeat(table, '"', quoted);
    text_repeat(table, habits->separator, !last || habits->trailing_separator);
    text_add_string(table, last ? habits->line_end : "");
}

static void add_row(Text *table, Text *expected, const Habits *habits) {
    static const char *const items[] = {"bolt",     "écrou",         "nut, hex",     "a;b|c",
                                        "5\" pipe", "\"so-called\"", "Total Recall", "two\nlines"};
    const char *item = items[random_below(COUNT_OF(items) - (habits->separator == ' '))];
    const size_t cents = random_below(random_below(2) ? 99999 : 99999999);
    const size_t count = random_below(100);
    char price[60], quantity[10];
    if (cents < 100000)
        snprintf(price, sizeof price, "%s%zu%c%02zu", habits->currency, cents / 100, habits->mark,
                 cents % 100);
    else
        snprintf(price, sizeof price, "%s%zu%s%03zu%c%02zu", habits->currency, cents / 100000,
                 habits->grouping, cents / 100 % 1000, habits->mark, cents % 100);
    snprintf(quantity, sizeof quantity, "%zu", count);
    add_cell(table, habits, item, false);
    add_cell(table, habits, price, false);
    add_cell(table, habits, quantity, true);
    text_format(expected, "%s %ju\n", item, (uintmax_t)cents * count);
    if (habits->empty_rows && random_below(2)) {
        text_repeat(table, habits->separator, 2 * random_below(2));
        text_add_string(table, habits->line_end);
    }
}

static void encode(Text *bytes, Slice text, Saved saved) {
    static const char *const marks[] = {"", "\xEF\xBB\xBF", "", "\xFF\xFE", "\xFE\xFF"};
    text_add_string(bytes, marks[saved]);
    while (text.length) {
        const CodePoint c = unicode_take(&text);
        const char units[] = {(char)c, (char)(c >> 8), (char)c};
        if (saved == AS_WINDOWS_1252)
            text_add_char(bytes, (char)(c == 0x20AC ? 0x80 : c));
        else if (saved >= AS_UTF16_LITTLE)
            text_add(bytes, units + (saved == AS_UTF16_BIG), 2);
        else
            unicode_add(bytes, c);
    }
}

static void add_table(Text *table, Text *expected, const Habits *habits) {
    if (habits->title)
        text_format(table, "Sales report 2026%s%s", habits->line_end, habits->line_end);
    add_cell(table, habits, habits->capitals ? "ITEM" : "item", false);
    add_cell(table, habits, habits->capitals ? "Unit PRICE" : "unit price", false);
    add_cell(table, habits, habits->capitals ? "QUANTITÉ" : "quantité", true);
    for (size_t rows = 1 + random_below(8); rows; rows--)
        add_row(table, expected, habits);
    if (habits->last_line_open)
        table->length -= strlen(habits->line_end);
}

static void every_dialect_reads_as_the_clean_table(void) {
    static const char program[] = "print(item, round(${unit price} * quantité * 100))";
    Text table = {0}, bytes = {0}, expected = {0};
    bool holds = true;
    for (int i = 0; holds && i < 6000; i++) {
        const Habits habits = random_habits();
        table.length = bytes.length = expected.length = 0;
        add_table(&table, &expected, &habits);
        encode(&bytes, text_slice(&table), habits.saved);
        Sandbox sandbox;
        Trickle trickle;
        sandbox_open(&sandbox, sandbox_settings((Mode)(i % 3)));
        sandbox_run_rows(
            &sandbox, slice_of(program),
            trickle_open(&trickle, text_slice(&bytes), i % 2 ? SIZE_MAX : 1 + random_below(9)),
            &(RowsOptions){0});
        holds = CHECK_TEXT(sandbox_messages(&sandbox), "", text_string(&table)) &&
                CHECK_TEXT(sandbox_output(&sandbox), text_string(&expected), text_string(&table));
        sandbox_close(&sandbox);
    }
    text_free(&table);
    text_free(&bytes);
    text_free(&expected);
}

static ssize_t read_then_fail(Input *input, char *bytes, size_t size) {
    (void)size;
    const size_t count = input->memory.length;
    memcpy(bytes, input->memory.bytes, count);
    input->memory.length = 0;
    errno = EIO;
    return count ? (ssize_t)count : -1;
}

static void a_row_cut_short_by_a_failed_read_does_not_run(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    Input input;
    input_from_reader(&input, "test", read_then_fail, NULL);
    input.memory = slice_of("x,y\n1,2\n3,45");
    CU_ASSERT_FALSE(
        sandbox_run_rows(&sandbox, slice_of("y; END { sum(y) }"), &input, &(RowsOptions){0}));
    CHECK_TEXT(sandbox_output(&sandbox), "2\n", "the rows before the failure");
    CU_ASSERT_EQUAL(input.error, EIO);
    sandbox_close(&sandbox);
}

SUITE(table, TEST(every_dialect_reads_as_the_clean_table),
      TEST(a_row_cut_short_by_a_failed_read_does_not_run))
