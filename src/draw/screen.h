/* Where a picture in text is shown. */
#ifndef CALC_DRAW_SCREEN_H
#define CALC_DRAW_SCREEN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Screen {
    size_t columns, rows;
    bool unicode, colour;
} Screen;

#define SCREEN_PLAIN ((Screen){80, 24, false, false})

#endif
