#!/bin/sh
# bench.sh CALC MEASURE [WORKLOAD]...: calc beside its peers. docs/speed.md gives the method.
# shellcheck disable=SC2016 # the dollars are awk's
set -eu

calc=$1
measure=$2
shift 2
runs=${RUNS:-9}
export LC_ALL=C BC_LINE_LENGTH=0

for peer in mawk gawk bc lua5.4 luajit; do
    command -v $peer >/dev/null || {
        echo "bench: $peer is missing; ./bootstrap tools bench installs the peers" >&2
        exit 2
    }
done
mawk=$(command -v mawk) gawk=$(command -v gawk) bc=$(command -v bc)
lua=$(command -v lua5.4) luajit=$(command -v luajit)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The generator is written out, so that the inputs do not depend on an awk's rand().
random='function random(n) { seed = seed * 16807 % 2147483647; return seed % n }
        BEGIN { seed = 20261221 }'

expressions() {
    mawk -v count="$1" "$random"'
        function number() { return random(2) ? 1 + random(999) : 1 + random(99) "." random(100) }
        function tree(operations,  left, op) {
            if (!operations) return number()
            op = substr("+-*/", 1 + random(4), 1)
            left = op == "/" ? operations - 1 : random(operations)
            return group(left) " " op " " group(operations - 1 - left)
        }
        function group(operations) { return operations && random(2) ? "(" tree(operations) ")" : tree(operations) }
        BEGIN { while (count--) print tree(5 + random(3)) }'
}

formulas() {
    mawk -v count="$1" "$random"'
        function number() { return 1 + random(999) "." random(100) }
        BEGIN { while (count--) print "sqrt(" number() ") * sin(" number() ") + ln(" number() ") / " number() }'
}

as_awk() {
    echo 'BEGIN { OFMT = "%.15g"' && sed 's/ln(/log(/; s/.*/print(&)/' && echo '}'
}

table() { # ROWS [KEYS]
    mawk -v count="$1" -v keys="${2:-5000}" "$random"'BEGIN {
        print "item,price,qty,tax"
        while (count--) printf "item%d,%d.%02d,%d,0.%02d\n", random(keys), random(500), random(100), 1 + random(40), random(25)
    }'
}

# The numbers that a command prints. Those after a key are put in the keys' order, since awk has its own.
answers() {
    "$@" </dev/null >printed
    if grep -q "$(printf '\t')" printed; then sort printed | cut -f 2; else cat printed; fi
}

# agree TOLERANCE COMMAND...: its answers are those in the file "expected". With no tolerance, they
# have the same first 1,990 characters, but for a leading zero.
agree() {
    tolerance=$1
    shift
    answers "$@" | paste expected - | mawk -F '\t' -v tolerance="$tolerance" '
        function size(x) { return x < 0 ? -x : x }
        function digits(x) { sub(/^0/, "", x); return substr(x, 1, 1990) }
        $1 == "" || $2 == "" || (tolerance ? size($1 - $2) > tolerance * (1 + size($1)) : digits($1) != digits($2)) { differ = 1 }
        END { exit differ || !NR }' || {
        echo "bench: $1 and calc give different answers" >&2
        exit 1
    }
}

# compare TITLE PEER TARGET TOLERANCE CALC-COMMAND... -- PEER-COMMAND...
compare() {
    title=$1 peer=$2 target=$3 tolerance=$4
    shift 4
    (
        count=$#
        for word; do
            [ "$word" != -- ] || break
            set -- "$@" "$word"
        done
        shift $count
        answers "$@" >expected
    )
    (
        while [ "$1" != -- ]; do shift; done
        shift
        agree "$tolerance" "$@"
    )
    "$measure" "$runs" "$@" >figures
    mawk -v title="$title" -v peer="$peer" -v target="$target" '
        NR == 1 { seconds = $1; peak = $3 }
        NR == 2 { printf "%-22s %-12s %9.2f %9.2f %7.3f %7s %8.1f %8.1f%s\n", title, peer, 1000 * seconds, 1000 * $1,
                  $2, target, peak / 1024, $3 / 1024, (target != "-" && $2 > target + 0 ? "  MISSED" : "") }' figures
}

against_awks() { # TITLE TARGET AWK-FILE DATA CALC-ARGUMENT...
    name=$1 goal=$2 script=$3 data=$4
    shift 4
    compare "$name" mawk "$goal" 1e-9 "$calc" "$@" -- "$mawk" -f "$script" "$data"
    compare "$name" gawk - 1e-9 "$calc" "$@" -- "$gawk" -f "$script" "$data"
}

against_luas() { # TITLE TARGET NAME
    compare "$1" lua5.4 "$2" 1e-12 "$calc" "$3.calc" -- "$lua" "$3.lua"
    compare "$1" 'luajit -joff' - 1e-12 "$calc" "$3.calc" -- "$luajit" -joff "$3.lua"
}

# The awks load the user's locale as they start, so both kinds are shown.
bench_start() {
    runs=1001
    for LC_ALL in C.UTF-8 C; do
        compare "start-up, $LC_ALL" mawk 0.95 1e-9 "$calc" -e '1+2*3.5' -- "$mawk" 'BEGIN { print 1+2*3.5 }'
        compare "start-up, $LC_ALL" gawk - 1e-9 "$calc" -e '1+2*3.5' -- "$gawk" 'BEGIN { print 1+2*3.5 }'
        compare "with a root, $LC_ALL" mawk 0.95 1e-5 "$calc" -e 'sqrt(2) / 3' -- "$mawk" 'BEGIN { print sqrt(2) / 3 }'
    done
}

