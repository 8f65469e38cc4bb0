/* Filters, groups and statistics over several tables, against a model that keeps every row. The
 * amounts are in cents, and the program scales each answer to a whole number. */
#include <stdlib.h>

#include "tests/unit/check.h"

enum { TRIALS = 150, MOST_ROWS = 300, MOST_TABLES = 3, MOST_KEYS = 2 };

/* Some are equal when joined or in their first eight bytes, and some need quotes. */
static const char *const words[] = {"a",   "A",   "ab",       "b",         "",    "NA",    "1",
                                    "1.0", "a,b", "abcdefgh", "abcdefghi", "a b", "b;\"a", "é"};

typedef struct Row {
    const char *keys[MOST_KEYS];
    int day;
    long long x, y;
    bool lacks_x;
} Row;

typedef struct Model {
    Row rows[MOST_ROWS];
    size_t count, key_count;
    const char *unwanted; /* in the first key */
    int first_day, percent;
} Model;

static void invent(Model *model) {
    const size_t variety = 1 + random_below(COUNT_OF(words));
    const size_t range = random_below(2) ? 7 : 200000;
    model->count = random_below(MOST_ROWS);
    model->key_count = 1 + random_below(MOST_KEYS);
    model->unwanted = words[random_below(4) + 1];
    model->first_day = 1 + (int)random_below(15);
    model->percent = (int)random_below(101);
    for (Row *row = model->rows; row < model->rows + model->count; row++) {
        for (size_t i = 0; i < MOST_KEYS; i++)
            row->keys[i] = words[random_below(variety)];
        row->day = 1 + (int)random_below(28);
        row->x = (long long)random_below(range) - (long long)range / 2;
        row->y = row->x / 2 + (long long)random_below(range);
        row->lacks_x = random_below(10) == 0;
    }
}

static void add_word(Text *text, const char *word) {
    const bool quoted = strpbrk(word, ",;\"") || random_below(4) == 0;
    text_repeat(text, quoted ? '"' : ' ', quoted || random_below(4) == 0);
    for (; *word; word++)
        text_repeat(text, *word, *word == '"' ? 2 : 1);
    text_repeat(text, '"', quoted);
}

static void add_cell(Text *text, const Row *row, size_t column, char mark) {
    const long long cents = column == MOST_KEYS ? row->x : row->y;
    if (column < MOST_KEYS)
        add_word(text, row->keys[column]);
    else if (column == MOST_KEYS + 2)
        text_format(text, "2026-02-%02d", row->day);
    else if (column > MOST_KEYS || !row->lacks_x)
        text_format(text, "%s%lld%c%02lld", cents < 0 ? "-" : "", llabs(cents) / 100, mark,
                    llabs(cents) % 100);
}

/* With its own order of columns, separator and decimal mark. */
static void add_table(Text *text, const Row *rows, size_t count) {
    static const char *const names[] = {"j", "k", "x", "y", "date"};
    const size_t first = random_below(COUNT_OF(names));
    const char separator = ",;\t"[random_below(3)];
    for (size_t line = 0; line <= count; line++) {
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            const size_t column = (first + i) % COUNT_OF(names);
            text_repeat(text, separator, i > 0);
            if (line)
                add_cell(text, &rows[line - 1], column, separator == ';' ? ',' : '.');
            else
                text_add_string(text, names[column]);
        }
        text_add_char(text, '\n');
    }
}

static bool is_kept(const Model *model, const Row *row) {
    return !strstr(row->keys[0], model->unwanted) && row->day >= model->first_day;
}

static bool is_in_group(const Model *model, const Row *row, const Row *leader) {
    for (size_t i = 0; i < model->key_count; i++)
        if (strcmp(row->keys[i], leader->keys[i]) != 0)
            return false;
    return is_kept(model, row);
}

typedef struct Members {
    long long rows, n, x, y, xx, yy, xy; /* the last five are sums */
    long long sorted[MOST_ROWS + 1];
} Members;

static void admit(Members *members, const Row *row) {
    members->rows++;
    if (row->lacks_x)
        return;
    long long place = members->n++;
    for (; place && members->sorted[place - 1] > row->x; place--)
        members->sorted[place] = members->sorted[place - 1];
    members->sorted[place] = row->x;
    members->x += row->x;
    members->y += row->y;
    members->xx += row->x * row->x;
    members->yy += row->y * row->y;
    members->xy += row->x * row->y;
}

