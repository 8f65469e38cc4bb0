/* A plot in characters. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/unicode.h"
#include "draw/canvas.h"
#include "draw/page.h"

enum {
    MOST_STEPS = 8,
    LEAST_ROWS = 4,
    MOST_ROWS = 24,
    ROWS_BESIDES = 6, /* the top one, the ruler, the name, the legend and the next prompt */
    BRAILLE_BLANK = 0x2800,
};

static const char symbols[LIMIT_CURVES + 1] = "*o#@%=~&";

static void add_patch(Page *page, const Canvas *canvas, Patch patch, bool on_zero) {
    if (patch.dots) {
        page_use_ink(page, patch.curve);
        unicode_add(page->text, (CodePoint)(canvas->braille ? BRAILLE_BLANK + patch.dots
                                                            : symbols[patch.curve]));
    } else if (on_zero) {
        page_use_ink(page, INK_FAINT);
        page_add(page, ".", "┈");
    } else {
        text_add_char(page->text, ' ');
    }
}

static void add_rows(Page *page, const Canvas *canvas, size_t rows_a_step) {
    const Axis *up = &canvas->up;
    for (size_t row = 0; row < canvas->rows; row++) {
        const int64_t tick = up->last - (int64_t)(row / rows_a_step);
        const bool ticked = row % rows_a_step == 0;
        if (ticked)
            page_add_label(page, up, tick, page->margin - 1);
        text_repeat(page->text, ' ', ticked ? 1 : page->margin);
        page_add(page, ticked ? "+" : "|", ticked ? "┤" : "│");
        for (size_t column = 0; column < canvas->columns; column++)
            add_patch(page, canvas, canvas->patches[row * canvas->columns + column],
                      ticked && tick == 0 && up->first < 0);
        page_end_line(page);
    }
}

static void add_variable(Page *page, const Plot *plot) {
    const size_t start = page->text->length;
    const size_t width =
        picture_add_label(page->text, text_slice(&plot->captions.variable), page_room(page));
    text_insert(page->text, start, ' ', page->margin + 1 + (page_room(page) - width) / 2);
    page_end_line(page);
}

static void add_legend(Page *page, const Plot *plot, bool braille) {
    enum { GAP = 3 };
    const size_t key_width = braille ? 3 : 2;
    Text label = {0};
    size_t used = 0;
    for (size_t i = 0; i < plot->count; i++) {
        label.length = 0;
        const size_t width = key_width + picture_add_label(&label, text_slice(&plot->labels[i]),
                                                           page_room(page) - key_width);
        if (used && used + GAP + width > page_room(page)) {
            page_end_line(page);
            used = 0;
        }
        text_repeat(page->text, ' ', used ? GAP : page->margin + 1);
        used += (used ? GAP : 0) + width;
        page_use_ink(page, i);
        text_add_string(page->text, braille ? "⠶⠶" : (char[]){symbols[i], '\0'});
        page_use_ink(page, INK_PLAIN);
        text_format(page->text, " %s", text_string(&label));
    }
    text_free(&label);
    page_end_line(page);
}

/* Every tick of the upright axis is at the middle of a row, so its label is true of that row. */
void plot_add_text(Text *text, const Plot *plot, Screen screen) {
    const size_t rows = screen.rows > MOST_ROWS + ROWS_BESIDES    ? MOST_ROWS
                        : screen.rows > LEAST_ROWS + ROWS_BESIDES ? screen.rows - ROWS_BESIDES
                                                                  : LEAST_ROWS;
    const Axis up =
        axis_around(plot_view(plot), STEP_ANY, rows / 2 < MOST_STEPS ? (int)rows / 2 : MOST_STEPS);
    const size_t steps = (size_t)(up.last - up.first);
    Page page = page_start(text, screen, plot->captions.mark, axis_label_width(&up) + 1);
    Canvas canvas = {
        .across = axis_across(plot->across, STEP_ANY, page_room(&page)),
        .up = up,
        .columns = page_room(&page),
        .rows = rows / steps * steps + 1,
        /* Only colour tells one curve of dots from another. */
        .braille = screen.unicode && (screen.colour || plot->count == 1),
    };
    canvas.patches = memory_zeroed(canvas.rows * canvas.columns, sizeof(Patch));
    for (size_t i = 0; i < plot->count; i++)
        canvas_draw(&canvas, &plot->tracks[i], i);
    page_add_heading(&page, &plot->captions.title);
    add_rows(&page, &canvas, rows / steps);
    free(canvas.patches);
    page_add_ruler(&page, &canvas.across, 1);
    add_variable(&page, plot);
    add_legend(&page, plot, canvas.braille);
}
