/* What can be drawn, and what it is drawn on. Each function appends whole lines. */
#ifndef CALC_DRAW_PICTURE_H
#define CALC_DRAW_PICTURE_H

#include "base/limits.h"
#include "draw/screen.h"
#include "draw/track.h"

typedef struct Captions {
    Text title; /* may be empty */
    Text variable;
    char mark; /* the decimal mark */
} Captions;

void captions_free(Captions *captions);

/* Curves on one pair of axes. At least one track is not empty. */
typedef struct Plot {
    Captions captions;
    Interval across;
    size_t count;
    Track tracks[LIMIT_CURVES];
    Text labels[LIMIT_CURVES];
} Plot;

Interval plot_view(const Plot *plot); /* never narrow */
void plot_free(Plot *plot);

void plot_add_text(Text *text, const Plot *plot, Screen screen);
void plot_add_svg(Text *text, const Plot *plot);

enum { HISTOGRAM_BINS = 35 };

/* Neither the first count nor the last is 0. */
typedef struct Histogram {
    Captions captions;
    Axis edges;    /* only its ticks are set */
    bool discrete; /* a count is of the values at a tick, and not from there to the next */
    size_t counts[HISTOGRAM_BINS];
} Histogram;

void histogram_add_text(Text *text, const Histogram *histogram, Screen screen);
void histogram_add_svg(Text *text, const Histogram *histogram);

/* Appends a label with its control characters escaped, cut to so many columns, which must be more
 * than 3. Returns those that it takes. */
size_t picture_add_label(Text *text, Slice label, size_t columns);

#endif
