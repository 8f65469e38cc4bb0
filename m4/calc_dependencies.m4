# CALC_GENERATORS: flex and bison by name. AC_PROG_YACC would pick "bison -y", and with AC_PROG_LEX an
# edit is ignored where flex is missing. Neither is needed until a grammar file changes.
AC_DEFUN([CALC_GENERATORS], [
  AC_ARG_VAR([BISON], [bison 3.7 or later])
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
  AS_IF([test "$with_libedit.$calc_libedit" = yes.no],
    [AC_MSG_ERROR([libedit is missing; on Debian, install libedit-dev])])
  AM_CONDITIONAL([WITH_LIBEDIT], [test $calc_libedit = yes])
  AC_SUBST([HAVE_LIBEDIT], [$calc_libedit])
])

# CALC_CUNIT: without it, make check skips the unit tests and says so.
AC_DEFUN([CALC_CUNIT], [
  calc_cunit=no
  AC_CHECK_HEADER([CUnit/Basic.h], [AC_CHECK_LIB([cunit], [CU_initialize_registry], [calc_cunit=yes])])
  AM_CONDITIONAL([HAVE_CUNIT], [test $calc_cunit = yes])
])

# CALC_ARB: the tests' second opinion on proved digits; calc itself never links to it. Debian names the
# library flint-arb, and others arb.
AC_DEFUN([CALC_ARB], [
  ARB_LIBS=
  AC_CHECK_HEADER([arb.h], [
    for calc_arb in flint-arb arb; do
      AC_CHECK_LIB([$calc_arb], [arb_init], [ARB_LIBS="-l$calc_arb -lflint"; break], [], [-lflint])
    done
  ])
  AS_IF([test -n "$ARB_LIBS"], [AC_DEFINE([HAVE_ARB], [1], [Whether the unit tests can use Arb])])
  AC_SUBST([ARB_LIBS])
  AM_CONDITIONAL([HAVE_ARB], [test -n "$ARB_LIBS"])
])

# CALC_TRY_STATIC(NAME, FLAGS, HEADER, CODE): takes those FLAGS in LIBS from archives, if CODE then links.
# It must do so with no relocation in its code, which GMP's archive for 32-bit x86 needs.
AC_DEFUN([CALC_TRY_STATIC], [
  AC_MSG_CHECKING([whether $1 can be linked in])
  calc_saved_LIBS=$LIBS calc_saved_LDFLAGS=$LDFLAGS
  LDFLAGS="$LDFLAGS -Wl,-z,text"
  LIBS=`echo "$LIBS" | sed 's/$2/-Wl,-Bstatic & -Wl,-Bdynamic/'`
  AC_LINK_IFELSE([AC_LANG_PROGRAM([@%:@include <$3>], [$4])],
    [AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no]); LIBS=$calc_saved_LIBS])
  LDFLAGS=$calc_saved_LDFLAGS
])

# CALC_STATIC_LIBRARIES: loading shared libraries is over a tenth of a script's whole run, so their
# archives are linked in where the system has them. A package may prefer --disable-static-gmp.
AC_DEFUN([CALC_STATIC_LIBRARIES], [
  AC_ARG_ENABLE([static-gmp],
    [AS_HELP_STRING([--disable-static-gmp], [use GMP, MPFR and libunistring as shared libraries])])
  AS_IF([test "$enable_static_gmp" != no], [
    CALC_TRY_STATIC([MPFR with GMP], [-lmpfr -lgmp], [mpfr.h], [mpfr_t x; mpfr_init(x); mpfr_gamma(x, x, 0);])
    CALC_TRY_STATIC([libunistring], [-lunistring], [uninorm.h], [size_t n; u8_normalize(UNINORM_NFC, 0, 0, 0, &n);])
  ])
])
