// Whether a word starts a block or is prose. The word has been read, and these only look ahead.
#pragma once

#include "code.h"
#include "symbols.h"

// What follows the `{` of a block, and never that of a value.
static bool follows_block_brace(int32_t c) { return is_space(c) || is_one_of(c, "<@{}"); }

static bool at_block(Reader *r) { return is(r, "{") && follows_block_brace(peek(r)); }

static bool expression_and_block(Reader *r) { return take_expression(r, IN_HEAD) && at_block(r); }

static bool if_head(Reader *r) {
  if (!take_if(r, "let")) return expression_and_block(r);
  return take_operand(r, IN_HEAD) && take_suffixes(r, IN_HEAD) && take_if(r, "=") &&
         expression_and_block(r);
}

static bool for_head(Reader *r) {
  take_if(r, "await");
  return take_binding(r) && (!take_if(r, ",") || take_name(r)) && take_if(r, "in of") &&
         expression_and_block(r);
}

static bool await_head(Reader *r) {
  return take_binding(r) && take_if(r, "=") && expression_and_block(r);
}

static bool else_head(Reader *r) { return is(r, "{"); }

static bool else_if_head(Reader *r) { return take_if(r, "if") && if_head(r); }

static bool slot_head(Reader *r) {
  if (r->token.kind == LITERAL) take(r);
  else if (!take_name(r)) return false;
  while (is(r, "-") && is_name_part(peek(r))) {
    take(r);
    take(r);
  }
  return (!is(r, "(") || take_group(r)) && at_block(r);
}

static bool fragment_head(Reader *r) {
  return (r->token.kind == LITERAL || r->token.kind == TEMPLATE) && take_primary(r) && at_block(r);
}

static bool const_head(Reader *r) { return take_binding(r) && is_any(r, "= :"); }

// `ruitl Name(`, `component Name {` and the like, whose first word has been read. If it is not that,
// what has been passed is prose.
static bool declaration_head(Reader *r, char word[WORD_SIZE]) {
  if (!starts_declaration(r, word)) return false;
  while (is_name_part(peek(r))) advance(r);
  eat(r, ' ');
  return is_one_of(peek(r), strcmp(word, "ruitl") == 0 ? "(<" : "{<");
}

typedef struct {
  const char *word;
  Symbol symbol;
  bool (*has_head)(Reader *);
} Keyword;

static const Keyword KEYWORDS[] = {
    {"if", IF, if_head},
    {"else", ELSE, else_head},
    {"for", FOR, for_head},
    {"match", MATCH, expression_and_block},
    {"await", AWAIT, await_head},
    {"pending", PENDING, at_block},
    {"catch", CATCH, NULL},
    {"fragment", FRAGMENT, fragment_head},
    {"slot", SLOT, slot_head},
    {"const", CONST, const_head},
};

static const Keyword *find_keyword(const char *word) {
  for (size_t i = 0; i < sizeof KEYWORDS / sizeof *KEYWORDS; i++) {
    if (strcmp(word, KEYWORDS[i].word) == 0) return &KEYWORDS[i];
  }
  return NULL;
}

// Whether the `{` that has been read starts a pattern such as `{ message }`, and a block follows.
static bool pattern_and_block(Reader *r) {
  next_token(r);
  bool has_key = r->token.kind != PUNCTUATOR && is_one_of(skip_space(r), ",:=}");
  if (!(has_key || is(r, "...")) || !find_closer(r)) return false;
  next_token(r);
  return at_block(r);
}

// `catch` may have a pattern in braces where it could have had its block.
static Symbol classify_catch(Reader *r) {
  if (at_block(r)) return pattern_and_block(r) ? CATCH_BEFORE_PATTERN : CATCH;
  return take_binding(r) && at_block(r) ? CATCH_BEFORE_PATTERN : PROSE;
}

// The token that the keyword is: its own, or PROSE.
static Symbol classify(Reader *r, const Keyword *keyword, bool starts_line) {
  static const Keyword ELSE_IF = {"else", ELSE_BEFORE_IF, else_if_head};
  r->probing = r->in_head = true;
  next_token(r);
  if (keyword->symbol == CATCH) return classify_catch(r);
  if (keyword->symbol == ELSE && is(r, "if")) keyword = &ELSE_IF;
  if (keyword->has_head(r)) return keyword->symbol;
  // A line that starts with a keyword, or with `} else if`, and ends in `{` is a block anyway.
  if (keyword->symbol == CONST || !(starts_line || keyword == &ELSE_IF)) return PROSE;
  if (!r->left_first_line) advance_to_line_end(r);
  return r->last_on_first_line == '{' ? keyword->symbol : PROSE;
}
