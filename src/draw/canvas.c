#include "draw/canvas.h"

#include <math.h>

/* In dots, from the middle of the top left one. */
typedef struct Spot {
    double x, y;
} Spot;

typedef struct Pen {
    const Canvas *canvas;
    long wide, tall; /* the dots of a cell */
    size_t curve;
} Pen;

static double place(double share, size_t cells, long dots) {
    /* The middle of a cell is between two dots. Rounding errors must not choose between them. */
    static const double bias = 1e-3;
    return (share * (double)(cells - 1) + 0.5) * (double)dots - 0.5 - bias;
}

static Spot spot_of(const Pen *pen, Vertex point) {
    const Canvas *canvas = pen->canvas;
    return (Spot){place(axis_share(&canvas->across, point.x), canvas->columns, pen->wide),
                  place(1 - axis_share(&canvas->up, point.y), canvas->rows, pen->tall)};
}

static void draw_dot(const Pen *pen, Spot spot) {
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    const Canvas *canvas = pen->canvas;
    const long x = lround(spot.x), y = lround(spot.y);
    const size_t column = (size_t)(x / pen->wide), row = (size_t)(y / pen->tall);
    if (x < 0 || y < 0 || column >= canvas->columns || row >= canvas->rows)
        return;
    Patch *patch = &canvas->patches[row * canvas->columns + column];
    patch->dots |= bits[y % pen->tall][x % pen->wide];
    patch->curve = (uint8_t)pen->curve;
}

/* Only where it crosses the middle of a column or a row of dots. Every dot that it touches would
 * make the line twice as thick. */
static void draw_line(const Pen *pen, Spot a, Spot b) {
    for (long x = lround(ceil(a.x)); (double)x < b.x; x++)
        draw_dot(pen, (Spot){(double)x, a.y + (b.y - a.y) * ((double)x - a.x) / (b.x - a.x)});
    for (long y = lround(ceil(fmin(a.y, b.y))); (double)y < fmax(a.y, b.y); y++)
        draw_dot(pen, (Spot){a.x + (b.x - a.x) * ((double)y - a.y) / (b.y - a.y), (double)y});
}

void canvas_draw(const Canvas *canvas, const Track *track, size_t curve) {
    const Pen pen = {canvas, canvas->braille ? 2 : 1, canvas->braille ? 4 : 1, curve};
    for (size_t i = 0; i < track->count; i++) {
        const Vertex *point = &track->points[i];
        if (isnan(point->y))
            continue;
        const Coordinate before = i ? point[-1].y : NAN;
        const Coordinate after = i + 1 < track->count ? point[1].y : NAN;
        const bool passes =
            (before <= point->y && point->y <= after) || (before >= point->y && point->y >= after);
        if (!passes)
            draw_dot(&pen, spot_of(&pen, *point));
        if (!isnan(after))
            draw_line(&pen, spot_of(&pen, *point), spot_of(&pen, point[1]));
    }
}
