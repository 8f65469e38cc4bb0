#include <stdio.h>

#include "tests/unit/check.h"

/* The tests that need Arb count as one. CI fails if anything is skipped. */
#ifdef HAVE_ARB
enum { SKIPPED = 0 };
#else
enum { SKIPPED = 1 };
#endif

static CU_SuiteInfo suites[64];
static size_t suite_count;

void check_add_suite(const char *name, CU_TestInfo *tests) {
    suites[suite_count++] = (CU_SuiteInfo){name, .pSetUpFunc = random_seed, .pTests = tests};
}

/* With an argument, runs only the suite of that name. */
int main(int count, char **words) {
    for (size_t i = 0; count > 1 && i < suite_count; i++)
        if (strcmp(suites[i].pName, words[1]) == 0) {
            suites[0] = suites[i];
            suites[1] = (CU_SuiteInfo){0};
            break;
        }
    if (CU_initialize_registry() != CUE_SUCCESS || CU_register_suites(suites) != CUE_SUCCESS)
        return 2;
    CU_basic_set_mode(CU_BRM_SILENT);
    CU_basic_run_tests();
    CU_basic_show_failures(CU_get_failure_list());
    const unsigned failed = CU_get_number_of_tests_failed();
    printf("%sunit: %u passed, %u failed, %d skipped\n", failed ? "\n" : "",
           CU_get_number_of_tests_run() - failed, failed, SKIPPED);
    CU_cleanup_registry();
    return failed > 0;
}
