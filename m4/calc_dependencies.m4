# CALC_GENERATORS: flex and bison by name. AC_PROG_YACC would pick "bison -y", and with AC_PROG_LEX an
# edit is ignored where flex is missing. Neither is needed until a grammar file changes.
AC_DEFUN([CALC_GENERATORS], [
  AC_ARG_VAR([BISON], [bison 3.6 or later])
  AC_ARG_VAR([FLEX], [flex 2.6 or later])
  : "${BISON:=bison}" "${FLEX:=flex}"
])

# CALC_REQUIRE_LIBRARY(LIBRARY, HEADER, FUNCTION, NAME, DEBIAN-PACKAGE)
AC_DEFUN([CALC_REQUIRE_LIBRARY], [
  AC_CHECK_HEADER([$2], [], [AC_MSG_ERROR([$4 is needed; on Debian, install $5])])
  AC_SEARCH_LIBS([$3], [$1], [], [AC_MSG_ERROR([$4 is needed; on Debian, install $5])])
])

# CALC_LIBEDIT: only the header is needed here, since the prompt loads the library when it starts.
AC_DEFUN([CALC_LIBEDIT], [
  AC_ARG_WITH([libedit], [AS_HELP_STRING([--without-libedit], [give the prompt no line editing])])
  calc_libedit=no
  AS_IF([test "$with_libedit" != no],
    [AC_CHECK_HEADER([histedit.h], [AC_SEARCH_LIBS([dlopen], [dl], [calc_libedit=yes])])])
  AS_IF([test $calc_libedit = yes], [AC_DEFINE([HAVE_LIBEDIT], [1])],
    [test "$with_libedit" = yes], [AC_MSG_ERROR([libedit is missing; on Debian, install libedit-dev])])
  AC_SUBST([HAVE_LIBEDIT], [$calc_libedit])
])

# CALC_CUNIT: without it, make check skips the unit tests and says so.
AC_DEFUN([CALC_CUNIT], [
  calc_cunit=no
  AC_CHECK_HEADER([CUnit/Basic.h], [AC_CHECK_LIB([cunit], [CU_initialize_registry], [calc_cunit=yes])])
  AM_CONDITIONAL([HAVE_CUNIT], [test $calc_cunit = yes])
])

# CALC_STATIC_GMP: loading the two shared libraries is about a tenth of a script's whole run, so their
# archives are linked in where the system has them. A package may prefer --disable-static-gmp.
AC_DEFUN([CALC_STATIC_GMP], [
  AC_ARG_ENABLE([static-gmp],
    [AS_HELP_STRING([--disable-static-gmp], [use GMP and MPFR as shared libraries])])
  AS_IF([test "$enable_static_gmp" != no], [
    AC_MSG_CHECKING([whether GMP and MPFR can be linked in])
    calc_saved_LIBS=$LIBS
    LIBS=`echo "$LIBS" | sed 's/-lmpfr -lgmp/-Wl,-Bstatic & -Wl,-Bdynamic/'`
    AC_LINK_IFELSE([AC_LANG_PROGRAM([#include <mpfr.h>], [mpfr_t x; mpfr_init(x); mpfr_gamma(x, x, 0);])],
      [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no]); LIBS=$calc_saved_LIBS])
  ])
])