static long long mode_of(const Members *members) {
    long long mode = 0;
    for (long long i = 0, run = 0, longest = 0; i < members->n; i++) {
        run = i && members->sorted[i] == members->sorted[i - 1] ? run + 1 : 1;
        if (run > longest) {
            longest = run;
            mode = members->sorted[i];
        }
    }
    return mode;
}

static const char questions[] =
    "END { count(); n = count(x); n; 100 sum(x)\n"
    "  if n { 100 min(x); 200 median(x); 100 mode(x); 10000 percentile(x, %d) }\n"
    "  if n && varp(x) && varp(y + 0 * x) { 10000 n^2 * varp(x); round(1e9 corr(x, y)) } }";

static void add_answers(Text *text, const Members *group, int percent) {
    const long long n = group->n;
    const long long *sorted = group->sorted;
    text_format(text, "%lld\t%lld\t%lld", group->rows, n, group->x);
    if (n) {
        const long long rank = (n - 1) * percent / 100;
        const long long part = (n - 1) * percent % 100;
        text_format(text, "\t%lld\t%lld\t%lld\t%lld", sorted[0],
                    sorted[(n - 1) / 2] + sorted[n / 2], mode_of(group),
                    100 * sorted[rank] + part * (sorted[rank + 1] - sorted[rank]));
    }
    const long long of_x = n * group->xx - group->x * group->x;
    const long long of_y = n * group->yy - group->y * group->y;
    const double joint = (double)(n * group->xy - group->x * group->y);
    if (of_x && of_y)
        text_format(text, "\t%lld\t%lld", of_x,
                    llround(1e9 * joint / sqrt((double)of_x * (double)of_y)));
    text_add_char(text, '\n');
}

static void add_expected(Text *text, const Model *model) {
    const Row *end = model->rows + model->count;
    for (const Row *leader = model->rows; leader < end; leader++) {
        const Row *row = model->rows;
        while (row < end && !is_in_group(model, row, leader))
            row++;
        if (row != leader)
            continue;
        Members members = {0};
        for (; row < end; row++)
            if (is_in_group(model, row, leader))
                admit(&members, row);
        for (size_t i = 0; i < model->key_count; i++)
            text_format(text, "%s\t", leader->keys[i]);
        add_answers(text, &members, model->percent);
    }
}

static void add_statement(Sandbox *sandbox, Program *program, Phase phase, Text *text) {
    Input input;
    Parser parser;
    input_from_memory(&input, "test", text_slice(text));
    parser_open(&parser, machine_syntax(&sandbox->machine), &input);
    if (CHECK(parser_next(&parser) == PARSED_STATEMENT, "%s", sandbox_messages(sandbox)))
        program_add(program, &parser.tree, phase);
    parser_close(&parser);
    input_close(&input);
    text->length = 0;
}

static bool run_model(Sandbox *sandbox, const Model *model) {
    Program program = {0};
    Text text = {0};
    text_format(&text, "!contains(j, \"%s\") && date >= \"2026-02-%02d\"", model->unwanted,
                model->first_day);
    add_statement(sandbox, &program, PHASE_FILTER, &text);
    text_format(&text, questions, model->percent);
    add_statement(sandbox, &program, PHASE_AFTER, &text);

    const RowsOptions options = {.keys = (Slice[]){slice_of("j"), slice_of("k")},
                                 .key_count = model->key_count};
    Run *run = rows_start(&sandbox->machine, &program, &options);
    for (size_t tables = 1 + random_below(MOST_TABLES), done = 0; tables--; text.length = 0) {
        const size_t count = tables ? random_below(model->count - done + 1) : model->count - done;
        add_table(&text, model->rows + done, count);
        done += count;
        Input input;
        input_from_memory(&input, "table", text_slice(&text));
        rows_read(run, &input);
        input_close(&input);
    }
    const bool succeeded = rows_finish(run);
    program_free(&program);
    text_free(&text);
    return succeeded;
}

static void random_tables_agree_with_keeping_every_row(void) {
    bool holds = true;
    for (size_t trial = 0; holds && trial < TRIALS; trial++) {
        Model model;
        Text expected = {0};
        Sandbox sandbox;
        invent(&model);
        add_expected(&expected, &model);
        sandbox_open(&sandbox, sandbox_settings(trial % 2 ? MODE_EXACT : MODE_DEFAULT));
        holds = CHECK(run_model(&sandbox, &model), "%s", sandbox_messages(&sandbox)) &&
                CHECK_TEXT(sandbox_output(&sandbox), text_string(&expected), "the groups");
        sandbox_close(&sandbox);
        text_free(&expected);
    }
}

SUITE(groups, TEST(random_tables_agree_with_keeping_every_row))
