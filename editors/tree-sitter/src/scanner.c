// The tokens that no regular expression describes: prose, keywords, tags and pieces of TypeScript.
#include "scanner/markup.h"

#include <stdlib.h>

// Leaves to the grammar a comment before the code, and the words in `refused`.
static bool start_code(Reader *r, const char *refused) {
  if (eat(r, '/')) {
    if (is_one_of(peek(r), "/*")) return false;
    r->token = (Token){.kind = read_regex(r), .ends_operand = true};
  } else {
    next_token(r);
  }
  return r->token.kind != END && !is_any(r, refused);
}

static bool emit_code(Reader *r, Symbol symbol) { return r->took_any && emit(r, symbol); }

static bool scan_statement(Reader *r) {
  if (!start_code(r, "component ruitl ;")) return false;
  if (take_if(r, "import") && r->token.kind == LITERAL) {
    take(r);
    if (is(r, "{")) return false;
  }
  take_statement(r);
  return emit_code(r, STATEMENT);
}

static bool scan_code(Reader *r, const bool *valid) {
  if (valid[STATEMENT]) return scan_statement(r);
  if (valid[DESTRUCTURING]) {
    return start_code(r, "(") && take_group(r) && emit(r, DESTRUCTURING);
  }
  if (valid[TYPE]) {
    if (start_code(r, "")) take_type(r, true);
    return emit_code(r, TYPE);
  }
  if (valid[HEAD_EXPRESSION]) {
    if (start_code(r, "let")) take_head(r);
    return emit_code(r, HEAD_EXPRESSION);
  }
  if (valid[BRACED_EXPRESSION]) {
    if (start_code(r, "if")) take_until_closer(r);
    return emit_code(r, BRACED_EXPRESSION);
  }
  if (!valid[EXPRESSION] && !valid[ARM_EXPRESSION]) return false;
  if (start_code(r, "if")) take_expression(r, valid[EXPRESSION] ? ANYWHERE : IN_ARM);
  return emit_code(r, valid[EXPRESSION] ? EXPRESSION : ARM_EXPRESSION);
}

// After an error, a `}` at the margin is a sure place to start again.
static bool scan_end_of_component(Reader *r, Stack *stack) {
  if (skip_leading_space(r) != AT_MARGIN || !eat(r, '}')) return false;
  stack->count = 0;
  return emit_here(r, BLOCK_CLOSE);
}

static bool scan_self_close(Reader *r, Stack *stack) {
  if (!eat(r, '/') || !eat(r, '>')) return false;
  pop(stack);
  return emit_here(r, SELF_CLOSE);
}

typedef struct {
  Stack stack;
  Opening opening;
} State;

static bool scan(Reader *r, State *state, const bool *valid) {
  Stack *stack = &state->stack;
  if (valid[RECOVERING]) return scan_end_of_component(r, stack);
  if (valid[RAW_TEXT] && is_listed(name_of(innermost(stack)), "script style")) {
    return scan_raw_text(r, stack);
  }
  if (valid[PROSE]) return scan_markup(r, stack, state->opening, valid);
  if (valid[START_TAG_NAME] || valid[STRAY_TAG_NAME]) {
    return scan_tag_name(r, stack, valid[STRAY_TAG_NAME]);
  }
  skip_leading_space(r);
  if (valid[SELF_CLOSE]) return scan_self_close(r, stack);
  if (valid[BLOCK_OPEN] && eat(r, '{')) return open_block(r, stack);
  if (valid[ARMS_CLOSE] && eat(r, '}')) return emit_here(r, ARMS_CLOSE);
  if (valid[CONST_END] && eat(r, ';')) return emit_here(r, CONST_END);
  if (valid[RAW_MARK] && eat(r, '!')) return emit_here(r, RAW_MARK);
  return scan_code(r, valid);
}

bool tree_sitter_ruitl_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  State *state = payload;
  if (!scan(&(Reader){.lexer = lexer}, state, valid)) return false;
  state->opening = opening_after(lexer->result_symbol, state->opening);
  return true;
}

void *tree_sitter_ruitl_external_scanner_create(void) { return calloc(1, sizeof(State)); }

void tree_sitter_ruitl_external_scanner_destroy(void *state) { free(state); }

unsigned tree_sitter_ruitl_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = payload;
  unsigned size = state->stack.count * sizeof(Id);
  memcpy(buffer, state->stack.open, size);
  buffer[size] = (char)state->opening;
  return size + 1;
}

void tree_sitter_ruitl_external_scanner_deserialize(void *payload, const char *from, unsigned size) {
  State *state = payload;
  state->stack.count = size / sizeof(Id);
  state->opening = size > 0 ? (Opening)from[size - 1] : NO_OPENING;
  if (size > 0) memcpy(state->stack.open, from, size - 1);
}
