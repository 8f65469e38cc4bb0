#include "draw/page.h"

#include <math.h>

enum { LEAST_ROOM = 16 };

Page page_start(Text *text, Screen screen, char mark, size_t margin) {
    if (screen.columns < margin + LEAST_ROOM)
        screen.columns = margin + LEAST_ROOM;
    return (Page){text, screen, mark, margin, INK_PLAIN};
}

/* The terminal's own palette, which suits its background. */
void page_use_ink(Page *page, size_t ink) {
    static const char *const codes[] = {"34", "31", "32", "35", "36", "33", "39", "90", "2", ""};
    _Static_assert(COUNT_OF(codes) == INK_PLAIN + 1, "each ink has a code");
    if (page->screen.colour && ink != page->ink)
        text_format(page->text, "\033[0%s%sm", *codes[ink] ? ";" : "", codes[ink]);
    page->ink = ink;
}

void page_add(const Page *page, const char *ascii, const char *unicode) {
    text_add_string(page->text, page->screen.unicode ? unicode : ascii);
}

void page_end_line(Page *page) {
    Text *text = page->text;
    while (text->length && text->bytes[text->length - 1] == ' ')
        text->length--;
    page_use_ink(page, INK_PLAIN);
    text_add_char(text, '\n');
}

void page_add_heading(Page *page, const Text *heading) {
    if (picture_add_label(page->text, text_slice(heading), page->screen.columns))
        page_end_line(page);
}

void page_add_label(const Page *page, const Axis *axis, int64_t tick, size_t columns) {
    const size_t start = page->text->length;
    axis_add_label(page->text, axis, tick, page->mark);
    text_insert(page->text, start, ' ', columns - (page->text->length - start));
}

static size_t column_of(const Page *page, const Axis *axis, int64_t tick, size_t inset) {
    const double length = (double)(page_room(page) - inset);
    return page->margin + inset + (size_t)lround(axis_tick_share(axis, tick) * length);
}

/* Each is centred under its tick as far as the edges allow, or left out if that has no room. */
static void add_labels(Page *page, const Axis *axis, size_t inset) {
    Text label = {0};
    size_t used = 0;
    for (int64_t tick = axis->first; tick <= axis->last; tick++) {
        label.length = 0;
        axis_add_label(&label, axis, tick, page->mark);
        size_t end = column_of(page, axis, tick, inset) + (label.length + 1) / 2;
        end = end > page->screen.columns ? page->screen.columns : end;
        end = end < label.length ? label.length : end;
        if (!used || end - label.length > used) {
            page_add_label(page, axis, tick, end - used);
            used = end;
        }
    }
    text_free(&label);
    page_end_line(page);
}

void page_add_ruler(Page *page, const Axis *axis, size_t inset) {
    text_repeat(page->text, ' ', page->margin);
    int64_t tick = axis->first;
    for (size_t column = page->margin; column < page->screen.columns; column++) {
        const bool ticked = tick <= axis->last && column_of(page, axis, tick, inset) <= column;
        if (column == page->margin)
            page_add(page, "+", ticked ? "├" : "└");
        else
            page_add(page, ticked ? "+" : "-", ticked ? "┬" : "─");
        tick += ticked;
    }
    page_end_line(page);
    add_labels(page, axis, inset);
}
