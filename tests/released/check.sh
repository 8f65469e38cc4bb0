#!/bin/sh
# Checks that the frozen files are intact and that each correction has its reason, and then runs the
# cases. Run it in the build folder.
set -u

here=$(cd "$(dirname "$0")" && pwd)
LC_ALL=C
export LC_ALL

(cd "$here" && cksum cases/* examples/* history | diff checksums -) || {
    echo "A frozen file has changed. Put it back, and see tests/released/README."
    exit 1
}
(cd "$here" && ${AWK:-awk} -f corrections.awk cases/*.txt correcting=1 corrections/*.txt) || exit
part=released exec sh "$here/../cases.sh" "$here"/cases/*.txt "$here/history.txt"
