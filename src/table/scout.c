#define _GNU_SOURCE /* sched_getaffinity */

#include "table/scout.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/block.h"
#include "number/text/numeral.h"
#include "table/totals.h"

enum {
    LEAST_FILE_BYTES = 1 << 20,
    STRETCH_BYTES = 32 << 10,
    READ_BYTES = STRETCH_BYTES + (2 << 10), /* for the row that runs on into the next stretch */
    MOST_ITEMS = STRETCH_BYTES / 3,
    ROW_CELLS = READ_BYTES + 2 * BLOCK_BYTES, /* with this much room, no record has to grow */
    COPIED_AT_ONCE = 4,
    SURVEYS = 8,
    STACK_BYTES = 256 << 10,
    CACHE_LINE = 128,
};

typedef struct Hint {
    uint16_t at; /* in its stretch */
    uint16_t start, end, count;
    bool is_no_total;
} Hint;

/* The hints for one stretch of the file. Their cells and numbers follow each other in order. */
typedef struct Survey {
    off_t stretch; /* which one, or -1 while it is being written */
    size_t count;
    Hint hints[MOST_ITEMS];
    Cell cells[MOST_ITEMS + ROW_CELLS];
    Value numbers[MOST_ITEMS];
} Survey;

/* All memory is allocated at the start, since only the first thread may stop for the lack of it. */
struct Scout {
    /* The first thread's */
    off_t origin; /* the offset in the file at which the input started */
    off_t from;   /* and that of the stretch that it is in */
    const Hint *hint, *end;
    const Cell *cell;
    const Value *number;
    pthread_t thread;

    /* Neither changes these */
    Errand errand;
    int descriptor;

    /* Under the lock, with each survey's `stretch` */
    pthread_mutex_t lock;
    pthread_cond_t has_room;
    off_t current; /* the scout leaves this stretch's survey alone */
    char mark;
    bool stopping;

    /* The scout's */
    char apart[CACHE_LINE];
    Input view;
    Totals totals;

    Survey surveys[SURVEYS];
};

static ALWAYS_INLINE void read_numbers(const Input *input, const Record *record,
                                       const size_t *column, size_t count, char mark,
                                       Value *number) {
    const char *bytes = input_unread(input).bytes;
    const Record row = *record; /* which no store to a number can change */
    for (const size_t *end = column + count; column < end; column++) {
        const Cell *cell = record_find(&row, *column);
        const Value value =
            cell ? numeral_plain((Slice){bytes + cell->start, cell->end - cell->start}, mark)
                 : value_none();
        *number++ = value_at(&value);
    }
}

void scout_read_numbers(const Input *input, const Record *record, const size_t *columns,
                        size_t count, char mark, Value *numbers) {
    read_numbers(input, record, columns, count, mark, numbers);
}

/* Returns false at the end of the file. */
static bool survey_stretch(Scout *scout, off_t stretch, char mark, Survey *survey) {
    Input *view = &scout->view;
    /* From the byte before, which may be the end of a line. */
    const ssize_t length =
        pread(scout->descriptor, view->text.bytes, READ_BYTES, stretch * STRETCH_BYTES - 1);
    survey->count = 0;
    if (length <= 0)
        return false;
    view->text.length = (size_t)length;
    view->taken = 0;
    size_t next = strcspn(text_string(&view->text), "\r\n") + 1;

    const Errand errand = scout->errand;
    const size_t most = errand.column_count ? MOST_ITEMS / errand.column_count : MOST_ITEMS;
    const size_t last = view->text.length < STRETCH_BYTES ? view->text.length : STRETCH_BYTES;
    Record record = {.cells = survey->cells, .capacity = ROW_CELLS};
    size_t count = 0;
    for (; view->taken + next <= last && count < most && record.cells < survey->cells + MOST_ITEMS;
         next = record.next) {
        input_take(view, next);
        if (record_scan(view, 0, errand.separator, &record) != SCAN_RECORD)
            break;
        if (record.breaks)
            continue;
        const bool is_no_total =
            errand.seeks_totals && !totals_has_label(&scout->totals, record_bytes(view, &record));
        survey->hints[count] = (Hint){(uint16_t)(view->taken - 1), (uint16_t)record.start,
                                      (uint16_t)record.end, (uint16_t)record.count, is_no_total};
        read_numbers(view, &record, errand.columns, errand.column_count, mark,
                     &survey->numbers[count++ * errand.column_count]);
        record.cells += record.count;
    }
    survey->count = count;
    return true;
}

