/* Warnings for programs that are valid, but were probably written for another tool. The scanner has
 * those that the text alone gives away. */
#ifndef CALC_EVAL_HABITS_H
#define CALC_EVAL_HABITS_H

#include "eval/plan.h"

enum { BC_SETTINGS = 3 };

/* A variable with the name of one of bc's settings. It is zeroed until that is assigned. */
typedef struct BcSetting {
    const Variable *variable;
    Place assigned; /* with a share of its source, until the warning */
} BcSetting;

/* Each is for a node that has just been prepared: an assignment, and a product such as 2x. */
void habits_note_assignment(Machine *machine, const Node *assignment);
void habits_check_product(Machine *machine, const Node *product);

/* For when no statement is to come that could read a setting. */
void habits_warn_of_unread(Machine *machine);
void habits_free(Machine *machine);

#endif
