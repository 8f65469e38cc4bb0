#!/bin/sh
# What make check runs: every kind of test, and then one count of them all.
set -u

log=$(mktemp)
trap 'rm -f "$log"' EXIT

# A part that ends without its count has crashed, and counts as a failure.
part() {
    name=$1
    shift
    "$@" 2>&1 | tee "$log.part"
    tail -n 1 "$log.part" | grep '^[a-z]*: [0-9]* passed' >>"$log" ||
        echo "$name: 0 passed, 1 failed" | tee -a "$log"
    [ ! -f "$log.part" ] || rm "$log.part"
}

unit() {
    if [ -x tests/unit/run ]; then
        tests/unit/run || echo "the unit tests ended with status $?"
    else
        echo "The unit tests need CUnit."
        echo "unit: 0 passed, 0 failed, 1 skipped"
    fi
}

: "${srcdir:?run this through make check}"
part unit unit
part grammar sh "$srcdir/tests/grammar/check.sh" if-possible
part cases sh "$srcdir/tests/cases.sh" "$srcdir"/tests/cases/*.txt "$srcdir/README" \
    "$srcdir"/docs/*.md "$srcdir/docs/calc.1"

# shellcheck disable=SC2016 # the dollars are awk's
${AWK:-awk} '{ passed += $2; failed += $4; skipped += $6 }
    END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped; exit failed > 0 }' "$log"
