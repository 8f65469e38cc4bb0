#include "syntax/hints.h"

typedef struct Hint {
    unsigned roles;
    const char *words; /* with spaces between */
    const char *advice;
} Hint;

// clang-format off
static const Hint hints[] = {
    /* bc's library */
    {ROLE_FUNCTION, "l", "bc's l(x) is ln(x)"},
    {ROLE_FUNCTION, "s", "bc's s(x) is sin(x)"},
    {ROLE_FUNCTION, "c", "bc's c(x) is cos(x)"},
    {ROLE_FUNCTION, "a", "bc's a(x) is atan(x)"},
    {ROLE_FUNCTION, "e", "bc's e(x) is exp(x); to multiply by e, write '*'"},
    {ROLE_FUNCTION, "read getline input",
     "a program reads no input; set a variable with -v, or give a table with --rows"},
    {ROLE_FUNCTION, "length len",
     "the digits of a whole number n are floor(log10(n)) + 1, and count(x) counts rows"},

    /* A spreadsheet's functions that differ from calc's of the same name */
    {ROLE_FUNCTION, "LOG", "a spreadsheet's LOG(x) is log10(x); log(x) is natural"},
    {ROLE_FUNCTION, "INT", "a spreadsheet's INT(x) is floor(x)"},
    {ROLE_FUNCTION, "ATAN2", "a spreadsheet's ATAN2(x, y) is atan2(y, x)"},
    {ROLE_FUNCTION, "FLOOR CEILING mround",
     "floor(x), ceil(x) and round(x) take places; for a multiple, write floor(x / m) * m"},

    /* Functions by other names */
    {ROLE_FUNCTION, "int integer fix truncate", "write trunc(x) to drop the decimals, or round(x)"},
    {ROLE_FUNCTION, "ceiling", "write ceil(x)"},
    {ROLE_FUNCTION, "roundup rounddown",
     "ceil(x, places) rounds up, floor down, and trunc toward zero"},
    {ROLE_FUNCTION, "rint nint rnd", "write round(x), or random() for a random number"},
    {ROLE_FUNCTION, "float double decimal number value", "every value is a number already"},
    {ROLE_FUNCTION, "fabs", "write abs(x)"},
    {ROLE_FUNCTION, "sgn signum", "write sign(x)"},
    {ROLE_FUNCTION, "power", "write x^y"},
    {ROLE_FUNCTION, "sqr square sqroot squareroot", "write sqrt(x) for the root, or x^2 for the square"},
    {ROLE_FUNCTION, "root nthroot isqrt", "write sqrt(x), cbrt(x) or x^(1/n)"},
    {ROLE_FUNCTION, "lg ld lb logn", "write log10(x), log2(x) or log(x, b)"},
    {ROLE_FUNCTION, "exp2 exp10", "write 2^x or 10^x"},
    {ROLE_FUNCTION, "arcsin arccos arctan arctg arctan2 atn arsinh arcsinh arccosh arctanh",
     "the inverses are asin, acos, atan, atan2, asinh and so on"},
    {ROLE_FUNCTION, "tg ctg cotan cosec", "write tan(x), cot(x) or csc(x)"},
    {ROLE_FUNCTION, "rad deg deg2rad rad2deg toradians todegrees asind acosd atand",
     "radians(x) and degrees(x) convert an angle, as in degrees(asin(x))"},
    {ROLE_FUNCTION, "factorial fac", "write n! or fact(n)"},
    {ROLE_FUNCTION | ROLE_OPERATOR, "ncr choose binomial binom combin", "write comb(n, k)"},
    {ROLE_FUNCTION | ROLE_OPERATOR, "npr permut", "write perm(n, k)"},
    {ROLE_FUNCTION, "hcf gcf", "write gcd(a, b)"},
    {ROLE_FUNCTION | ROLE_OPERATOR, "rem fmod modulo remainder",
     "write a % b, or mod(a, b) for the sign of b"},
    {ROLE_FUNCTION, "quotient idiv divmod",
     "write div(a, b) for the quotient, and a % b for the remainder"},
    {ROLE_FUNCTION, "modpow modexp modinv", "write powmod(a, n, m); n is -1 for the inverse"},
    {ROLE_FUNCTION | ROLE_VARIABLE, "rand uniform", "write random(), or randint(lo, hi)"},
    {ROLE_FUNCTION, "randbetween randrange irand", "write randint(lo, hi), which includes both"},
    {ROLE_FUNCTION, "srand seed", "give --seed N"},
    {ROLE_FUNCTION, "startswith starts_with", "write starts(column, \"text\")"},
    {ROLE_FUNCTION, "average", "write avg(x, ...)"},
    {ROLE_FUNCTION, "total fsum", "write sum(x, ...)"},
    {ROLE_FUNCTION, "stdev std sd stdev.s stdevp stdev.p pstdev",
     "write stddev(x, ...) for a sample, or stddevp for a population"},
    {ROLE_FUNCTION, "variance var.s var.p pvariance",
     "write var(x, ...) for a sample, or varp for a population"},
    {ROLE_FUNCTION, "quartile quantile perc iqr percentile.inc",
     "in --end, write percentile(x, 75); it goes from 0 to 100"},
    {ROLE_FUNCTION, "cor correl correlation corrcoef pearson", "in --end, write corr(x, y)"},
    {ROLE_FUNCTION, "prod product", "multiply with '*', in a for loop if need be"},
    {ROLE_FUNCTION, "sumif countif sumproduct",
     "with --rows, write sum(x * (y > 0)) or sum(x * y) in --end"},
    {ROLE_FUNCTION, "diff deriv derivative",
     "define def f(x) = ...; then der f prints the derivative, and f'(2) evaluates it"},
    {ROLE_FUNCTION, "integrate quad nintegrate fnint", "write integral(expr, x, a, b)"},
    {ROLE_FUNCTION, "fsolve nsolve fzero roots", "write solve(a == b, x, lo, hi)"},
    {ROLE_FUNCTION, "hist", "for the rows of a table, write histogram(expr) in --end"},
    {ROLE_FUNCTION, "graph draw", "write plot(expr, x, lo, hi)"},
    {ROLE_FUNCTION, "factor factors factorize factorint isprime is_prime prime",
     "calc has no built-in for primes; n % d == 0 tests a divisor"},
    {ROLE_FUNCTION, "simplify expand limit lim", "calc computes numbers; only der gives a formula"},
    {ROLE_FUNCTION, "normcdf normsdist pnorm", "the standard normal's is erfc(-x / sqrt(2)) / 2"},
    {ROLE_FUNCTION, "range seq sigma summation", "write for i = 1 to n { ... }"},
    {ROLE_FUNCTION, "pi", "write pi without parentheses, and '*' to multiply"},
    {ROLE_FUNCTION, "IF iif ifelse", "write c ? a : b"},

    /* Built-ins that take other arguments elsewhere */
    {ROLE_MISCOUNTED, "pow", "with a modulus, write powmod(a, n, m)"},
    {ROLE_MISCOUNTED, "random randint", "write random(), or randint(lo, hi)"},
    {ROLE_MISCOUNTED, "bitnot", "give the width, as in bitnot(x, 32)"},
    {ROLE_MISCOUNTED, "histogram", "it takes the rows of a table, and chooses the bins itself"},
    {ROLE_MISCOUNTED, "plot", "name the variable and a range, as in plot(sin(x), x, -pi, pi)"},
    {ROLE_MISCOUNTED, "solve", "name the unknown and a range, as in solve(x^2 == 2, x, 0, 5)"},
    {ROLE_MISCOUNTED, "integral", "name what varies and its bounds, as in integral(x^2, x, 0, 1)"},
    {ROLE_MISCOUNTED, "atan", "for a point, write atan2(y, x)"},

    /* Output */
    {ROLE_FUNCTION | ROLE_VARIABLE, "hex dec2hex",
     "give --format hex, or write printf(\"%x\\n\", n); 0xff is read as hex"},
    {ROLE_FUNCTION | ROLE_VARIABLE, "bin binary dec2bin",
     "give --format bin, or write printf(\"%b\\n\", n); 0b101 is read as binary"},
    {ROLE_FUNCTION | ROLE_VARIABLE, "oct octal dec2oct",
     "give --format oct, or write printf(\"%o\\n\", n); 0o17 is read as octal"},
    {ROLE_FUNCTION, "hex2dec bin2dec oct2dec strtonum", "write 0xff, 0b101 or 0o17"},
    {ROLE_FUNCTION, "fraction rat", "give --format fraction"},
    {ROLE_FUNCTION, "sprintf format str text",
     "write printf(\"%.2f\\n\", x), or give --scale or --format"},
    {ROLE_FUNCTION | ROLE_KEYWORD, "echo puts println disp console.log",
     "write print(x), or just the expression"},

    /* Values */
    {ROLE_VARIABLE, "true false", "true is 1, and false is 0"},
    {ROLE_VARIABLE | ROLE_OPERATOR, "last _ . prev answer", "for the last result, write ans"},
    {ROLE_VARIABLE | ROLE_OPERATOR, "infinity oo ∞", "write inf"},
    {ROLE_VARIABLE, "nan none null", "calc has no such value; what is undefined is an error"},
    {ROLE_VARIABLE, "pie", "write pi"},
    {ROLE_VARIABLE, "phi", "write (1 + sqrt(5)) / 2"},
    {ROLE_VARIABLE, "scale", "to print so many decimals, give --scale N"},
    {ROLE_VARIABLE, "NR", "NR counts the rows of a table; give one with --rows"},
    {ROLE_VARIABLE | ROLE_FUNCTION, "now today date", "calc has no clock and no dates"},
    {ROLE_VARIABLE | ROLE_FUNCTION, "help",
     "help works at the prompt; here, see calc --help and calc --functions"},
    {ROLE_VARIABLE | ROLE_FUNCTION, "quit exit halt",
     "quit ends the input, as a statement outside any block and with no table; assert(c) stops"
     " with an error"},

    /* Units */
    {ROLE_UNIT | ROLE_OPERATOR, "° deg degree degrees",
     "angles are radians; for degrees, write sind(90) or radians(90)"},
    {ROLE_UNIT, "rad", "angles are radians already"},
    {ROLE_UNIT, "i j", "calc has no complex numbers"},
    {ROLE_UNIT, "percent pct", "write / 100"},
    {ROLE_UNIT, "k kb mb gb tb kib mib gib tib million billion",
     "write 5e3, 5e6 or 5 * 2^20; --format si or iec prints a size"},
    {ROLE_UNIT, "h hr hrs hour hours min minutes s sec secs seconds ms days",
     "calc has no units; count in seconds, and --format hms prints them"},
    {ROLE_UNIT, "m km cm mm mi mile miles ft feet in inch inches kg lb lbs oz mph celsius "
     "usd eur gbp dollars",
     "calc has no units; leave it out, or multiply by the factor"},
    {ROLE_OPERATOR, "€ £ ¥", "leave it out; a currency is read only in a table's cells"},

    /* Operators */
    {ROLE_OPERATOR | ROLE_FUNCTION, "and", "write a && b, or bitand(a, b) for bits"},
    {ROLE_OPERATOR | ROLE_FUNCTION, "or", "write a || b, or bitor(a, b) for bits"},
    {ROLE_KEYWORD | ROLE_FUNCTION, "not", "write !a, or bitnot(x, bits) for bits"},
    {ROLE_OPERATOR | ROLE_FUNCTION, "xor", "write bitxor(a, b)"},
    {ROLE_OPERATOR, "&", "write &&, or bitand(a, b) for bits"},
    {ROLE_OPERATOR, "|", "write ||, bitor(a, b) for bits, or abs(x) for |x|"},
    {ROLE_OPERATOR | ROLE_FUNCTION, "~ compl", "write bitnot(x, bits), or contains(column, \"text\") to match"},
    {ROLE_OPERATOR | ROLE_FUNCTION, "<< shl lshift bitlshift", "write bitshl(a, n)"},
    {ROLE_OPERATOR | ROLE_FUNCTION, ">> shr rshift bitrshift", "write bitshr(a, n)"},
    {ROLE_OPERATOR, "mod", "write a % b, or mod(a, b) for the sign of b"},
    {ROLE_OPERATOR, "div", "write div(a, b)"},
    {ROLE_OPERATOR, "of off", "'%' is the remainder, so for 20% of 50 write 20 / 100 * 50"},
    {ROLE_OPERATOR, "to in as into ->",
     "calc converts no units; for hex and other forms give --format, and for a range write a "
     "for loop"},
    {ROLE_OPERATOR, "x times", "to multiply, write '*'"},
    {ROLE_OPERATOR, "plus minus over divided per", "write + - * or /"},
    {ROLE_OPERATOR, "++ --", "write x += 1 or x -= 1"},
    {ROLE_OPERATOR, "^= **= %=", "write it out, as in x = x^2"},
    {ROLE_OPERATOR, ":=", "to assign, write '='"},
    {ROLE_OPERATOR, "=== eq is", "write '=='"},
    {ROLE_OPERATOR, "<> ≠ ne", "write '!='"},
    {ROLE_OPERATOR, "=< ≤ le", "write '<='"},
    {ROLE_OPERATOR, "=> ≥ ge", "write '>='"},
    {ROLE_OPERATOR, "lt gt", "write '<' or '>'"},
    {ROLE_OPERATOR, "² ³ ¹ ⁰ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻", "write a power with '^', as in x^2"},
    {ROLE_OPERATOR, "√ ∛", "write sqrt(x) or cbrt(x)"},
    {ROLE_OPERATOR, "∫", "write integral(expr, x, a, b)"},
    {ROLE_OPERATOR | ROLE_FUNCTION, "∑ Σ", "write sum(x, ...), or add in a for loop"},
    {ROLE_OPERATOR, "½ ¼ ¾ ⅓ ⅔", "write a fraction with '/', as in (1/2)"},
    {ROLE_OPERATOR, "– —", "for a minus, write '-'"},
    {ROLE_OPERATOR, "[ ]",
     "calc has no arrays; group with ( ), list values as in sum(1, 2), or give a table with "
     "--rows"},
    {ROLE_OPERATOR, "' “ ” ‘ ’",
     "a string stands in straight double quotes, and a derivative is written f'(x)"},
    {ROLE_OPERATOR, ":",
     "calc has no ranges or times; list the values, count in seconds, or give a table with "
     "--rows"},

    /* Statements */
    {ROLE_KEYWORD, "define function func fn fun sub lambda",
     "write def f(x) = x^2, or def f(x) { ... }"},
    {ROLE_KEYWORD, "let var const auto local int float double set",
     "a variable needs no declaration, and one set in a function ends with the call"},
    {ROLE_KEYWORD, "import from include require",
     "nothing needs importing; calc --functions lists the built-ins"},
    {ROLE_KEYWORD | ROLE_FUNCTION, "del unset delete clear", "write undef name"},
    {ROLE_KEYWORD | ROLE_OPERATOR, "elif elsif elseif", "write } else if c {"},
    {ROLE_KEYWORD | ROLE_OPERATOR, "then do", "a body stands in braces, as in if c { ... }"},
    {ROLE_OPERATOR, "if", "for a value, write c ? a : b"},
    {ROLE_MISPLACED, "if_,", "for a value, write c ? a : b"},
    {ROLE_MISPLACED, "if_: while_: if_print while_print if_printf while_printf if_return "
     "if_break if_continue",
     "a body stands in braces, as in if c { ... }"},
    {ROLE_MISPLACED, "for_( for_in for_: for_,",
     "write for i = 1 to n { ... }, with step s before the '{' if need be"},
    {ROLE_MISPLACED, "def_:", "write def f(x) = x^2, or def f(x) { ... }"},
    {ROLE_MISPLACED, "der_", "der takes a function's name, as in def f(x) = x^2; der f"},
    {ROLE_MISPLACED, "=_=", "a formula needs no '=' before it"},

    /* Options */
    {ROLE_OPTION, "-l --mathlib", "the functions are always there, and -x prints more digits"},
    {ROLE_OPTION, "--precision --decimals --places --round",
     "give --scale N for decimals, or --digits N"},
    {ROLE_OPTION, "--hex --bin --oct --base --obase --to --human", "give --format"},
    {ROLE_OPTION, "--sum --total", "give --rows FILE --end 'sum($1)'"},
};
// clang-format on

