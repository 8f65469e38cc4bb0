#!/bin/sh
# portability.sh SCRATCH: compiles every C file, tests too, against musl's headers and for 32 bits.
# Nothing is linked, so neither needs libraries of its own. It takes the flags and the generated
# files from build/.
set -eu

mkdir "$1"
jobs=$(getconf _NPROCESSORS_ONLN)
native=/usr/include/$(cc -print-multiarch)
setting() {
    sed -n "s/^$1 = //p" build/Makefile
}

# shellcheck disable=SC2046 # lists of flags
compile_all() {
    set -- "$@" $(setting LANGUAGE_CFLAGS) -fsyntax-only -Werror=implicit-function-declaration \
        -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -DPACKAGE_VERSION='"0"' -DTARGET=fuzz_program \
        -Isrc -I. -Ibuild -idirafter /usr/include -idirafter "$native"
    git ls-files 'src/*.c' | xargs -P "$jobs" -n 16 "$@" $(setting WARNING_CFLAGS) -Werror
    git ls-files 'tests/*.c' | xargs -P "$jobs" -n 16 "$@"
    "$@" build/grammar/parser.c build/grammar/scanner.c
}

compile_all musl-gcc

# Cross headers, unlike gcc-multilib, install on any processor and beside any cross compiler.
sed 's/^\(#define GMP_LIMB_BITS  *\)64/\132/' "$native/gmp.h" >"$1/gmp.h"
compile_all clang --target=i686-linux-gnu -nostdlibinc -isystem "$1" -isystem /usr/i686-linux-gnu/include
echo "every file compiles with musl, and for 32 bits"
