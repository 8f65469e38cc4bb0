/* What pictures in text share: colours, and the axis along the bottom. */
#ifndef CALC_DRAW_PAGE_H
#define CALC_DRAW_PAGE_H

#include "draw/picture.h"

/* The inks below these are those of the curves. */
enum { INK_FAINT = LIMIT_CURVES, INK_PLAIN };

typedef struct Page {
    Text *text;
    Screen screen;
    char mark;
    size_t margin; /* the columns to the left of the upright axis */
    size_t ink;    /* in use */
} Page;

/* A screen that leaves too little room beside the margin is taken to be wider. */
Page page_start(Text *text, Screen screen, char mark, size_t margin);

/* The columns to the right of the upright axis. */
static inline size_t page_room(const Page *page) {
    return page->screen.columns - page->margin - 1;
}

void page_use_ink(Page *page, size_t ink);

/* Appends whichever the screen can show. */
void page_add(const Page *page, const char *ascii, const char *unicode);

/* Drops the blanks at its end. */
void page_end_line(Page *page);

/* A line of its own, unless it is empty. */
void page_add_heading(Page *page, const Text *heading);

/* Appends a tick's label, with blanks before it to fill so many columns. */
void page_add_label(const Page *page, const Axis *axis, int64_t tick, size_t columns);

/* Two lines: an axis, and its labels. It ends at the right edge, and starts `inset` columns after
 * the upright one. */
void page_add_ruler(Page *page, const Axis *axis, size_t inset);

#endif
