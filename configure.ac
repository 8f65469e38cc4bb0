AC_PREREQ([2.69])
AC_INIT([calc], [1.0])
AC_CONFIG_SRCDIR([grammar/parser.y])
AC_CONFIG_AUX_DIR([.build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

# There is no config.h: the few definitions go on the command line, so no file can forget them.
AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK
AC_SYS_LARGEFILE
CALC_COMPILER_FLAGS
CALC_GENERATORS

AC_SEARCH_LIBS([cbrtl], [m], [], [AC_MSG_ERROR([the C maths library is needed])])
AC_SEARCH_LIBS([pthread_attr_setstacksize], [pthread])
AC_SEARCH_LIBS([iconv_open], [iconv])
AC_CHECK_FUNCS([mallopt])
CALC_REQUIRE_LIBRARY([unistring], [uninorm.h], [u8_normalize], [libunistring], [libunistring-dev])
CALC_REQUIRE_LIBRARY([gmp], [gmp.h], [__gmpq_init], [GMP], [libgmp-dev])
CALC_REQUIRE_LIBRARY([mpfr], [mpfr.h], [mpfr_get_q], [MPFR 4], [libmpfr-dev])
CALC_STATIC_LIBRARIES
CALC_LIBEDIT
CALC_CUNIT
CALC_ARB

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
