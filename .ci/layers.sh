#!/bin/sh
# layers.sh [BUILD]: no folder of src/ includes or calls one that comes after it here. Calls are read
# from the objects in the build folder, so one to a function declared elsewhere is seen too. The
# generated scanner and parser count as syntax. Run it at the top of the tree.
set -eu
layers='base input number table syntax derive analysis draw eval rows cli'

# facts FOLDER FILE BUILD: lines of "FOLDER FILE FACT NAME". It starts from the source, since a build
# folder may still hold the objects of files that have moved.
facts() {
    sed -n "s|^ *# *include \"\([a-z_]*\)/.*|$1 $2 includes \1|p" "$2"
    # A build that has libedit, as that of CI does, leaves out its stand-in.
    case $2 in *.h | src/cli/no_editor.c) return ;; esac
    stem=${2%.*}
    for object in "$3/$stem.o" "$3/${stem%/*}"/*-"${stem##*/}.o"; do
        if [ -f "$object" ]; then
            nm -gP "$object" | awk -v file="$1 $2" '{ print file, ($2 == "U" ? "calls" : "defines"), $1 }'
            return
        fi
    done
    echo "$1 $2 unbuilt"
}

# check BUILD: prints what points the wrong way, and fails if anything does.
check() {
    find src grammar -type f \( -path 'src/*.[ch]' -o -name '*.[ly]' \) | sort | while read -r file; do
        folder=${file#src/}
        case $file in grammar/*) folder=syntax ;; esac
        facts "${folder%%/*}" "$file" "$1"
    done | awk -v layers="$layers" '
        function refuse(why) { print why; refused = 1 }
        BEGIN { for (i = split(layers, names); i; i--) rank[names[i]] = i; rank["grammar"] = rank["syntax"] }
        !rank[$1] && !told[$1]++ { refuse("src/" $1 " is not in the list of layers") }
        $3 == "unbuilt" { refuse($2 " has no object; build first") }
        $3 == "includes" && rank[$4] > rank[$1] { refuse($2 " includes from " $4 "/") }
        $3 == "defines" { home[$4] = $1 }
        $3 == "calls" { calls[++count] = $0 }
        END {
            for (i = 1; i <= count; i++) {
                $0 = calls[i]
                if (rank[home[$4]] > rank[$1])
                    refuse($2 " calls " $4 " in " home[$4] "/")
            }
            exit refused
        }'
}

# A check that sees nothing would pass, so it first has to catch both faults in a tree of two files.
demonstrate() (
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    cd "$scratch"
    mkdir -p grammar src/base src/cli
    echo 'void high(void); void low(void) { high(); }' >src/base/low.c
    echo 'void low(void); void high(void) { low(); }' >src/cli/high.c
    echo '#include "cli/high.h"' >src/base/low.h
    for stem in src/base/low src/cli/high; do
        ${CC:-cc} -c $stem.c -o $stem.o
    done
    printf '%s\n' 'src/base/low.h includes from cli/' 'src/base/low.c calls high in cli/' >expected
    ! check . >found && diff expected found
)

demonstrate || {
    echo "the layer check misses what it should catch"
    exit 1
}
check "${1:-build}"
