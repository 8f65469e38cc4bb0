#!/bin/sh
# grammar.sh SCRATCH: on a copy of the project, shows that make check-grammar catches what it should,
# and that the edits in docs/grammar.md work.
set -eu

mkdir "$1"
git ls-files | tar cf - -T - | tar xf - -C "$1"
cd "$1"
git init -q
git add -A
autoreconf -i 2>/dev/null
./configure -q CFLAGS=-O0
make -s -j "$(getconf _NPROCESSORS_ONLN)" check-grammar >/dev/null

# caught DESCRIPTION FILE SED-SCRIPT TEXT [MAKE-ARGUMENT]
caught() {
    sed -i "$3" "$2"
    if make -s -j2 check-grammar ${5:+"$5"} >log 2>&1 || ! grep -qF -- "$4" log; then
        cat log
        echo "not caught: $1"
        exit 1
    fi
    echo "caught: $1"
    git checkout -q .
}

caught 'a regrouped ^' grammar/parser.y 's/^%right "^"/%left "^"/' '+(2^3)^2'
caught 'an ambiguous rule' grammar/parser.y 's/^  | operand$/&\n  | "(" "name" ")" { $$ = NULL; }/' 'Example:'
caught 'an unreachable scanner rule' grammar/scanner.l 's/^"def" .*/&\n"def" return TOKEN_IF;/' 'rule cannot be matched'
caught 'an unexercised scanner rule' grammar/scanner.l 's/^"def" .*/&\n"fun" return TOKEN_DEF;/' 'no example reaches this rule:"fun"'
caught 'an unexercised parser rule' grammar/parser.y 's/^  | "-=" .*/&\n  | ":" "=" { $$ = OP_ADD; }/' 'no example reaches this rule:  | ":" "="'
caught 'a stale summary' docs/syntax.md '/"while" expr/d' 'FAILED: docs/syntax.md'
caught 'an edit with no bison' grammar/parser.y '1s/^/ /' 'no-bison is not installed' BISON=no-bison
caught 'an edit with no flex' grammar/scanner.l 's/^"def" /& /' 'no-flex is not installed' FLEX=no-flex

# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```diff$/,/^```$/p' docs/grammar.md | grep -v '^```' | git apply
make -s -j2 accept-grammar grammar-report >/dev/null
make -s check-grammar
grep -q '"<=>"' grammar/parser.output
for arithmetic in --digits=15 --exact --double; do
    found=$(./calc $arithmetic -e '1 <=> 2; 3 <=> 1 + 2; 1/3 <=> 0.3; exp2(10); der exp2' | paste -sd ' ' -)
    [ "$found" = '-1 0 1 1024 exp2(x) * ln(2)' ] || {
        echo "the edits in docs/grammar.md gave: $found"
        exit 1
    }
done
echo "the edits in docs/grammar.md work"
