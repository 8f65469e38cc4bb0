/* Exit statuses. Scripts depend on them, so they never change. */
#ifndef CALC_CLI_STATUS_H
#define CALC_CLI_STATUS_H

typedef enum Status {
    STATUS_SUCCESS = 0,
    STATUS_FALSE = 1, /* under --test only */
    STATUS_USAGE = 2, /* or a file that cannot be read or written */
    STATUS_ERROR = 3, /* in the program or its data */
} Status;

#endif
