#include "draw/picture.h"

#include <math.h>

#include "base/report.h"
#include "base/unicode.h"

void captions_free(Captions *captions) {
    text_free(&captions->title);
    text_free(&captions->variable);
}

Interval plot_view(const Plot *plot) {
    Interval view = plot->tracks[0].view;
    for (size_t i = 1; i < plot->count; i++) {
        view.low = fminl(view.low, plot->tracks[i].view.low);
        view.high = fmaxl(view.high, plot->tracks[i].view.high);
    }
    return interval_widened(view);
}

void plot_free(Plot *plot) {
    for (size_t i = 0; i < plot->count; i++) {
        track_free(&plot->tracks[i]);
        text_free(&plot->labels[i]);
    }
    captions_free(&plot->captions);
}

size_t picture_add_label(Text *text, Slice label, size_t columns) {
    static const char dots[] = "...";
    size_t width = 0, cut_length = text->length, cut_width = 0;
    while (label.length && width <= columns) {
        if (width + strlen(dots) <= columns) {
            cut_length = text->length;
            cut_width = width;
        }
        const Slice before = label;
        unicode_take(&label);
        width += report_add_escaped(text, (Slice){before.bytes, before.length - label.length});
    }
    if (width <= columns)
        return width;
    text->length = cut_length;
    text_add_string(text, dots);
    return cut_width + strlen(dots);
}
