/* What detect.c shares with its two ways of finding a header. */
#ifndef CALC_TABLE_DETECTOR_H
#define CALC_TABLE_DETECTOR_H

#include "table/cell.h"
#include "table/detect.h"
#include "table/sample.h"

typedef struct Detector {
    Sample sample;
    WantedList wanted;
    size_t required; /* names, not counting $n */
    size_t highest;  /* the greatest n of a $n */
    Header header;   /* the last one read */
} Detector;

/* A line of the sample, and how to split it. */
typedef struct Choice {
    size_t line;
    char separator;
} Choice;

/* Any sentence splits at blanks, so that says little. */
static inline bool is_weak(Choice choice) {
    return choice.separator == SEPARATOR_BLANKS || choice.separator == SEPARATOR_NONE;
}

static inline Choice own_choice(const Detector *detector, size_t line) {
    return (Choice){line, detector->sample.separators[line]};
}

bool detector_may_be_header(Detector *detector, size_t line, Patience patience);
void detector_read_header(Detector *detector, Choice choice);
size_t detector_width(Detector *detector, Choice choice);
bool detector_has_number(Detector *detector, Choice choice);

/* Each of these leaves the header's line in `found`, and returns whether there is one. */
bool header_by_names(Detector *detector, Choice *found);
bool header_by_content(Detector *detector, Choice *found, Doubt *doubt);

/* For when no line has every name: the one whose cells the error should list. */
bool header_by_likeness(Detector *detector, Choice *found);

#endif