bench_expressions() {
    expressions 300000 >lines.calc
    as_awk <lines.calc >lines.awk
    against_awks expressions 0.75 lines.awk /dev/null lines.calc
    compare 'expressions, -x' 'bc -l' 0.4 1e-9 "$calc" -x -d 20 lines.calc -- "$bc" -lq lines.calc
}

bench_formulas() {
    formulas 100000 >lines.calc
    as_awk <lines.calc >lines.awk
    against_awks formulas 2 lines.awk /dev/null lines.calc
}

bench_calls() {
    echo 'def fib(n) = n < 2 ? n : fib(n - 1) + fib(n - 2); fib(35)' >fib.calc
    echo 'local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end
          print(fib(35))' >fib.lua
    against_luas 'fib(35)' 0.75 fib
    mawk 'BEGIN { for (i = 0; i < 10000; i++) printf "v%d = %d\ndef f%d(p%d) = p%d + v%d\n", i, i, i, i, i, i }' >many.calc
    compare 'fib(35), many names' calc 1.25 1e-12 "$calc" many.calc fib.calc -- "$calc" fib.calc
}

bench_loop() {
    echo 'n = 20000000; h = 1 / n; s = 0; i = 0
          while i < n { x = (i + 0.5) * h; s += 4 / (1 + x * x); i += 1 }
          s * h' >loop.calc
    echo 'local n = 20000000; local h, s, i = 1 / n, 0.0, 0
          while i < n do local x = (i + 0.5) * h; s = s + 4 / (1 + x * x); i = i + 1 end
          print(string.format("%.15g", s * h))' >loop.lua
    against_luas loop 1.3 loop
    compare 'loop, --double' lua5.4 0.9 1e-12 "$calc" --double loop.calc -- "$lua" loop.lua
    echo 'x = 1; v = 0; dt = 0.001
          for i = 1 to 20000000 { v -= x * dt; x += v * dt }
          x' >spring.calc
    echo 'local x, v, dt = 1.0, 0.0, 0.001
          for i = 1, 20000000 do v = v - x * dt; x = x + v * dt end
          print(string.format("%.15g", x))' >spring.lua
    against_luas spring 1.2 spring
}

bench_rows() {
    table 1000000 >sales.csv
    printf '%s\n' 'BEGIN { FS = "," } NR > 1 { s += $2 * $3 * (1 + $4) } END { printf "%.15g\n", s }' >sum.awk
    echo 'BEGIN { FS = ","; OFMT = "%.15g" } NR > 1 { print $2 * $3 * (1 + $4) }' >each.awk
    against_awks 'rows, summed' 0.17 sum.awk sales.csv -r sales.csv --end 'sum(price*qty*(1+tax))'
    against_awks 'rows, summed, -x' 0.25 sum.awk sales.csv -x -r sales.csv --end 'sum(price*qty*(1+tax))'
    against_awks 'rows, printed' 0.12 each.awk sales.csv -r sales.csv -e 'price*qty*(1+tax)'
    if taskset=$(command -v taskset); then
        set -- "$calc" -r sales.csv --end 'sum(price*qty*(1+tax))'
        compare 'rows, summed' 'calc, 1 core' - 1e-9 "$@" -- "$taskset" 1 "$@"
    fi
    # The answers differ, so each run prints only a truth.
    compare median 'calc, sum' 2 1e-9 "$calc" -r sales.csv --end 'median(price) > 0' -- "$calc" -r sales.csv --end 'sum(price) > 0'
}

bench_groups() {
    printf '%s\n' 'BEGIN { FS = "," } NR > 1 { s[$1] += $2 * $3 * (1 + $4) }
                   END { for (key in s) printf "%s\t%.15g\n", key, s[key] }' >groups.awk
    for keys in 40 1000; do
        table 1000000 $keys >sales.csv
        against_awks "sum by $keys keys" 0.2 groups.awk sales.csv -r sales.csv --by item --end 'sum(price*qty*(1+tax))'
    done
}

bench_digits() {
    echo 'scale = 2000; 4 * a(1); l(2)' >digits.bc
    compare '2,000 decimals' 'bc -l' 0.01 0 "$calc" -s 2000 -e '4*atan(1); ln(2)' -- "$bc" -lq digits.bc
}

peak() {
    title=$1
    shift
    "$measure" 1 "$calc" "$@" | mawk -v title="$title" '{
        printf "%-35s at ten times the size: %.1f MiB%s\n", title, $3 / 1024, ($3 * 1024 < 10e6 ? "" : "  MISSED") }'
}

bench_memory() {
    expressions 3000000 >lines.calc
    peak expressions lines.calc
    peak 'expressions, -x' -x -d 20 lines.calc
    table 10000000 >sales.csv
    peak 'rows, summed' -r sales.csv --end 'sum(price*qty*(1+tax))'
    peak 'sum by 5000 keys' -r sales.csv --by item --end 'sum(price*qty*(1+tax))'
    peak 'rows, printed' -r sales.csv -e 'price*qty*(1+tax)'
}

[ $# -gt 0 ] || set -- start expressions formulas calls loop rows groups digits memory
printf '%-22s %-12s %9s %9s %7s %7s %8s %8s\n' workload peer 'calc ms' 'peer ms' ratio target 'calc MiB' 'peer MiB'
for workload; do
    ("bench_$workload")
done
