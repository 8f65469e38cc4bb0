/* The prompt's own commands. Each is a whole line, and gives way to a line that means something as
 * calc: `exit = 3`, or `help * 2` once there is a variable of that name. */
#ifndef CALC_CLI_COMMAND_H
#define CALC_CLI_COMMAND_H

#include "eval/machine.h"

typedef enum Command { COMMAND_NONE, COMMAND_HELP, COMMAND_LEAVE } Command;

/* The topic is part of the line, and may be empty. */
Command command_read(Machine *machine, Slice line, Slice *topic);

/* Whether a parsed statement is a bare quit or exit that names nothing. That ends any input. */
bool command_is_quit(Machine *machine, const Node *statement);

#endif
