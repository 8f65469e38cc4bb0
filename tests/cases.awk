# Splits a file of cases into DIR/N.sh, N.out and N.err, where N is a case's line, and lists those
# that run in the given mode: line, status.
#
#   # a comment
#   $ a command, run by sh with calc on the PATH, in a folder that the cases of one file share
#   > more of the command
#   ? a command that must succeed, or the case is skipped
#   = once           it is not run again with --exact, as a case otherwise is
#   a line of standard output
#   ! a line of standard error
#   [3]              the exit status, if not 0
#
# With manual=1 it reads a page of the manual instead. There the cases are in ```console blocks (or
# between .EX and .EE) and show both outputs as a terminal would. One that shows an error must end
# with an error's status, and any other with 0.
#
# Further files hold corrections to the first, in the form that tests/released/README describes.

function open_case(at) {
    close_case()
    line = at; base = dir "/" line; status[line] = 0
    printf "" >(base ".out"); printf "" >(base ".err")
}

function close_case() {
    if (line) {
        close(base ".sh"); close(base ".out"); close(base ".err"); close(base ".need")
    }
    line = in_command = 0
}

FNR == 1 {
    close_case()
    if (correcting = NR > 1)
        sub(/.*\//, "", subject)
    else
        subject = FILENAME
}

manual && /^(```console|\.EX)$/ { inside = 1; next }
manual && /^(```|\.EE)$/ { inside = 0; close_case(); next }
manual && !inside { next }
FILENAME ~ /\.1$/ { gsub(/\\-/, "-"); gsub(/\\\(aq/, "'"); gsub(/\\\(ha/, "^"); gsub(/\\e/, "\\") }
!manual && (/^$/ || /^#( |$)/) { next }

correcting && /^@ / {
    close_case()
    split($2, place, ":")
    if (place[1] == subject && ($3 == "all" || index("," $3 ",", "," mode ",")))
        open_case(place[2])
    next
}
correcting && !line { next }

/^\$ / {
    if (!correcting)
        open_case(lines[++count] = FNR)
    in_command = 1
    print substr($0, 3) >(base ".sh")
    if (manual && /parallel/)
        print "command -v parallel" >(base ".need")
    if (manual && /bash/)
        print "command -v bash" >(base ".need")
    next
}
!line { print FILENAME ":" FNR ": this line belongs to no case" | "cat >&2"; broken = 1; next }
in_command && /^>( |$)/ { print substr($0, 3) >(base ".sh"); next }
{ in_command = 0 }
!manual && /^\? / { print substr($0, 3) >(base ".need"); next }
!manual && /^= once$/ { once[line] = 1; next }
!manual && /^! / { print substr($0, 3) >(base ".err"); next }
!manual && /^\[[0-9]+\]$/ { status[line] = substr($0, 2, length($0) - 2); next }
manual && /: error: / { status[line] = "[23]" }
{ print >(base ".out") }

END {
    for (i = 1; i <= count; i++)
        if (mode != "exact" || !once[lines[i]])
            print lines[i], status[lines[i]]
    if (!manual && !count)
        print ARGV[1] ": there is no case here" | "cat >&2"
    exit broken || (!manual && !count)
}
