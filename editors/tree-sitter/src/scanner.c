// The tokens that no regular expression describes: prose, keywords, tags and pieces of TypeScript.
#include "scanner/markup.h"

#include <stddef.h>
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

// Code that stops at a markup value leaves an entry on the stack, from which it goes on afterwards.
// The entry packs the kind of code (3 bits), the open `?`s (3 bits) and the open brackets (9 bits).
static bool suspend_code(Reader *r, Stack *stack, Symbol kind) {
  unsigned entry = (kind - EXPRESSION) << 12 | (r->questions & 7) << 9 | (r->brackets & 511);
  return push(stack, (Id)(SUSPENDED_CODE | entry)) && emit(r, CODE_BEFORE_MARKUP);
}

// Takes code of the given kind, from its start or from just after one of its operands.
static void take_code(Reader *r, Symbol kind, bool from_start) {
  if (kind == STATEMENT) take_statement(r);
  else if (kind == HEAD_EXPRESSION) take_head(r, from_start);
  else if (kind == BRACED_EXPRESSION) take_until_closer(r);
  else take_operands(r, kind == ARM_EXPRESSION ? IN_ARM : ANYWHERE, from_start);
}

// What follows the block of a markup value. It may be empty.
static bool resume_code(Reader *r, Stack *stack) {
  Id entry = innermost(stack);
  Symbol kind = EXPRESSION + (entry >> 12 & 7);
  if (entry & SUSPENDED_CODE) pop(stack);
  r->questions = entry >> 9 & 7;
  r->brackets = entry & 511;
  r->stops_at_markup = true;
  r->in_head = kind == HEAD_EXPRESSION;
  r->token = (Token){.kind = PUNCTUATOR, .text = "}", .ends_operand = true};
  mark(r);
  if (close_brackets(r, r->brackets)) {
    take(r);
    if (kind != STATEMENT || !is_any(r, STATEMENT_STARTS)) take_code(r, kind, false);
  }
  return r->at_markup ? suspend_code(r, stack, kind) : emit(r, CODE_REST);
}

// Leaves `import "path" {` to the grammar.
static bool start_statement(Reader *r) {
  if (!start_code(r, "component private ruitl ;")) return false;
  if (!take_if(r, "import") || r->token.kind != LITERAL) return true;
  take(r);
  return !is(r, "{");
}

static bool scan_code(Reader *r, Stack *stack, const bool *valid) {
  if (valid[DESTRUCTURING]) {
    return start_code(r, "(") && take_group(r) && emit(r, DESTRUCTURING);
  }
  if (valid[TYPE]) {
    if (start_code(r, "")) take_type(r, true);
    return r->took_any && emit(r, TYPE);
  }
  Symbol kind = EXPRESSION;
  while (kind <= STATEMENT && !valid[kind]) kind++;
  if (kind > STATEMENT) return false;
  r->stops_at_markup = true;
  r->in_head = kind == HEAD_EXPRESSION;
  if (kind == STATEMENT ? start_statement(r) : start_code(r, r->in_head ? "let" : "if")) {
    take_code(r, kind, true);
  } else if (kind == STATEMENT) {
    return false;
  }
  return r->at_markup ? suspend_code(r, stack, kind) : r->took_any && emit(r, kind);
}

// After an error, a `}` at the margin is a sure place to start again.
static bool scan_end_of_component(Reader *r, Stack *stack) {
  if (skip_leading_space(r) != AT_MARGIN || !eat(r, '}')) return false;
  while (stack->count > 0) pop(stack);
  return emit_here(r, BLOCK_CLOSE);
}

static bool scan_self_close(Reader *r, Stack *stack) {
  if (!eat(r, '/') || !eat(r, '>')) return false;
  pop(stack);
  return emit_here(r, SELF_CLOSE);
}

// It is saved as it lies in memory, up to the last entry of the stack.
typedef struct {
  uint8_t opening;
  Stack stack;
} State;

static bool scan(Reader *r, State *state, const bool *valid) {
  Stack *stack = &state->stack;
  if (valid[RECOVERING]) return scan_end_of_component(r, stack);
  if (valid[RAW_TEXT] && holds_raw_text(stack)) return scan_raw_text(r, stack);
  if (valid[PROSE]) return scan_markup(r, stack, state->opening, valid);
  if (valid[CODE_REST]) return resume_code(r, stack);
  if (valid[COMMENT_REST]) return scan_comment(r, true, 0, COMMENT_REST);
  if (valid[STRAY_TAG_NAME]) return is_ascii_letter(peek(r)) && scan_end_tag_name(r, stack);
  if (valid[START_TAG_NAME]) return is_ascii_letter(peek(r)) && scan_start_tag_name(r, stack);
  skip_leading_space(r);
  if (valid[SELF_CLOSE]) return scan_self_close(r, stack);
  if (valid[BLOCK_OPEN] && eat(r, '{')) return open_block(r, stack);
  if (valid[ARMS_CLOSE] && eat(r, '}')) return emit_here(r, ARMS_CLOSE);
  if (valid[CONST_END] && eat(r, ';')) return emit_here(r, CONST_END);
  if (valid[RAW_MARK] && eat(r, '!')) return emit_here(r, RAW_MARK);
  return scan_code(r, stack, valid);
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
  unsigned size = offsetof(State, stack.open) + state->stack.count * sizeof(Id);
  memcpy(buffer, state, size);
  return size;
}

void tree_sitter_ruitl_external_scanner_deserialize(void *payload, const char *from, unsigned size) {
  if (size > 0) memcpy(payload, from, size);
  else memset(payload, 0, offsetof(State, stack.open));
}
