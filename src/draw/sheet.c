#include "draw/sheet.h"

#include "base/unicode.h"

enum {
    WIDTH = 800,
    FRAME_HEIGHT = 380,
    BORDER = 16,
    FONT_SIZE = 13,
    COLUMN = 8, /* no character of a fixed-width font is wider at that size */
    LINE = 22,
    TO_BASELINE = 4, /* from the middle of a line */
    TICK = 5,
    GAP = 8,
    KEY = 22,
    BLEED = 3, /* a line or a dot on the frame is shown whole */
};

static void add_escaped(Text *text, Slice string) {
    while (string.length) {
        const CodePoint c = unicode_take(&string);
        if (c == '<' || c == '>' || c == '&')
            text_add_string(text, c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
        else
            unicode_add(text, c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c); /* XML forbids those two */
    }
}

/* Returns its width. */
static double add_words(Text *text, Slice words, double room) {
    Text shown = {0};
    const size_t columns = picture_add_label(&shown, words, (size_t)(room / COLUMN));
    add_escaped(text, text_slice(&shown));
    text_free(&shown);
    return (double)columns * COLUMN;
}

static void start_text(Sheet *sheet, double x, double middle, const char *anchor) {
    text_format(&sheet->body, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">", x,
                middle + TO_BASELINE, anchor);
}

static void end_text(Sheet *sheet) {
    text_add_string(&sheet->body, "</text>\n");
}

double sheet_x(const Sheet *sheet, Coordinate x) {
    return sheet->left + axis_share(&sheet->across, x) * (sheet->right - sheet->left);
}

double sheet_y(const Sheet *sheet, Coordinate y) {
    return sheet->bottom - axis_share(&sheet->up, y) * FRAME_HEIGHT;
}

static void add_ticks(Sheet *sheet, const Axis *axis) {
    for (int64_t tick = axis->first; tick <= axis->last; tick++) {
        const Coordinate value = step_times(axis->step, tick);
        text_format(&sheet->body, "<path stroke=\"%s\" ", tick ? "#e2e2e2" : "#999");
        if (axis == &sheet->up) {
            const double y = sheet_y(sheet, value);
            text_format(&sheet->body, "d=\"M%.1f %.1fH%.1f\"/>", sheet->left - TICK, y,
                        sheet->right);
            start_text(sheet, sheet->left - GAP, y, "end");
        } else {
            const double x = sheet_x(sheet, value);
            text_format(&sheet->body, "d=\"M%.1f %.1fV%.1f\"/>", x, sheet->bottom + TICK,
                        sheet->top);
            start_text(sheet, x, sheet->bottom + BORDER, "middle");
        }
        axis_add_label(&sheet->body, axis, tick, sheet->mark);
        end_text(sheet);
    }
}

static void add_frame(Sheet *sheet, int outset, const char *attributes) {
    text_format(&sheet->body, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%d\"%s/>",
                sheet->left - outset, sheet->top - outset, sheet->right - sheet->left + 2 * outset,
                FRAME_HEIGHT + 2 * outset, attributes);
}

static void add_caption(Sheet *sheet, const Text *caption, double middle) {
    if (!caption->length)
        return;
    start_text(sheet, (sheet->left + sheet->right) / 2, middle, "middle");
    add_words(&sheet->body, text_slice(caption), sheet->right - sheet->left);
    end_text(sheet);
}

Sheet sheet_start(const Captions *captions, Interval across, Step least, Axis up) {
    Sheet sheet = {
        .mark = captions->mark, .up = up, .top = captions->title.length ? BORDER + LINE : BORDER};
    const double beside = (double)axis_label_width(&up) * COLUMN + GAP;
    sheet.across = axis_across(across, least, (size_t)(WIDTH - 2 * BORDER - beside) / COLUMN);
    const double overhang = (double)axis_label_width(&sheet.across) * COLUMN / 2;
    sheet.key_x = sheet.left = BORDER + (beside > overhang ? beside : overhang);
    sheet.right = WIDTH - BORDER - overhang;
    sheet.bottom = sheet.top + FRAME_HEIGHT;
    sheet.key_y = sheet.bottom + BORDER + 2 * LINE;
    add_caption(&sheet, &captions->title, BORDER);
    add_ticks(&sheet, &sheet.up);
    add_ticks(&sheet, &sheet.across);
    add_caption(&sheet, &captions->variable, sheet.bottom + BORDER + LINE);
    add_frame(&sheet, 0, " fill=\"none\" stroke=\"#555\"");
    text_add_string(&sheet.body, "\n<clipPath id=\"frame\">");
    add_frame(&sheet, BLEED, "");
    text_add_string(&sheet.body, "</clipPath>\n");
    return sheet;
}

static void add_key(Sheet *sheet, const char *colour, Slice label) {
    Text words = {0};
    const double width =
        KEY + GAP + add_words(&words, label, WIDTH - BORDER - sheet->left - KEY - GAP);
    if (sheet->key_x + width > WIDTH - BORDER) {
        sheet->key_x = sheet->left;
        sheet->key_y += LINE;
    }
    text_format(&sheet->body, "<path stroke=\"%s\" stroke-width=\"4\" d=\"M%.1f %.1fh%d\"/>",
                colour, sheet->key_x, sheet->key_y, KEY);
    start_text(sheet, sheet->key_x + KEY + GAP, sheet->key_y, "start");
    text_add_string(&sheet->body, text_string(&words));
    end_text(sheet);
    sheet->key_x += width + KEY;
    text_free(&words);
}

/* The colours are Okabe and Ito's, which colour-blind eyes can tell apart, with grey for their pale
 * yellow. The title is what a viewer shows under the pointer, and is never cut. */
void sheet_start_series(Sheet *sheet, size_t series, Slice label) {
    static const char *const colours[LIMIT_CURVES] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                                      "#56b4e9", "#e69f00", "#000000", "#888888"};
    add_key(sheet, colours[series], label);
    text_format(&sheet->body, "<g clip-path=\"url(#frame)\" fill=\"%s\" stroke=\"%s\"><title>",
                colours[series], colours[series]);
    add_words(&sheet->body, label, UINT32_MAX);
    text_add_string(&sheet->body, "</title>\n");
}

void sheet_end_series(Sheet *sheet) {
    text_add_string(&sheet->body, "</g>\n");
}

void sheet_finish(Sheet *sheet, Text *text) {
    const int height = (int)sheet->key_y + LINE;
    text_format(text,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                "viewBox=\"0 0 %d %d\" font-family=\"monospace\" font-size=\"%d\" fill=\"#222\">\n"
                "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%s</svg>\n",
                WIDTH, height, WIDTH, height, FONT_SIZE, text_string(&sheet->body));
    text_free(&sheet->body);
}
