/* What pictures in SVG share: the document, its axes and its legend. Lengths are in pixels. */
#ifndef CALC_DRAW_SHEET_H
#define CALC_DRAW_SHEET_H

#include "draw/picture.h"

enum { SHEET_MOST_STEPS = 10 }; /* of the upright axis */

typedef struct Sheet {
    Text body;
    char mark;
    Axis across, up;
    double left, right, top, bottom; /* of the frame */
    double key_x, key_y;             /* where the legend goes on */
} Sheet;

/* Draws the frame, with a grid and labels. The ticks along the bottom are `least` or more apart. */
Sheet sheet_start(const Captions *captions, Interval across, Step least, Axis up);

/* Appends the whole document, and frees the sheet. */
void sheet_finish(Sheet *sheet, Text *text);

double sheet_x(const Sheet *sheet, Coordinate x);
double sheet_y(const Sheet *sheet, Coordinate y);

/* Adds a label to the legend, and starts a group of shapes that have its colour and are cut off at
 * the frame. */
void sheet_start_series(Sheet *sheet, size_t series, Slice label);
void sheet_end_series(Sheet *sheet);

#endif
