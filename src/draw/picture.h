/* What can be drawn, and what it is drawn on. Each function appends whole lines. */
#ifndef CALC_DRAW_PICTURE_H
#define CALC_DRAW_PICTURE_H

#include "base/limits.h"
#include "draw/screen.h"
#include "draw/track.h"

/* Curves on one pair of axes. At least one track is not empty. */
typedef struct Plot {
    Interval across;
    Text variable;
    size_t count;
    Track tracks[LIMIT_CURVES];
    Text labels[LIMIT_CURVES];
    char mark; /* the decimal mark */
} Plot;

Interval plot_view(const Plot *plot); /* never narrow */
void plot_free(Plot *plot);

void plot_add_text(Text *text, const Plot *plot, Screen screen);
void plot_add_svg(Text *text, const Plot *plot);

/* Appends a label with its control characters escaped, cut to so many columns, which must be more
 * than 3. Returns those that it takes. */
size_t picture_add_label(Text *text, Slice label, size_t columns);

#endif
