/* A plot in SVG. */
#include <math.h>

#include "draw/sheet.h"

/* An unbroken run of points. One too short to be seen as a line is a dot. */
static void add_piece(Sheet *sheet, const Vertex *first, const Vertex *end) {
    enum { POINTS_A_LINE = 8 };
    const double x = sheet_x(sheet, first->x), y = sheet_y(sheet, first->y);
    bool seen = false;
    for (const Vertex *point = first; point < end && !seen; point++)
        seen = hypot(sheet_x(sheet, point->x) - x, sheet_y(sheet, point->y) - y) > 1;
    if (!seen) {
        text_format(&sheet->body, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2\"/>\n", x, y);
        return;
    }
    text_add_string(
        &sheet->body,
        "<polyline fill=\"none\" stroke-width=\"2\" stroke-linejoin=\"round\" points=\"");
    for (const Vertex *point = first; point < end; point++)
        text_format(&sheet->body, "%c%.2f,%.2f", (point - first) % POINTS_A_LINE ? ' ' : '\n',
                    sheet_x(sheet, point->x), sheet_y(sheet, point->y));
    text_add_string(&sheet->body, "\"/>\n");
}

static void add_track(Sheet *sheet, const Track *track) {
    for (size_t start = 0, i = 0; i <= track->count; i++) {
        if (i < track->count && !isnan(track->points[i].y))
            continue;
        if (i > start)
            add_piece(sheet, track->points + start, track->points + i);
        start = i + 1;
    }
}

void plot_add_svg(Text *text, const Plot *plot) {
    Sheet sheet = sheet_start(&plot->captions, plot->across, STEP_ANY,
                              axis_around(plot_view(plot), STEP_ANY, SHEET_MOST_STEPS));
    for (size_t i = 0; i < plot->count; i++) {
        sheet_start_series(&sheet, i, text_slice(&plot->labels[i]));
        add_track(&sheet, &plot->tracks[i]);
        sheet_end_series(&sheet);
    }
    sheet_finish(&sheet, text);
}
