#include "rows/progress.h"

#include <time.h>

#define FIRST_DELAY 1.0
#define INTERVAL 0.2

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

Meter meter_start(Reporter *reporter, const Input *input) {
    const bool watched = reporter->messages->terminal && !reporter->results->terminal;
    return (Meter){reporter, input, watched ? input_file_size(input) : 0, seconds() + FIRST_DELAY};
}

void meter_update(Meter *meter) {
    const double now = seconds();
    if (now < meter->due)
        return;
    meter->due = now + INTERVAL;
    const double done =
        (double)meter->input->bytes_read - (double)input_unread(meter->input).length;
    report_progress(meter->reporter, done < 0                     ? 0
                                     : done < (double)meter->size ? done / (double)meter->size
                                                                  : 1);
}
