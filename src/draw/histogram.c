/* A histogram: lying down in characters, where each bin has a line for its label, and upright in
 * SVG. */
#include <math.h>

#include "draw/page.h"
#include "draw/sheet.h"

static size_t bins_of(const Histogram *histogram) {
    return (size_t)(histogram->edges.last - histogram->edges.first) + histogram->discrete;
}

static size_t tallest(const Histogram *histogram) {
    size_t most = 0;
    for (size_t i = 0; i < bins_of(histogram); i++)
        most = histogram->counts[i] > most ? histogram->counts[i] : most;
    return most;
}

static Text legend_of(const Histogram *histogram) {
    size_t total = 0;
    for (size_t i = 0; i < bins_of(histogram); i++)
        total += histogram->counts[i];
    Text legend = {0};
    text_format(&legend, "rows, %zu in all", total);
    return legend;
}

static void add_bin(const Page *page, const Histogram *histogram, int64_t edge, size_t width) {
    if (histogram->discrete) {
        page_add_label(page, &histogram->edges, edge, width);
        return;
    }
    text_add_char(page->text, '[');
    page_add_label(page, &histogram->edges, edge, width);
    text_add_string(page->text, page->mark == ',' ? "; " : ", ");
    page_add_label(page, &histogram->edges, edge + 1, width);
    text_add_char(page->text, ')');
}

/* Any length but 0 leaves a mark. */
static void add_bar(Page *page, double columns) {
    static const char *const blocks[] = {"▏", "▎", "▍", "▌", "▋", "▊", "▉", "█"};
    const long parts = page->screen.unicode ? COUNT_OF(blocks) : 1;
    page_use_ink(page, 0);
    for (long rest = columns > 0 ? lround(fmax(columns * (double)parts, 1)) : 0; rest > 0;
         rest -= parts)
        page_add(page, "#", blocks[(rest < parts ? rest : parts) - 1]);
    page_use_ink(page, INK_PLAIN);
}

void histogram_add_text(Text *text, const Histogram *histogram, Screen screen) {
    const Captions *captions = &histogram->captions;
    const size_t width = axis_label_width(&histogram->edges);
    Page page =
        page_start(text, screen, captions->mark, histogram->discrete ? width + 1 : 2 * width + 5);
    const double most = (double)tallest(histogram), room = (double)page_room(&page);
    const double longest = room - floor(log10(most)) - 2; /* its count follows it */
    const Axis counts = axis_across((Interval){0, most * room / longest}, STEP_WHOLE, (size_t)room);
    page_add_heading(&page, &captions->title);
    page_add_heading(&page, &captions->variable);
    for (size_t i = 0; i < bins_of(histogram); i++) {
        const size_t count = histogram->counts[i];
        add_bin(&page, histogram, histogram->edges.first + (int64_t)i, width);
        page_add(&page, " |", " │");
        add_bar(&page, (double)count / most * longest);
        if (count)
            text_format(text, " %zu", count);
        page_end_line(&page);
    }
    page_add_ruler(&page, &counts, 0);
    text_repeat(text, ' ', page.margin + 1);
    add_bar(&page, 1);
    text_add_char(text, ' ');
    Text legend = legend_of(histogram);
    picture_add_label(text, text_slice(&legend), page_room(&page) - 2);
    text_free(&legend);
    page_end_line(&page);
}

void histogram_add_svg(Text *text, const Histogram *histogram) {
    static const double least_height = 1.5; /* so that one row among a million shows */
    const Axis *edges = &histogram->edges;
    const Coordinate step = step_times(edges->step, 1), shift = histogram->discrete ? step / 2 : 0;
    const Interval across = {step_times(edges->step, edges->first) - shift,
                             step_times(edges->step, edges->last) + shift};
    const Axis up = axis_around((Interval){0, tallest(histogram)}, STEP_WHOLE, SHEET_MOST_STEPS);
    Sheet sheet = sheet_start(&histogram->captions, across, edges->step, up);
    Text legend = legend_of(histogram);
    sheet_start_series(&sheet, 0, text_slice(&legend));
    text_free(&legend);
    const double pitch = (sheet.right - sheet.left) / (double)bins_of(histogram);
    const double gap = histogram->discrete ? pitch / 4 : 2;
    for (size_t i = 0; i < bins_of(histogram); i++) {
        const size_t count = histogram->counts[i];
        const double height = fmax(sheet.bottom - sheet_y(&sheet, count), least_height);
        if (count)
            text_format(&sheet.body,
                        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
                        "stroke=\"none\"><title>%zu</title></rect>\n",
                        sheet.left + pitch * (double)i + gap / 2, sheet.bottom - height,
                        pitch - gap, height, count);
    }
    sheet_end_series(&sheet);
    sheet_finish(&sheet, text);
}
