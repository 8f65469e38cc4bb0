#include "cli/command.h"

static bool has_any(Slice text, const char *characters) {
    for (size_t i = 0; i < text.length; i++)
        if (strchr(characters, text.bytes[i]))
            return true;
    return false;
}

/* `rest` follows a name. */
static bool assigns(Slice rest) {
    slice_drop_prefix(&rest, "?");
    return slice_drop_prefix(&rest, "=") && rest.length && rest.bytes[0] != '=';
}

static bool is_in_use(Machine *machine, const char *word, Slice rest) {
    const Symbol *name = symbol_intern(&machine->symbols, slice_of(word));
    const Variable *variable = variables_get(&machine->variables, name);
    return assigns(rest) || callable_exists(registry_get(&machine->functions, name)) ||
           variable_is_defined(variable);
}

static bool is_command(Machine *machine, Slice line, const char *word, Slice *topic) {
    if (!slice_drop_prefix(&line, word) || (line.length && !strchr(" \t(", line.bytes[0])))
        return false;
    *topic = slice_trim(line);
    if (has_any(*topic, "\n") ||
        (has_any(*topic, " =+-*/%^<>!?;(") && is_in_use(machine, word, *topic)))
        return false;
    /* As people write it elsewhere: help(sqrt), help("sqrt"), quit() */
    Slice inside = *topic;
    if (slice_drop_prefix(&inside, "(") && slice_drop_suffix(&inside, ")"))
        *topic = slice_trim(inside);
    inside = *topic;
    if (slice_drop_prefix(&inside, "\"") && slice_drop_suffix(&inside, "\""))
        *topic = inside;
    return true;
}

Command command_read(Machine *machine, Slice line, Slice *topic) {
    line = slice_trim(line);
    if (is_command(machine, line, "help", topic))
        return COMMAND_HELP;
    const bool leaving =
        is_command(machine, line, "quit", topic) || is_command(machine, line, "exit", topic);
    return leaving && topic->length == 0 ? COMMAND_LEAVE : COMMAND_NONE;
}

bool command_is_quit(Machine *machine, const Node *statement) {
    if (statement->kind != NODE_EXPRESSION)
        return false;
    const Node *word = statement->children;
    const bool is_call = word->kind == NODE_CALL && !word->call.arguments && !word->primes;
    if (!is_call && word->kind != NODE_VARIABLE)
        return false;
    const Symbol *name = is_call ? word->call.name : word->variable.name;
    if (strcmp(name->name, "quit") != 0 && strcmp(name->name, "exit") != 0)
        return false;
    if (is_call)
        return !callable_exists(registry_get(&machine->functions, name));
    /* After a failed assignment it is still the user's variable. */
    const Variable *variable = variables_get(&machine->variables, name);
    return !variable_is_defined(variable) && !variable->unset;
}
