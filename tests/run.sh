#!/bin/sh
# What make check runs: every kind of test, side by side, and then one count of them all.
set -u

logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

# part NAME COMMAND...: shows the command's output when it ends. One that ends without its count, or
# fails with a clean count, has crashed, and that is a failure.
part() {
    part=$1 log=$logs/$1
    shift
    part=$part "$@" >"$log" 2>&1 </dev/null 3>&-
    case $?,$(tail -n 1 "$log") in
    0,"$part: "*" passed, 0 failed"* | *,"$part: "*" passed, "[1-9]*) ;;
    *) echo "$part: 0 passed, 1 failed" >>"$log" ;;
    esac
    cat "$log" >&3
    tail -n 1 "$log" >>"$logs/counts"
}

unit() {
    if [ -x tests/unit/run ]; then
        tests/support/afresh tests/unit/run
    else
        echo "The unit tests need CUnit."
        echo "unit: 0 passed, 0 failed, 1 skipped"
    fi
}

: "${srcdir:?run this through make check}"
# A pipeline, since Ctrl-C would not reach jobs in the background.
{
    part unit unit |
        part grammar sh "$srcdir/tests/grammar/check.sh" if-possible |
        part released sh "$srcdir/tests/released/check.sh" |
        part cases sh "$srcdir/tests/cases.sh" "$srcdir"/tests/cases/*.txt "$srcdir/README" \
            "$srcdir"/docs/*.md "$srcdir/docs/calc.1"
} 3>&1

# shellcheck disable=SC2016 # the dollars are awk's
${AWK:-awk} '{ passed += $2; failed += $4; skipped += $6 }
    END { printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped; exit failed > 0 }' "$logs/counts"