static bool has_word(const char *words, Slice typed) {
    while (*words) {
        const Slice word = {words, strcspn(words, " ")};
        if (slice_equal(word, typed))
            return true;
        words += word.length + (words[word.length] == ' ');
    }
    return false;
}

static const char *find(Slice typed, unsigned roles) {
    for (size_t i = 0; i < COUNT_OF(hints); i++)
        if (hints[i].roles & roles && has_word(hints[i].words, typed))
            return hints[i].advice;
    return NULL;
}

const char *hint_for(Slice typed, unsigned roles) {
    char lower[24];
    if (typed.length > sizeof lower)
        return NULL;
    const char *advice = find(typed, roles);
    /* A single capital is a name of the user's own. */
    if (advice || (typed.length == 1 && roles != ROLE_UNIT))
        return advice;
    for (size_t i = 0; i < typed.length; i++)
        lower[i] =
            (char)(typed.bytes[i] | (typed.bytes[i] >= 'A' && typed.bytes[i] <= 'Z' ? ' ' : 0));
    return find((Slice){lower, typed.length}, roles);
}

void hint_add(Text *text, const char *advice, Dialect dialect) {
    if (!advice)
        return;
    text_add_string(text, "; ");
    for (int depth = 0; *advice; advice++) {
        depth += (*advice == '(') - (*advice == ')');
        text_add(text, *advice == ',' && depth ? &dialect.separator : advice, 1);
    }
}
