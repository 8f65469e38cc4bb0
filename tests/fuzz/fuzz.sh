#!/bin/sh
# fuzz.sh SRCDIR [TARGET]...: builds the targets with libFuzzer, ASan and UBSan, and runs each for
# FUZZ_SECONDS. Run it in the build folder. What it learns and finds stays in tests/out/fuzz/.
set -eu

top=$(cd "$1" && pwd)
shift
[ $# -gt 0 ] || set -- program decoder table format
built=$PWD
mkdir -p tests/out/fuzz/base
cd tests/out/fuzz

# Ten million digits are legal but slow, so the fuzzers meet the same checks at a smaller size.
sed -e 's/\(LIMIT_EXACT_DIGITS = \)[0-9]*/\12000/; s/\(LIMIT_EXACT_BITS = \)[0-9]*/\16644/' \
    -e 's/\(LIMIT_PRINTED_DIGITS = \)[0-9]*/\13000/' "$top/src/base/limits.h" >base/limits.h

compile() {
    clang -std=c11 -O1 -g -D_XOPEN_SOURCE=700 -I. -I"$top/src" -I"$built" -I"$top" \
        -fsanitize=address,undefined -fno-sanitize-recover=all "$@"
}

generated=$built/grammar
[ -f "$generated/parser.c" ] || generated=$top/grammar
rm -f ./*.o
# Files in different folders share names, so the objects are numbered.
{
    find "$top/src" -name '*.c' ! -path "$top/src/cli/*"
    printf '%s\n' "$generated/parser.c" "$generated/scanner.c" "$top/tests/support/sandbox.c" \
        "$top/tests/fuzz/targets.c"
} | nl | while read -r number file; do
    compile -fsanitize=fuzzer-no-link -c "$file" -o "$number.o"
done
{
    sed -n 's/.*{[A-Z]*("\{0,1\}\([a-z0-9]*\).*/"\1("/p' "$top/src/eval/builtin_table.c"
    sed -n 's/^\("[^" ]*"\)  *[a-z].*/\1/p' "$top/grammar/scanner.l"
} >words.dict

for target; do
    # shellcheck disable=SC2086 # LIBS is a list of words
    compile -fsanitize=fuzzer -DTARGET="fuzz_$target" "$top/tests/fuzz/entry.c" ./*.o ${LIBS:?run this through make fuzz} -o "$target"
    mkdir -p "$target.corpus"
done
printf '%s\n' "$@" | xargs -P "$(getconf _NPROCESSORS_ONLN)" -I @ sh -c \
    "./@ -max_total_time=${FUZZ_SECONDS:-600} -max_len=1024 -timeout=20 -dict=words.dict \
        -artifact_prefix=@- @.corpus '$top/tests/fuzz/corpus/@' >@.log 2>&1 || { tail -n 40 @.log; exit 1; }
     echo \"@: \$(tail -n 1 @.log)\""
