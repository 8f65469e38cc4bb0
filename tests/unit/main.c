#include <stdio.h>

#include "tests/unit/check.h"

int main(void) {
    CU_SuiteInfo suites[] = {
        {"scanner", .pTests = scanner_tests},
        {"parser", .pTests = parser_tests},
        {"scope", .pTests = scope_tests},
        {"registry", .pTests = registry_tests},
        {"number", .pTests = number_tests},
        {"builtin", .pTests = builtin_tests},
        {"derivative", .pTests = derivative_tests},
        {"exact", .pTests = exact_tests},
        {"table", .pTests = table_tests},
        {"corpus", .pTests = corpus_tests},
        {NULL, .pTests = NULL},
    };
    for (CU_SuiteInfo *suite = suites; suite->pName; suite++)
        suite->pSetUpFunc = random_seed;
    if (CU_initialize_registry() != CUE_SUCCESS || CU_register_suites(suites) != CUE_SUCCESS)
        return 2;
    CU_basic_set_mode(CU_BRM_SILENT);
    CU_basic_run_tests();
    CU_basic_show_failures(CU_get_failure_list());
    const unsigned failed = CU_get_number_of_tests_failed();
    printf("%sunit: %u passed, %u failed\n", failed ? "\n" : "",
           CU_get_number_of_tests_run() - failed, failed);
    CU_cleanup_registry();
    return failed > 0;
}
