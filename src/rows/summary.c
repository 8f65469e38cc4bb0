#include "rows/summary.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"
#include "rows/quoting.h"

static bool is_for_spreadsheet(const Summary *summary) {
    return summary->separator != '\t';
}

static void study(Summary *summary, Node *node, bool in_loop) {
    if (node->kind == NODE_EXPRESSION) {
        if (in_loop && is_for_spreadsheet(summary))
            fail(summary->machine, node,
                 "--csv has one cell for each expression, so this one cannot be in a loop");
        plan_of(node)->slot = (uint32_t)summary->questions.count;
        nodes_add(&summary->questions, node);
    } else if (node->kind == NODE_UNDEF && summary->keys->count) {
        fail(summary->machine, node, "under --by, END runs many times, so it cannot have 'undef'");
    } else if (ast_is_assignment(node)) {
        nodes_add(&summary->targets, node->binary.left);
    } else if (node->kind == NODE_FOR) {
        nodes_add(&summary->targets, node->loop.variable);
    }
    Children children = ast_children(node);
    for (Node *child; (child = ast_next_child(&children));)
        if (!ast_is_expression(child))
            study(summary, child, in_loop || node->kind == NODE_FOR || node->kind == NODE_WHILE);
}

bool summary_open(Summary *summary, Machine *machine, const Keys *keys, const Statements *end,
                  bool csv) {
    *summary = (Summary){.machine = machine, .keys = keys, .active = csv || keys->count};
    summary->separator = (char)(!csv ? '\t' : machine->settings.dialect.mark == ',' ? ';' : ',');
    for (size_t i = 0; summary->active && i < end->count; i++)
        study(summary, end->trees[i].root, false);
    if (csv && !summary->questions.count)
        fail_at(machine, (Place){0},
                "--csv writes the values of END's bare expressions, and there is none");
    summary->cells = memory_zeroed(summary->questions.count, sizeof(Text));
    summary->saved = memory_zeroed(summary->targets.count + 1, sizeof(Variable));
    return failure_clear(machine);
}

void summary_close(Summary *summary) {
    for (size_t i = 0; i < summary->questions.count; i++)
        text_free(&summary->cells[i]);
    for (size_t i = 0; i <= summary->targets.count; i++)
        value_release(&summary->machine->arithmetic, summary->saved[i].value);
    summary->machine->take_answer = NULL;
    free(summary->cells);
    free(summary->saved);
    free(summary->questions.items);
    free(summary->targets.items);
}

static void take_answer(Summary *summary, const Node *statement, Slice answer) {
    summary->answered = true;
    if (is_for_spreadsheet(summary)) {
        quoting_add(&summary->cells[plan_of(statement)->slot], answer, summary->separator);
    } else {
        text_add_char(summary->cells, '\t');
        text_add(summary->cells, answer.bytes, answer.length);
    }
}

static void title_picture(const Summary *summary, const Node *call, Text *title) {
    if (is_for_spreadsheet(summary))
        fail(summary->machine, call, "--csv writes a table, which has no place for a picture");
    keys_describe(summary->keys, title);
}

static Variable *variable_at(const Summary *summary, size_t i) {
    return i < summary->targets.count ? plan_of(summary->targets.items[i])->variable
                                      : summary->machine->ans;
}

static void write_header(const Summary *summary) {
    Output *results = summary->machine->reporter->results;
    const Keys *keys = summary->keys;
    for (size_t i = 0; i < keys->count + summary->questions.count; i++) {
        text_repeat(&results->pending, summary->separator, i > 0);
        quoting_add_inert(&results->pending,
                          i < keys->count ? text_slice(&keys->names[i])
                                          : ast_text(summary->questions.items[i - keys->count]),
                          summary->separator);
    }
    text_add_char(&results->pending, '\n');
    output_commit(results);
}

void summary_start(Summary *summary) {
    if (!summary->active)
        return;
    Machine *machine = summary->machine;
    machine->summary = summary;
    machine->take_answer = take_answer;
    machine->title_picture = title_picture;
    for (size_t i = 0; i <= summary->targets.count; i++) {
        summary->saved[i] = *variable_at(summary, i);
        value_share(summary->saved[i].value);
    }
    if (is_for_spreadsheet(summary) && !machine->settings.testing)
        write_header(summary);
}

static void write_line(const Summary *summary) {
    Output *results = summary->machine->reporter->results;
    Text *line = &results->pending;
    const Keys *keys = summary->keys;
    const bool csv = is_for_spreadsheet(summary);
    for (size_t i = 0; i < keys->count; i++) {
        if (i)
            text_add_char(line, summary->separator);
        if (csv)
            quoting_add_inert(line, keys->cells[i], summary->separator);
        else
            quoting_add_escaped(line, keys->cells[i]);
    }
    for (size_t i = 0; i < (csv ? summary->questions.count : 1); i++) {
        if (csv && (i || keys->count))
            text_add_char(line, summary->separator);
        const Slice cell = text_slice(&summary->cells[i]);
        text_add(line, cell.bytes, cell.length);
    }
    text_add_char(line, '\n');
    output_commit(results);
}

void summary_end_group(Summary *summary, bool succeeded) {
    if (!summary->active)
        return;
    Machine *machine = summary->machine;
    if (!succeeded)
        keys_blame_group(summary->keys, machine->reporter);
    if (summary->answered && (succeeded || machine->settings.keep_going))
        write_line(summary);
    summary->answered = false;
    for (size_t i = 0; i < summary->questions.count; i++)
        summary->cells[i].length = 0;
    for (size_t i = 0; i <= summary->targets.count; i++) {
        Variable *variable = variable_at(summary, i);
        value_store(&machine->arithmetic, &variable->value, value_share(summary->saved[i].value));
        variable->unset = summary->saved[i].unset;
    }
}
