/* The two characters of the syntax that options can change. */
#ifndef CALC_SYNTAX_DIALECT_H
#define CALC_SYNTAX_DIALECT_H

typedef struct Dialect {
    char mark;      /* the decimal mark */
    char separator; /* between arguments */
} Dialect;

#define DIALECT_STANDARD ((Dialect){'.', ','})

/* The characters that no token uses, and so the ones that can separate arguments. */
#define DIALECT_SEPARATORS ",;@~`[]"

#endif
