#!/bin/sh
# cases.sh FILE...: runs command-line cases, in the form that cases.awk describes. A file not named
# *.txt is a page of the manual. Run it in the build folder.
set -u

srcdir=$(cd "${srcdir:-$(dirname "$0")/..}" && pwd)
builddir=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/plain" "$work/exact"
ln -s "$builddir/calc" "$work/plain/calc"
printf '#!/bin/sh\nexec "%s/calc" --exact "$@"\n' "$builddir" >"$work/exact/calc"
chmod +x "$work/exact/calc"
ln -s "$builddir/tests/terminal/typist" "$work/typist"
ln -s "$builddir/tests/faults/calc" "$work/faulty-calc"

LC_ALL=C
export srcdir LC_ALL
unset NO_COLOR XDG_STATE_HOME
limited=
! command -v timeout >/dev/null || limited='timeout 300'
passed=0 failed=0 skipped=0

# run_case BASE MODE STATUS: succeeds if the case passes, and otherwise shows how it differs.
run_case() {
    (
        cd "$work/folder.$2" || exit
        [ "$3" != any ] || exec 2>&1
        # shellcheck disable=SC2086 # a command and its argument, or nothing
        HOME=$PWD PATH=$work/$2:$work:$PATH exec $limited sh "$1.sh"
    ) >"$work/out" 2>"$work/err" </dev/null
    found=$?
    [ "$3" = any ] || [ "$3" = $found ] || echo "the status is $found, not $3"
    diff "$1.out" "$work/out" && diff "$1.err" "$work/err" && { [ "$3" = any ] || [ "$3" = $found ]; }
}

for file; do
    rm -rf "$work/cases" "$work"/folder.*
    mkdir "$work/cases" "$work/folder.plain" "$work/folder.exact"
    ln -s "$srcdir/docs" "$work/folder.plain/docs"
    case $file in *.txt) manual=0 ;; *) manual=1 ;; esac
    ${AWK:-awk} -v dir="$work/cases" -v manual=$manual -f "$srcdir/tests/cases.awk" "$file" >"$work/list" || exit
    while read -r number line status modes; do
        base=$work/cases/$number
        for mode in $modes; do
            if [ -f "$base.need" ] && ! sh -e "$base.need" >/dev/null 2>&1 </dev/null; then
                skipped=$((skipped + 1))
            elif run_case "$base" "$mode" "$status" >"$work/report"; then
                passed=$((passed + 1))
            else
                failed=$((failed + 1))
                echo "$file:$line: failed ($mode)"
                head -n 5 "$base.sh" | sed 's/^/  $ /'
                head -n 20 "$work/report" | cut -c 1-200 | sed 's/^/  /'
            fi
        done
    done <"$work/list"
done

echo "cases: $passed passed, $failed failed, $skipped skipped"
[ $failed -eq 0 ]
