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
libcalc_a_SOURCES = \
  src/base/arena.c src/base/arena.h src/base/compiler.h src/base/limits.h src/base/memory.c \
  src/base/memory.h src/base/output.c src/base/output.h src/base/report.c src/base/report.h \
  src/base/source.c src/base/source.h src/base/spelling.c src/base/spelling.h src/base/stack.h \
  src/base/symbol.c src/base/symbol.h src/base/text.c src/base/text.h src/base/unicode.c \
  src/base/unicode.h src/base/word.h \
  src/cli/completion.c src/cli/completion.h src/cli/deep_stack.c src/cli/deep_stack.h \
  src/cli/editor.c src/cli/editor.h src/cli/help.c src/cli/help.h src/cli/history.c \
  src/cli/history.h src/cli/names.c src/cli/names.h src/cli/option_table.c \
  src/cli/option_table.h src/cli/options.c src/cli/options.h src/cli/prompt.c src/cli/prompt.h \
  src/cli/session.c src/cli/session.h src/cli/status.h \
  src/eval/builtin.c src/eval/builtin.h src/eval/builtin_table.c src/eval/commands.c \
  src/eval/commands.h src/eval/derivative.c src/eval/derivative.h src/eval/deriver.h \
  src/eval/expand.c src/eval/failure.c src/eval/failure.h src/eval/function.c \
  src/eval/function.h src/eval/machine.c src/eval/machine.h src/eval/prepare.c \
  src/eval/prepare.h src/eval/registry.c src/eval/registry.h src/eval/scope.c src/eval/scope.h \
  src/eval/simplify.c src/eval/simplify.h src/eval/slope.c src/eval/term.c src/eval/term.h \
  src/eval/term_print.c src/eval/term_print.h src/eval/values.c src/eval/values.h \
  src/eval/walk.h src/eval/walk_call.h src/eval/walk_exact.c src/eval/walk_expression.h \
  src/eval/walk_real.c src/eval/walk_statement.h \
  src/input/input.c src/input/input.h src/input/lines.c src/input/lines.h \
  src/number/arithmetic.c src/number/arithmetic.h src/number/decimal.c src/number/decimal.h \
  src/number/exact.c src/number/exact.h src/number/exact_digits.c src/number/exact_digits.h \
  src/number/exact_functions.c src/number/exact_functions.h src/number/exact_operators.c \
  src/number/exact_operators.h src/number/exact_rounding.c src/number/exact_whole.c \
  src/number/format.c src/number/format.h src/number/numeral.c src/number/numeral.h \
  src/number/print.c src/number/print.h src/number/real.c src/number/real.h \
  src/number/real_digits.c src/number/real_digits.h src/number/real_functions.c \
  src/number/real_functions.h src/number/real_sum.c src/number/real_sum.h \
  src/number/real_whole.c src/number/tally.c src/number/tally.h src/number/value.h \
  src/rows/aligned.c src/rows/aligned.h src/rows/append.c src/rows/append.h \
  src/rows/by_content.c src/rows/by_names.c src/rows/cell.c src/rows/cell.h src/rows/columns.c \
  src/rows/columns.h src/rows/detect.c src/rows/detect.h src/rows/detector.c src/rows/detector.h \
  src/rows/header.c src/rows/header.h src/rows/marks.c src/rows/marks.h src/rows/program.c \
  src/rows/program.h src/rows/progress.c src/rows/progress.h src/rows/record.c src/rows/record.h \
  src/rows/rows.c src/rows/rows.h src/rows/sample.c src/rows/sample.h src/rows/statistics.c \
  src/rows/statistics.h src/rows/table.c src/rows/table.h src/rows/usage.c src/rows/usage.h \
  src/syntax/ambiguity.c src/syntax/ambiguity.h src/syntax/ast.c src/syntax/ast.h \
  src/syntax/dialect.h src/syntax/dot.c src/syntax/dot.h src/syntax/explain.c \
  src/syntax/explain.h src/syntax/infix.c src/syntax/infix.h src/syntax/parse.c \
  src/syntax/parse.h src/syntax/spell.c src/syntax/spell.h src/syntax/token_actions.c \
  src/syntax/token_list.c src/syntax/token_list.h src/syntax/tokens.c src/syntax/tokens.h \
  src/syntax/validate.c src/syntax/validate.h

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
dist_manual_DATA = docs/architecture.md docs/ast.svg docs/exact.md docs/functions.md docs/grammar.md \
  docs/install.md docs/language.md docs/limits.md docs/shell.md docs/speed.md docs/syntax.md \
  docs/tables.md docs/tour.md
examplesdir = $(manualdir)/examples
dist_examples_DATA = docs/examples/invoice.calc docs/examples/loan.calc docs/examples/newton.calc \
  docs/examples/primes.calc docs/examples/sales.csv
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
