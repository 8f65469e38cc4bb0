# summary.awk PARSER.Y REPORT: the syntax summary for docs/, from the precedence declarations and from
# the rules as bison's report lists them.

BEGIN {
    print "# Syntax summary\n"
    print "`make accept-grammar` generates this page from `grammar/parser.y`. [The language](language.md)"
    print "describes the tokens, and the forms that parse but are refused as ambiguous.\n"
    print "## Precedence, loosest first\n\n```"
}

FNR == NR {
    if (/^%(left|right|nonassoc|precedence) /)
        print substr($0, 2)
    next
}

/^Grammar/ { in_rules = 1; print "```\n\n## Rules\n\n```"; next }
/^Terminals/ { in_rules = 0 }

in_rules && $1 ~ /^[0-9]+$/ && $1 > 0 {
    sub(/^ *[0-9]+ +/, "")
    sub(/ε|%empty/, "(nothing)")
    if (/^\|/) {
        print "  " $0
    } else {
        name = $1
        sub(/:$/, "", name)
        print (started++ ? "\n" : "") name "\n  : " substr($0, length(name) + 3)
    }
}

END { print "```" }
