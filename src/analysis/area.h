/* An integral to the digits that will be printed: the choice of precision, and the verdict. */
#ifndef CALC_ANALYSIS_AREA_H
#define CALC_ANALYSIS_AREA_H

#include "analysis/quadrature.h"

typedef struct Area {
    Value value; /* a share of a real that cannot be refined, or of 0; none if there is trouble */
    Trouble trouble; /* and then why */
    Value place;     /* and a share of where, or none */
} Area;

/* What the result is for, and what it costs. */
typedef struct Demand {
    /* Those that another method will ask of it, and gets however rough they are beside 0; or 0 for
     * a result that is to be printed. */
    mpfr_prec_t bits;
    bool as_double; /* it will be rounded to one */
    bool has_inner; /* each value of the curve takes a method of its own */
    bool is_costly; /* for that or another reason; area_find sets this */
} Demand;

/* On doubles it may raise NOTICE_ROUGH. */
Area area_find(const Integrand *integrand, Demand demand);

#endif
