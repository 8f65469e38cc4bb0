#include "cli/deep_stack.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#ifdef HAVE_MALLOPT
#include <malloc.h>
#endif

#include "base/limits.h"
#include "base/memory.h"

extern char **environ; // NOLINT(readability-redundant-declaration): POSIX puts it in no header

typedef struct Job {
    Task *task;
    char *const *words;
    size_t size;
    sigset_t signals;
    Status status;
} Job;

static void *run_job(void *argument) {
    Job *job = argument;
    pthread_sigmask(SIG_SETMASK, &job->signals, NULL);
    job->status = job->task(job->words, stack_of_size(job->size));
    return NULL;
}

static Status run_in_thread(Task *task, char *const *words, size_t size) {
#ifdef HAVE_MALLOPT
    mallopt(M_ARENA_MAX, 1); /* a heap of the thread's own would reserve 64 MiB */
#endif
    Job job = {.task = task, .words = words, .size = size};
    /* Ctrl-C must reach the thread that may be waiting for a key. */
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    pthread_sigmask(SIG_BLOCK, &interrupt, &job.signals);

    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) || pthread_attr_setstacksize(&attributes, size) ||
        pthread_create(&thread, &attributes, run_job, &job))
        memory_exhausted();
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return job.status;
}

static size_t bytes_of(char *const *strings) {
    size_t bytes = 0;
    for (; *strings; strings++)
        bytes += strlen(*strings) + 1 + sizeof *strings;
    return bytes;
}

/* Linux lets the main stack grow to a limit raised while it runs, which is quicker than a thread.
 * It refuses one above the hard limit. */
static bool raise_limit(struct rlimit *stack) {
#ifdef __linux__
    stack->rlim_cur = LIMIT_STACK_USUAL;
    return setrlimit(RLIMIT_STACK, stack) == 0;
#else
    (void)stack;
    return false;
#endif
}

Status deep_stack_run(Task *task, char *const *words) {
    /* Under a limit on memory the main stack can fail to grow, which is a signal. A thread's is
     * reserved at the start. */
    struct rlimit stack, memory;
    if (getrlimit(RLIMIT_AS, &memory) || memory.rlim_cur < LIMIT_SCARCE_MEMORY)
        return run_in_thread(task, words, LIMIT_STACK_LEAST);
    if (memory.rlim_cur != RLIM_INFINITY || getrlimit(RLIMIT_STACK, &stack) ||
        (stack.rlim_cur < LIMIT_STACK_USUAL && !raise_limit(&stack)))
        return run_in_thread(task, words, LIMIT_STACK_USUAL);
    const size_t size =
        stack.rlim_cur < LIMIT_STACK_MOST ? (size_t)stack.rlim_cur : LIMIT_STACK_MOST;
    return task(words, stack_of_size(size - bytes_of(words) - bytes_of(environ)));
}
