# Reads the frozen cases and then their corrections, and refuses a correction that breaks the README's rules.

function refuse(why) {
    print "tests/released/" FILENAME ":" FNR ": " why
    refused = 1
}

!correcting {
    if (/^\$ /)
        cases[FILENAME ":" FNR] = 1
    next
}

FNR == 1 { kind = "" }
/^$/ || /^#( |$)/ { next }

/^@ / {
    kind = $4
    if (!(("cases/" $2) in cases))
        refuse("no case starts at " $2)
    if ($3 !~ /^(all|(plain|exact|double)(,(plain|exact|double))*)$/)
        refuse("'" $3 "' is neither 'all' nor a list of modes")
    if (kind !~ /^(wrong|answered|wording|grows):$/ || NF < 7)
        refuse("a correction needs 'wrong:', 'answered:', 'wording:' or 'grows:', and a sentence that says why")
    for (i = split($3 == "all" ? "plain,exact,double" : $3, modes, ","); i; i--)
        if (corrected[$2, modes[i]]++)
            refuse($2 " is corrected twice in the mode " modes[i])
    next
}

kind == "" { refuse("this line belongs to no correction") }
/^\$ / && kind ~ /^(wrong|answered):$/ { refuse("a corrected result keeps its command") }
/^(\? |= once$)/ { refuse("a correction cannot skip its case") }

END { exit refused }
