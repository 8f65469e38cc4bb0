/* The fuzz targets. Each aborts if a promise is broken, whatever the bytes. */
#ifndef CALC_TESTS_FUZZ_TARGETS_H
#define CALC_TESTS_FUZZ_TARGETS_H

#include "base/text.h"

void fuzz_program(Slice data);
void fuzz_decoder(Slice data);
void fuzz_table(Slice data);
void fuzz_format(Slice data);

#endif
