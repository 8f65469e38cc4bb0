/* libFuzzer's way in. fuzz.sh compiles it once for each TARGET. */
#include <stdint.h>

#include "tests/fuzz/targets.h"

#ifndef TARGET
#define TARGET fuzz_program
#endif

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    TARGET((Slice){(const char *)data, size});
    return 0;
}
