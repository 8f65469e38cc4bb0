/* Curves as dots, in a grid of character cells. */
#ifndef CALC_DRAW_CANVAS_H
#define CALC_DRAW_CANVAS_H

#include "draw/track.h"

typedef struct Patch {
    uint8_t dots;  /* as the bits of a braille pattern; 0 if it is blank */
    uint8_t curve; /* the last that came here */
} Patch;

/* The ends of the axes are at the middles of the outermost cells. */
typedef struct Canvas {
    Axis across, up;
    size_t columns, rows;
    bool braille;   /* a cell has 2 by 4 dots, and not one */
    Patch *patches; /* row by row from the top; the caller provides them, zeroed */
} Canvas;

void canvas_draw(const Canvas *canvas, const Track *track, size_t curve);

#endif
