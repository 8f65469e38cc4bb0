# CALC_TRY_FLAGS(VARIABLE, FLAGS): adds to VARIABLE each of FLAGS that the compiler accepts beside
# those before it.
AC_DEFUN([CALC_TRY_FLAGS], [
  calc_saved_CFLAGS=$CFLAGS
  for calc_flag in $2; do
    AC_MSG_CHECKING([whether $CC accepts $calc_flag])
    CFLAGS="$calc_saved_CFLAGS -Werror $$1 $calc_flag"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([extern int calc_unused;])],
      [$1="$$1 $calc_flag"; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
  done
  CFLAGS=$calc_saved_CFLAGS
  AC_SUBST([$1])
])

# CALC_COMPILER_FLAGS: LANGUAGE_CFLAGS for all code, and WARNING_CFLAGS for what is in src/.
AC_DEFUN([CALC_COMPILER_FLAGS], [
  # A fused multiply-add would make results differ between machines.
  CALC_TRY_FLAGS([LANGUAGE_CFLAGS], [-std=c11 -ffp-contract=off -Wall -Wextra])
  # So would the x87, which 32-bit x86 uses by default: it rounds each result twice.
  AC_CHECK_DECL([__i386__], [CALC_TRY_FLAGS([LANGUAGE_CFLAGS], [-msse2 -mfpmath=sse])])
  CALC_TRY_FLAGS([WARNING_CFLAGS], [-Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
    -Wmissing-prototypes -Wwrite-strings -Wformat=2 -Wundef -Wvla])
  AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make warnings in src/ errors])])
  AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
])