static void *go_ahead(void *argument) {
    Scout *scout = argument;
    pthread_mutex_lock(&scout->lock);
    bool more = true;
    for (off_t stretch = 0; more && !scout->stopping;) {
        if (stretch >= scout->current + SURVEYS) {
            pthread_cond_wait(&scout->has_room, &scout->lock);
            continue;
        }
        /* The very next one would be wanted before it was done. */
        if (stretch <= scout->current + 1)
            stretch = scout->current + 2;
        Survey *survey = &scout->surveys[stretch % SURVEYS];
        const char mark = scout->mark;
        survey->stretch = -1;
        pthread_mutex_unlock(&scout->lock);
        more = survey_stretch(scout, stretch, mark, survey);
        pthread_mutex_lock(&scout->lock);
        survey->stretch = stretch++;
    }
    pthread_mutex_unlock(&scout->lock);
    return NULL;
}

static void destroy(Scout *scout) {
    pthread_cond_destroy(&scout->has_room);
    pthread_mutex_destroy(&scout->lock);
    text_free(&scout->view.text);
    free(scout);
}

static bool launch(Scout *scout) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    const bool launched = pthread_create(&scout->thread, &attributes, go_ahead, scout) == 0;
    pthread_attr_destroy(&attributes);
    return launched;
}

/* A container or taskset may allow fewer than the machine has. */
static long usable_processors(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

Scout *scout_start(const Input *input, Errand errand) {
    if (input->encoding != ENCODING_BYTES || input_file_size(input) < LEAST_FILE_BYTES ||
        usable_processors() < 2)
        return NULL;
    const off_t offset = lseek(input->descriptor, 0, SEEK_CUR);
    Scout *scout = offset < 0 ? NULL : calloc(1, sizeof *scout);
    if (!scout)
        return NULL;
    scout->origin = offset - input->bytes_read;
    scout->from = -STRETCH_BYTES;
    scout->errand = errand;
    scout->descriptor = input->descriptor;
    scout->current = scout->origin / STRETCH_BYTES;
    scout->mark = *errand.mark;
    for (size_t i = 0; i < SURVEYS; i++)
        scout->surveys[i].stretch = -1;
    totals_open(&scout->totals);
    text_reserve(&scout->view.text, READ_BYTES);
    pthread_mutex_init(&scout->lock, NULL);
    pthread_cond_init(&scout->has_room, NULL);
    if (launch(scout))
        return scout;
    destroy(scout);
    return NULL;
}

void scout_stop(Scout *scout) {
    if (!scout)
        return;
    pthread_mutex_lock(&scout->lock);
    scout->stopping = true;
    pthread_cond_signal(&scout->has_room);
    pthread_mutex_unlock(&scout->lock);
    pthread_join(scout->thread, NULL);
    destroy(scout);
}

/* Waking a thread is slow, so that is done once for half of the surveys. */
static NEVER_INLINE void enter_stretch(Scout *scout, off_t stretch) {
    const Survey *survey = &scout->surveys[stretch % SURVEYS];
    pthread_mutex_lock(&scout->lock);
    const bool wakes = stretch / (SURVEYS / 2) != scout->current / (SURVEYS / 2);
    scout->current = stretch;
    scout->mark = *scout->errand.mark;
    const bool ready = survey->stretch == stretch;
    pthread_mutex_unlock(&scout->lock);
    if (wakes)
        pthread_cond_signal(&scout->has_room);
    scout->from = stretch * STRETCH_BYTES;
    scout->hint = survey->hints;
    scout->end = survey->hints + (ready ? survey->count : 0);
    scout->cell = survey->cells;
    scout->number = survey->numbers;
}

Findings scout_take(Scout *scout, const Input *input, Record *record) {
    const size_t unread = input->text.length - input->taken;
    const off_t offset = scout->origin + input->bytes_read - (off_t)unread;
    if (UNLIKELY(offset - scout->from >= STRETCH_BYTES))
        enter_stretch(scout, offset / STRETCH_BYTES);
    const off_t at = offset - scout->from;
    while (scout->hint < scout->end && scout->hint->at <= at) {
        const Hint hint = *scout->hint++;
        const Cell *cells = scout->cell;
        const Value *numbers = scout->number;
        scout->cell += hint.count;
        scout->number += scout->errand.column_count;
        if (hint.at == at && hint.end < unread &&
            (size_t)hint.count + COPIED_AT_ONCE <= record->capacity) {
            for (size_t i = 0; i < hint.count; i += COPIED_AT_ONCE)
                memcpy(record->cells + i, cells + i, COPIED_AT_ONCE * sizeof(Cell));
            *record = (Record){record->cells, hint.count, record->capacity, hint.start, hint.end,
                               hint.end + 1U, 0};
            return (Findings){numbers, hint.is_no_total};
        }
    }
    return (Findings){0};
}
