// The tokens that the scanner makes, in the order of `externals` in grammar.js.
#pragma once

#include "reader.h"

typedef enum {
  PROSE,
  ENTITY,
  COMMENT,
  HTML_COMMENT,
  COMMENT_BEFORE_VALUE,
  COMMENT_REST,
  DOCTYPE,
  RAW_TEXT,
  START_TAG_NAME,
  VOID_TAG_NAME,
  END_TAG_NAME,
  STRAY_TAG_NAME,
  SELF_CLOSE,
  OMITTED_END_TAG,
  BLOCK_OPEN,
  BLOCK_CLOSE,
  ARMS_CLOSE,
  CONST_END,
  RAW_MARK,
  AT,
  IF,
  ELSE,
  ELSE_BEFORE_IF,
  FOR,
  MATCH,
  AWAIT,
  PENDING,
  CATCH,
  CATCH_BEFORE_PATTERN,
  FRAGMENT,
  SLOT,
  CONST,
  EXPRESSION,
  BRACED_EXPRESSION,
  HEAD_EXPRESSION,
  ARM_EXPRESSION,
  TYPE,
  DESTRUCTURING,
  STATEMENT,
  CODE_BEFORE_MARKUP,
  CODE_REST,
  RECOVERING,
} Symbol;

static bool emit(Reader *r, Symbol symbol) {
  r->lexer->result_symbol = symbol;
  return true;
}

// Emits all that has been read.
static bool emit_here(Reader *r, Symbol symbol) {
  mark(r);
  return emit(r, symbol);
}
