ACLOCAL_AMFLAGS = -I m4
AM_MAKEFLAGS = --no-print-directory
ARFLAGS = cr
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I. -I$(srcdir)
AM_CFLAGS = $(LANGUAGE_CFLAGS)

# The two libraries call each other. They are apart because generated code gets fewer warnings.
LDADD = libcalc.a libgrammar.a libcalc.a

bin_PROGRAMS = calc
calc_SOURCES = src/cli/main.c
calc_CFLAGS = $(AM_CFLAGS) $(WARNING_CFLAGS)

noinst_LIBRARIES = libcalc.a libgrammar.a
libcalc_a_CFLAGS = $(AM_CFLAGS) $(WARNING_CFLAGS)
libcalc_a_SOURCES =
unit_tests =

# Each folder lists its own sources, and their unit tests.
include src/base/local.am
include src/input/local.am
include src/number/local.am
include src/table/local.am
include src/syntax/local.am
include src/derive/local.am
include src/analysis/local.am
include src/draw/local.am
include src/eval/local.am
include src/rows/local.am
include src/cli/local.am

# The grammar. Its output is in the tarball, which thus builds without flex and bison.

libgrammar_a_SOURCES = grammar/parser.c grammar/parser.h grammar/scanner.c
BUILT_SOURCES = grammar/parser.h
MAINTAINERCLEANFILES = $(libgrammar_a_SOURCES)
EXTRA_DIST = bootstrap grammar/parser.y grammar/scanner.l

need = need() { command -v $$1 >/dev/null || { \
  echo "error: $$2 must be regenerated, and $$1 is not installed; ./bootstrap installs it" >&2; \
  exit 1; }; }; need

grammar/parser.c: grammar/parser.y
	@$(need) "$(BISON)" grammar/parser.y
	@$(MKDIR_P) grammar
	$(AM_V_GEN)$(BISON) -Wall -Wcounterexamples --defines=grammar/parser.h -o $@ $(srcdir)/grammar/parser.y

# bison writes both at once.
grammar/parser.h: grammar/parser.c
	@test -f $@ || { rm -f grammar/parser.c && $(MAKE) $(AM_MAKEFLAGS) grammar/parser.c; }

grammar/scanner.c: grammar/scanner.l
	@$(need) "$(FLEX)" grammar/scanner.l
	@$(MKDIR_P) grammar
	$(AM_V_GEN)$(FLEX) -o $@ $(srcdir)/grammar/scanner.l

# The manual and the completions, which follow the program's installed name.

dist_man_MANS = docs/calc.1
dist_doc_DATA = README
manualdir = $(docdir)/docs
dist_manual_DATA = docs/analysis.md docs/architecture.md docs/ast.svg docs/exact.md \
  docs/functions.md docs/grammar.md docs/install.md docs/language.md docs/limits.md \
  docs/numbers.md docs/pictures.md docs/questions.md docs/shell.md docs/speed.md docs/syntax.md \
  docs/tables.md docs/tour.md
examplesdir = $(manualdir)/examples
dist_examples_DATA = docs/examples/invoice.calc docs/examples/loan.calc docs/examples/newton.calc \
  docs/examples/primes.calc docs/examples/sales.csv docs/examples/bank.csv \
  docs/examples/spending.calc
EXTRA_DIST += src/cli/completions/calc.bash src/cli/completions/calc.zsh

bashdir = $(datadir)/bash-completion/completions
zshdir = $(datadir)/zsh/site-functions
installed_name = `echo calc | sed '$(transform)'`

install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(bashdir)" "$(DESTDIR)$(zshdir)"
	name=$(installed_name); umask 022; \
	sed "/^complete /s/calc\$$/$$name/" $(srcdir)/src/cli/completions/calc.bash >"$(DESTDIR)$(bashdir)/$$name" && \
	sed "1s/calc/$$name/" $(srcdir)/src/cli/completions/calc.zsh >"$(DESTDIR)$(zshdir)/_$$name"

uninstall-local:
	name=$(installed_name); rm -f "$(DESTDIR)$(bashdir)/$$name" "$(DESTDIR)$(zshdir)/_$$name"

include tests/local.am
