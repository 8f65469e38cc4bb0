#include "base/stack.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* An emulator such as valgrind or qemu gives a program a stack of fixed size. It lets setrlimit
 * succeed, but does not tell the kernel, whose own account is in this file. */
static bool kernel_denies(rlim_t limit) {
    static const char label[] = "Max stack size";
    char text[2048] = "";
    const int descriptor = open("/proc/self/limits", O_RDONLY);
    if (descriptor < 0)
        return false;
    const char *line = read(descriptor, text, sizeof text - 1) > 0 ? strstr(text, label) : NULL;
    close(descriptor);
    return line && strtoull(line + strlen(label), NULL, 10) != limit;
}

static bool set_limit(size_t size) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit))
        return false;
    /* Only a change shows whether the kernel was told. */
    const rlim_t wanted = size - (limit.rlim_cur == size);
    limit.rlim_cur = wanted;
    return !setrlimit(RLIMIT_STACK, &limit) && !getrlimit(RLIMIT_STACK, &limit) &&
           limit.rlim_cur == wanted && !kernel_denies(wanted);
}

bool stack_grows_by(StackGrowth *growth, size_t bytes) {
    if (!growth->tried) {
        growth->tried = true;
        growth->gained = set_limit(growth->to) ? growth->to - growth->from : 0;
    }
    return bytes < growth->gained;
}
