/* One piece of an integral, measured by the rule. A piece that spans many powers of two is measured
 * in the logarithm of the distance, in which a singular end or a slow tail is smooth. */
#ifndef CALC_ANALYSIS_PIECE_H
#define CALC_ANALYSIS_PIECE_H

#include "analysis/rule.h"
#include "analysis/stretch.h"

enum { HOPELESS_DEPTH = 1000 }; /* at which an end's error must be falling */

typedef struct Piece {
    const Stretch *stretch;
    mpfr_t near, far; /* distances in it */
    mpfr_t value;
    Bound mass;           /* the integral of the curve's size */
    Bound error;          /* that cutting the piece may remove */
    Bound noise;          /* that it will not */
    long roughest, spike; /* see profile.h */
    bool overflows;
    bool given_up; /* its error would not go, and counts as noise */
} Piece;

/* What measuring needs. */
typedef struct Gauge {
    Curve *curve;
    mpfr_prec_t bits, precision; /* of the samples, and of the distances */
    Rule rule;
    Approx *samples;
    mpfr_t span, distance, factor;
    Bound negligible; /* an error in a piece that cannot matter */
    size_t points;    /* sampled so far */
    bool has_vanished;
    Value undefined_at; /* a share of the x that had no value, or none */
} Gauge;

void gauge_init(Gauge *gauge, Curve *curve, mpfr_prec_t bits);
void gauge_clear(Gauge *gauge);

void piece_init(Piece *piece, const Gauge *gauge, const Stretch *stretch);
void piece_clear(Piece *piece);

/* Sets all but the distances. Does nothing once there is an x with no value. */
void piece_measure(Piece *piece, Gauge *gauge);

/* For the first piece of a stretch, just measured. A pole may be too faint to add to any error. */
bool piece_starts_at_pole(const Piece *piece, Gauge *gauge);

/* By how many powers of two its far end is nearer than that of its stretch. */
long piece_depth(const Piece *piece);

/* Sets where to cut it. Returns false if it cannot be cut. */
bool piece_find_cut(const Piece *piece, Gauge *gauge, bool for_spike, mpfr_ptr cut);

#endif
