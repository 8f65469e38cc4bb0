#!/bin/sh
# What make check-grammar runs; docs/grammar.md says what it checks. With "accept" it takes the new
# results as the expected ones, and with "if-possible" it skips where flex or bison is missing.
# shellcheck disable=SC2016,SC2317 # the dollars are awk's, and step calls the functions
set -u

here=${srcdir:?run this through make check-grammar}/tests/grammar
out=tests/out/grammar
mode=${1:-check}
LC_ALL=C
export LC_ALL
passed=0 failed=0

finish() {
    echo "grammar: $passed passed, $failed failed${1:-}"
    exit $((failed > 0))
}

# step DESCRIPTION COMMAND...
step() {
    description=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $description"
        return 1
    fi
}

# flex exits with 0 after a warning, so anything that either tool says is a failure.
silent() {
    "$@" >"$out/said" 2>&1
    status=$?
    cat "$out/said"
    [ "$status" = 0 ] && [ ! -s "$out/said" ]
}

# A copy of calc whose scanner and parser tell which rules they use.
# shellcheck disable=SC2086 # COMPILE and LIBS are lists of words
build_tracer() {
    sed 's/^int yydebug;/int yydebug = 1;/' "$out/parser.c" >"$out/traced.c" &&
        sed 's/^#define YY_USER_INIT/& yy_flex_debug = 1;/' "$out/scanner.c" >"$out/traced_scanner.c" &&
        $COMPILE -O0 -w -DYYDEBUG=1 -o "$out/calc" "$out/traced.c" "$out/traced_scanner.c" \
            src/cli/calc-main.o libcalc.a $LIBS
}

# parse CALC NAME
parse() {
    case $2 in comma) dialect=--decimal-comma ;; *) dialect=--list-separator=, ;; esac
    "$1" --ast --keep-going $dialect <"$here/$2.calc" 2>&1
}

# matches EXPECTED FOUND
matches() {
    [ "$mode" != accept ] || cmp -s "$1" "$2" || { cp "$2" "$1" && echo "updated $1"; }
    diff -u "$1" "$2"
}

# Both tools name a rule by its line. Their generated tables list the line of every rule.
# unreached SOURCE GENERATED TABLE TRACE-PATTERN IGNORED-ENTRIES rule|line
unreached() {
    sed -n "s/$4/\\1/p" "$out/trace" | sort -u >"$out/reached"
    sed -n "/ $3\\[.*=/,/}/p" "$2" | sed 1d | tr -c '0-9' '\n' | grep . | sed "1,$5d" |
        ${AWK:-awk} -v by="$6" '{ print (by == "rule" ? NR : $0), $0 }' >"$out/rules"
    [ -s "$out/rules" ] && ${AWK:-awk} -v source="$1" '
        FILENAME == ARGV[1] { reached[$1]; next }
        FILENAME == ARGV[2] { if (!($1 in reached)) missed[$2]; next }
        FNR in missed { print source ":" FNR ": no example reaches this rule:" $0; found = 1 }
        END { exit found }' "$out/reached" "$out/rules" "$1"
}

for tool in "$BISON" "$FLEX"; do
    command -v "$tool" >/dev/null && continue
    echo "Checking the grammar needs $tool."
    [ "$mode" = if-possible ] && finish ", 1 skipped"
    failed=1
    finish
done

mkdir -p "$out"
step "bison has no conflict or warning" silent "$BISON" -Wall -Wcounterexamples --report=states \
    --report-file="$out/report" --defines="$out/parser.h" -o "$out/parser.c" "$srcdir/grammar/parser.y" || finish
step "flex has no warning" silent "$FLEX" --debug -o "$out/scanner.c" "$srcdir/grammar/scanner.l" || finish
step "the traced parser builds" build_tracer || finish

: >"$out/trace"
for example in "$here"/*.calc; do
    name=$(basename "$example" .calc)
    parse ./calc "$name" >"$out/$name.expected"
    step "$name.calc parses as before (if the change is meant, run make accept-grammar)" \
        matches "$here/$name.expected" "$out/$name.expected"
    parse "$out/calc" "$name" >>"$out/trace"
done

step "every parser rule has an example in tests/grammar/" \
    unreached "$srcdir/grammar/parser.y" "$out/parser.c" yyrline '^Reducing stack by rule \([0-9]*\).*' 2 rule
step "every scanner rule has an example in tests/grammar/" \
    unreached "$srcdir/grammar/scanner.l" "$out/scanner.c" yy_rule_linenum '^--accepting rule at line \([0-9]*\).*' 1 line

${AWK:-awk} -f "$here/summary.awk" "$srcdir/grammar/parser.y" "$out/report" >"$out/syntax.md"
step "docs/syntax.md matches the grammar (if the change is meant, run make accept-grammar)" \
    matches "$srcdir/docs/syntax.md" "$out/syntax.md"
finish
