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
    /* Signals must reach the thread that may be waiting for a key. */
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &job.signals);

    pthread_attr_t attributes;
    pthread_t thread;
    if (pthread_attr_init(&attributes) || pthread_attr_setstacksize(&attributes, size) ||
        pthread_create(&thread, &attributes, run_job, &job))
        memory_exhausted();
    pthread_join(thread, NULL);
    pthread_sigmask(SIG_SETMASK, &job.signals, NULL);
    pthread_attr_destroy(&attributes);
    return job.status;
}

static size_t bytes_of(char *const *strings) {
    size_t bytes = 0;
    for (; *strings; strings++)
        bytes += strlen(*strings) + 1 + sizeof *strings;
    return bytes;
}

/* The main stack is quicker to start on than a thread's. Even an emulator gives the least size. */
static bool main_stack_will_do(struct rlimit stack) {
#ifdef __linux__
    return stack.rlim_cur >= LIMIT_STACK_LEAST && stack.rlim_max >= LIMIT_STACK_USUAL;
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
    if (memory.rlim_cur != RLIM_INFINITY || getrlimit(RLIMIT_STACK, &stack))
        return run_in_thread(task, words, LIMIT_STACK_USUAL);
    const size_t size = stack.rlim_cur < LIMIT_STACK_USUAL  ? LIMIT_STACK_USUAL
                        : stack.rlim_cur > LIMIT_STACK_MOST ? LIMIT_STACK_MOST
                                                            : (size_t)stack.rlim_cur;
    if (!main_stack_will_do(stack))
        return run_in_thread(task, words, size);
    StackGrowth growth = {.from = LIMIT_STACK_LEAST, .to = size};
    Stack own = stack_of_size(growth.from - bytes_of(words) - bytes_of(environ));
    own.growth = &growth;
    return task(words, own);
}
