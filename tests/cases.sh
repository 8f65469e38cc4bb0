#!/bin/sh
# cases.sh FILE...: runs command-line cases, in the form that cases.awk describes. A file not named
# *.txt is a page of the manual, and one under tests/released/ is run as the README there says. Run it
# in the build folder.
set -u

# In any mode but the first, calc is given the option of that name.
current_modes='plain exact'
released_modes='plain exact double'

srcdir=$(cd "${srcdir:-$(dirname "$0")/..}" && pwd)
builddir=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

ln -s "$builddir/tests/terminal/typist" "$work/typist"
ln -s "$builddir/tests/fuzz/composer" "$work/composer"
ln -s "$builddir/tests/faults/calc" "$work/faulty-calc"

LC_ALL=C
export srcdir LC_ALL
unset NO_COLOR XDG_STATE_HOME
launch=
! command -v timeout >/dev/null || launch='timeout 300'
if [ -x tests/support/afresh ]; then
    ln -s "$builddir/tests/support/afresh" "$work/afresh"
    launch="afresh $launch"
fi
passed=0 failed=0 skipped=0

# Gives a file's cases a folder to run in, and the calc of their mode.
set_up() {
    rm -rf "$work/cases" "$work/folder" "$work/calc"
    mkdir "$work/cases" "$work/folder"
    if [ "$mode" = plain ]; then
        ln -s "$builddir/calc" "$work/calc"
    else
        printf '#!/bin/sh\nexec "%s/calc" --%s "$@"\n' "$builddir" "$mode" >"$work/calc"
        chmod +x "$work/calc"
    fi
    if [ "$kind" = released ]; then
        mkdir "$work/folder/docs"
        ln -s "$srcdir/tests/released/examples" "$work/folder/docs/examples"
    else
        ln -s "$srcdir/docs" "$work/folder/docs"
    fi
}

list_cases() {
    set -- -v dir="$work/cases" -v mode="$mode" -f "$srcdir/tests/cases.awk"
    case $kind in
    current) ${AWK:-awk} "$@" "$file" ;;
    manual) ${AWK:-awk} -v manual=1 "$@" "$file" ;;
    released) ${AWK:-awk} "$@" "$file" "$srcdir"/tests/released/corrections/*.txt ;;
    esac
}

# run_case BASE STATUS: says how the case differs from what is expected, and nothing if it passes.
run_case() {
    (
        cd "$work/folder" || exit
        [ "$kind" != manual ] || exec 2>&1
        HOME=$PWD PATH=$work:$PATH
        export HOME
        # shellcheck disable=SC2086 # commands and their arguments, or nothing
        exec $launch sh "$1.sh"
    ) >"$work/out" 2>"$work/err" </dev/null
    found=$?
    # shellcheck disable=SC2254 # the status may be a pattern
    case $found in $2) ;; *) echo "the status is $found, not $2" ;; esac
    diff "$1.out" "$work/out"
    [ "$kind" = released ] || diff "$1.err" "$work/err"
}

run_cases() {
    while read -r line status; do
        base=$work/cases/$line
        if [ -f "$base.need" ] && ! sh -e "$base.need" >/dev/null 2>&1 </dev/null; then
            skipped=$((skipped + 1))
            continue
        fi
        run_case "$base" "$status" >"$work/report" 2>&1
        if [ -s "$work/report" ]; then
            failed=$((failed + 1))
            echo "$file:$line: failed ($mode)"
            head -n 5 "$base.sh" | sed 's/^/  $ /'
            head -n 20 "$work/report" | cut -c 1-200 | sed 's/^/  /'
        else
            passed=$((passed + 1))
        fi
    done
}

for file; do
    case $file in
    *tests/released/*) kind=released modes=$released_modes ;;
    *.txt) kind=current modes=$current_modes ;;
    *) kind=manual modes=plain ;;
    esac
    for mode in $modes; do
        set_up
        list_cases >"$work/list" || exit
        run_cases <"$work/list"
    done
done

echo "${part:-cases}: $passed passed, $failed failed, $skipped skipped"
[ $failed -eq 0 ]
