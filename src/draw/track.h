/* A function, followed closely enough to draw: its points, where its line breaks, and the part of
 * it that is worth showing. */
#ifndef CALC_DRAW_TRACK_H
#define CALC_DRAW_TRACK_H

#include "draw/axis.h"

typedef struct Subject Subject;
struct Subject {
    /* NaN where there is no value, and infinite past COORDINATE_MOST. */
    Coordinate (*at)(Subject *subject, Coordinate x);
};

typedef struct Vertex {
    Coordinate x, y;
} Vertex;

typedef struct Track {
    Vertex *points; /* owned, in the order of x; the line breaks at each y that is NaN */
    size_t count, capacity;
    Interval view; /* every y but those on the way to a pole; high < low if none is finite */
} Track;

/* The interval must not be narrow. The subject is asked for both its ends, and for nothing outside.
 */
Track track_follow(Subject *subject, Interval across);
void track_free(Track *track);

static inline bool track_is_empty(const Track *track) {
    return track->view.high < track->view.low;
}

#endif
