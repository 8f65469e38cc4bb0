# Splits a file of cases into DIR/N.sh, N.out and N.err, and lists them: number, line, status, modes.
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
# between .EX and .EE), show both outputs as a terminal would, and have no status.

function finish() {
    if (!number || finished)
        return
    finished = 1
    close(base ".sh"); close(base ".out"); close(base ".err"); close(base ".need")
    print number, line, (manual ? "any" : status), (manual || once ? "plain" : "plain exact")
}

manual && /^(```console|\.EX)$/ { inside = 1; next }
manual && /^(```|\.EE)$/ { inside = 0; finish(); next }
manual && !inside { next }
FILENAME ~ /\.1$/ { gsub(/\\-/, "-"); gsub(/\\\(aq/, "'"); gsub(/\\\(ha/, "^"); gsub(/\\e/, "\\") }
!manual && (/^$/ || /^#( |$)/) { next }

/^\$ / {
    finish()
    base = dir "/" ++number
    line = FNR; status = 0; once = 0; finished = 0; in_command = 1
    printf "" >(base ".out"); printf "" >(base ".err")
    print substr($0, 3) >(base ".sh")
    if (manual && /parallel/)
        print "command -v parallel" >(base ".need")
    if (manual && /bash/)
        print "command -v bash" >(base ".need")
    next
}
in_command && /^>( |$)/ { print substr($0, 3) >(base ".sh"); next }
{ in_command = 0 }
!manual && /^\? / { print substr($0, 3) >(base ".need"); next }
!manual && /^= once$/ { once = 1; next }
!manual && /^! / { print substr($0, 3) >(base ".err"); next }
!manual && /^\[[0-9]+\]$/ { status = substr($0, 2, length($0) - 2); next }
{ print >(base ".out") }

END { finish() }
