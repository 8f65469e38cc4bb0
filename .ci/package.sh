#!/bin/sh
# package.sh SCRATCH: installs from a clone and from its tarball, removes the source, and runs an example.
set -eu

scratch=$1
jobs=$(getconf _NPROCESSORS_ONLN)
payment='monthly payment    1073.64'
mkdir "$scratch"
git clone -q . "$scratch/clone"

cd "$scratch/clone"
./bootstrap run docs/examples/loan.calc 2>"$scratch/log" | grep -qx "$payment"
# The first build says one line, a build with nothing to do none, and one that fails says why.
test "$(cat "$scratch/log")" = 'bootstrap: building build/calc'
test "$(./bootstrap run -e '6 * 7' 2>&1)" = 42
echo '#error on purpose' >>src/cli/main.c
if ./bootstrap 2>"$scratch/log"; then exit 1; fi
grep -q 'error.*on purpose' "$scratch/log"
git checkout -q src/cli/main.c

make -s -C build -j "$jobs" distcheck >"$scratch/log" 2>&1 || {
    tail -n 40 "$scratch/log"
    exit 1
}
make -s -C build install prefix="$scratch/from-clone" >/dev/null
diff -r -x calc.1 docs "$scratch/from-clone/share/doc/calc/docs"
tar xf build/calc-*.tar.gz -C "$scratch"

cd "$scratch"/calc-*/
./configure -q --prefix=/opt/calc --program-prefix=my- BISON=no-bison FLEX=no-flex ac_cv_header_CUnit_Basic_h=no
make -s -j "$jobs" install DESTDIR="$scratch/from-tarball" >/dev/null
make -s install DESTDIR="$scratch/undone" >/dev/null
make -s uninstall DESTDIR="$scratch/undone" >/dev/null
test -z "$(find "$scratch/undone" -type f)"

cd "$scratch"
rm -rf clone calc-*/
from-clone/bin/calc from-clone/share/doc/calc/docs/examples/loan.calc | grep -qx "$payment"
cd from-tarball/opt/calc
bin/my-calc share/doc/calc/docs/examples/loan.calc | grep -qx "$payment"
test -f share/man/man1/my-calc.1
grep -q '^complete .* my-calc$' share/bash-completion/completions/my-calc
grep -qx '#compdef my-calc' share/zsh/site-functions/_my-calc
echo "distcheck passes, and calc runs when installed from a clone and from the tarball"
