/* What the reals take on trust: the C library's long doubles, and MPFR at every width. */
#include <float.h>

#include "number/real/estimate.h"
#include "tests/unit/check.h"

static const Recipe *own_recipe(const Builtin *builtin) {
    const Composition *composition = &builtin->operation.composition;
    return composition->below || composition->of_reciprocal ? NULL : composition->above;
}

static long double random_argument(void) {
    const long double unit = 1 + (long double)random_bits() * 0x1p-64L;
    const long double x = random_below(4) == 0 ? 1 + ldexpl(unit - 1.5L, -(int)random_below(60))
                          : random_below(4)    ? ldexpl(unit, (int)random_below(14) - 6)
                                               : ldexpl(unit, (int)random_below(400) - 200);
    return random_below(2) ? x : -x;
}

/* With half of what is allowed to spare. */
static bool is_near(long double found, mpfr_ptr truth) {
    if (!(fabsl(found) > 0x1p-800L && fabsl(found) < 0x1p800L))
        return true;
    MPFR_DECL_INIT(near, 128);
    mpfr_set_ld(near, found, MPFR_RNDN);
    mpfr_div(truth, truth, near, MPFR_RNDN);
    mpfr_sub_ui(truth, truth, 1, MPFR_RNDN);
    return fabsl(mpfr_get_ld(truth, MPFR_RNDN)) <= ESTIMATE_ULPS * LDBL_EPSILON / 2;
}

static void estimates_are_as_good_as_is_assumed(void) {
    Arithmetic arithmetic;
    arithmetic_init(&arithmetic, MODE_DEFAULT, 0);
    MPFR_DECL_INIT(x, 128);
    MPFR_DECL_INIT(y, 128);
    MPFR_DECL_INIT(truth, 200);
    for (size_t i = 0; i < 1000 * builtin_count && estimate_is_used(&arithmetic); i++) {
        const Builtin *builtin = &builtin_table[i % builtin_count];
        const Recipe *recipe = own_recipe(builtin);
        const long double a = random_argument();
        const long double b = random_argument();
        mpfr_set_ld(x, a, MPFR_RNDN);
        mpfr_set_ld(y, b, MPFR_RNDN);
        Estimate found;
        if (recipe && recipe->estimate) {
            recipe->rounded(truth, x, MPFR_RNDN);
            found = estimate_compute(recipe, (Estimate){a, 0}, (Estimate){0, 0});
        } else {
            mpfr_pow(truth, x, y, MPFR_RNDN);
            found =
                estimate_compute(&recipe_operators[OP_POWER], (Estimate){a, 0}, (Estimate){b, 0});
        }
        if (!CHECK(is_near(found.middle, truth), "%s of %La and %La",
                   recipe && recipe->estimate ? builtin->name : "pow", a, b))
            break;
    }
    arithmetic_free(&arithmetic);
    mpfr_free_cache();
}

/* Every width agrees with a far greater one, and none aborts. */
static void sweep(const Builtin *builtin, unsigned long square, mpfr_prec_t most,
                  mpfr_prec_t step) {
    const Recipe *recipe = own_recipe(builtin);
    mpfr_t x, y, truth;
    mpfr_inits2(most + 100, x, y, truth, NULL);
    for (mpfr_prec_t width = most + 100; width > 64; width -= width > most ? 100 : step) {
        mpfr_set_prec(x, width);
        mpfr_set_prec(y, width);
        mpfr_sqrt_ui(x, square, MPFR_RNDN);
        if (square == 2)
            mpfr_div_2ui(x, x, 1, MPFR_RNDN);
        recipe->rounded(width > most ? truth : y, x, MPFR_RNDN);
        if (width > most || mpfr_nan_p(truth))
            continue;
        mpfr_sub(y, y, truth, MPFR_RNDN);
        if (!CHECK(mpfr_zero_p(y) || mpfr_get_exp(y) < mpfr_get_exp(truth) - width + 12,
                   "%s near sqrt(%lu) at %ld bits", builtin->name, square, (long)width))
            break;
    }
    mpfr_clears(x, y, truth, NULL);
}

static void every_width_works(void) {
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count; builtin++)
        for (unsigned long square = 2; own_recipe(builtin) && square <= 6; square += square / 2)
            sweep(builtin, square, 1500, 37);
    sweep(builtin_named(slice_of("erf")), 3, 1500, 1);
    sweep(builtin_named(slice_of("erfc")), 3, 7000, 178);
    mpfr_free_cache();
}

static bool at_once(Machine *machine) {
    (void)machine;
    return true;
}

static void refining_can_be_interrupted_and_resumed(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DEFAULT));
    CU_ASSERT(sandbox_run(&sandbox, slice_of("x = sqrt(10^70 + 1) - 10^35")));
    sandbox.machine.interrupted = at_once;
    CU_ASSERT_FALSE(sandbox_run(&sandbox, slice_of("x")));
    CU_ASSERT_PTR_NOT_NULL(strstr(sandbox_messages(&sandbox), "interrupted"));
    CHECK_TEXT(sandbox_output(&sandbox), "", "an interrupted result");
    sandbox.machine.interrupted = NULL;
    CU_ASSERT(sandbox_run(&sandbox, slice_of("x")));
    CHECK_TEXT(sandbox_output(&sandbox), "5e-36\n", "the same, left alone");
    sandbox_close(&sandbox);
}

SUITE(real, TEST(estimates_are_as_good_as_is_assumed), TEST(every_width_works),
      TEST(refining_can_be_interrupted_and_resumed))
