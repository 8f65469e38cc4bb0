#include "eval/histogram.h"

#include "eval/easel.h"
#include "eval/failure.h"
#include "number/stats/tally.h"

enum {
    FEW_BINS = 10,
    MANY_BINS = 24,
    MOST_VALUES = 31, /* that each get a bar: the days of a month */
};

/* The range is rounded, so a bin may be needed past each end of it. */
_Static_assert(MOST_VALUES + 4 <= HISTOGRAM_BINS && MANY_BINS <= MOST_VALUES, "the bins fit");

typedef struct Sample {
    Arithmetic *arithmetic;
    const Value *values;
    size_t count;
    Interval range;
} Sample;

static Coordinate extreme_of(const Sample *sample, Statistic which) {
    Value extreme;
    tally_all(sample->arithmetic, which, sample->values, sample->count, &extreme);
    const Coordinate x = easel_read(sample->arithmetic, extreme);
    value_release(sample->arithmetic, extreme);
    return x;
}

/* By the language's own comparison with exact edges, so a bin has just the rows that --where would
 * keep. For a discrete histogram, gives up at a value that is on no edge. */
static bool count_values(Histogram *histogram, const Sample *sample, Step step, bool discrete) {
    const int64_t first = step_count(step, sample->range.low) - 1;
    const size_t bins = (size_t)(step_count(step, sample->range.high) + 2 - first);
    Value edges[HISTOGRAM_BINS];
    for (size_t i = 0; i < bins; i++)
        edges[i] = easel_value(sample->arithmetic, step, first + (int64_t)i);
    size_t counts[HISTOGRAM_BINS] = {0};
    bool fits = true;
    for (const Value *value = sample->values; fits && value < sample->values + sample->count;
         value++) {
        size_t low = 0;
        int order = 1;
        for (size_t high = bins; order && high - low > 1;) {
            const size_t middle = (low + high) / 2;
            order = value_compare(sample->arithmetic, *value, edges[middle]);
            *(order < 0 ? &high : &low) = middle;
        }
        counts[low]++;
        fits = !discrete || !order;
    }
    for (size_t i = 0; i < bins; i++)
        value_release(sample->arithmetic, edges[i]);

    size_t start = 0, end = bins;
    while (!counts[start])
        start++;
    while (!counts[end - 1])
        end--;
    memcpy(histogram->counts, counts + start, (end - start) * sizeof *counts);
    histogram->edges = (Axis){
        .step = step, .first = first + (int64_t)start, .last = first + (int64_t)end - discrete};
    histogram->discrete = discrete;
    return fits;
}

/* Tries the coarsest step first, since values on its multiples are on those of finer ones too. */
static bool count_discrete(Histogram *histogram, const Sample *sample, Step step) {
    return (step_times(step, 1) < interval_size(interval_widened(sample->range)) &&
            count_discrete(histogram, sample, step_next(step))) ||
           count_values(histogram, sample, step, true);
}

static void fill(Histogram *histogram, const Sample *sample) {
    const Interval wide = interval_widened(sample->range);
    const Coordinate span = wide.high - wide.low;
    const double count = (double)sample->count;
    const double values = fmin(fmax(count, FEW_BINS), MOST_VALUES);
    const double bins = fmin(fmax(3 * cbrt(count), FEW_BINS), MANY_BINS);
    if (!count_discrete(histogram, sample, step_at_least(span / values)))
        count_values(histogram, sample, step_at_least(span / bins), false);
}

static void measure(Histogram *histogram, const Node *call, Machine *machine) {
    const Tally *tally = plan_of(call)->tally;
    if (!tally->count) {
        fail_fault(machine, call, FAULT_TOO_FEW, NULL, 0);
        return;
    }
    Sample sample = {&machine->arithmetic, tally->all.values, tally->count, {0, 0}};
    sample.range =
        (Interval){extreme_of(&sample, STATISTIC_MIN), extreme_of(&sample, STATISTIC_MAX)};
    if (isinf(sample.range.low) || isinf(sample.range.high))
        fail(machine, call, "a value is too large to draw; leave its row out with --where");
    else
        fill(histogram, &sample);
    failure_heed(machine, call);
}

Value histogram_call(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    if (plan_of(call)->use != USE_OVER_ROWS) {
        fail(machine, call,
             "'histogram' draws the rows of a table, as in calc -r FILE --end 'histogram(price)'");
        return value_failed();
    }
    if (!failure_check_call(scope, call, registry_get(&machine->functions, call->call.name),
                            ast_count(call->call.arguments)))
        return value_failed();
    if (!plan_of(call)->optional)
        return easel_refuse_value(call, scope);
    Histogram histogram = {.captions = easel_captions(machine, call, call->call.arguments)};
    measure(&histogram, call, machine);
    Text *text = easel_start(machine, call);
    if (text && machine->svg)
        histogram_add_svg(text, &histogram);
    else if (text)
        histogram_add_text(text, &histogram, easel_screen(machine));
    captions_free(&histogram.captions);
    return easel_finish(machine);
}
