// What comes next in a component's body.
#pragma once

#include "keywords.h"
#include "tags.h"

// What the last token lets follow it on its line, which would otherwise have to start one. It is
// state, and not asked of the grammar, because after an edit a finished block is reused whole.
typedef enum { NO_OPENING, FOR_COMMENT, FOR_COMMENT_OR_CONST } Opening;

static Opening opening_after(Symbol symbol, Opening before) {
  if (symbol == BLOCK_OPEN || symbol == CONST_END) return FOR_COMMENT_OR_CONST;
  if (symbol == COMMENT && before == FOR_COMMENT_OR_CONST) return before;
  bool closes = symbol == BLOCK_CLOSE || symbol == ARMS_CLOSE;
  return closes || symbol == COMMENT ? FOR_COMMENT : NO_OPENING;
}

typedef struct {
  Reader *reader;
  Stack *stack;
  const bool *valid;
  Opening opening;
  Position position;
} Markup;

static bool omit_end_tag(Markup *m) {
  if (!m->valid[OMITTED_END_TAG]) return false;
  pop(m->stack);
  return emit(m->reader, OMITTED_END_TAG);
}

// Reads on in prose that ends, so far, in `last`. It stops short of anything that may not be prose,
// which the next call decides on. The grammar joins the pieces.
static bool scan_prose(Reader *r, int32_t last) {
  mark(r);
  while (!at_end(r) && !is_line_end(peek(r)) && !is_one_of(peek(r), "<{}&")) {
    int32_t c = peek(r);
    bool in_word = is_letter(last) || is_digit(last);
    if (c == '@' && !in_word) break;
    if (is_letter(c) && !in_word && last != '_') {
      char word[WORD_SIZE];
      read_word(r, word);
      if (find_keyword(word) && peek(r) != '@') break;
    } else {
      advance(r);
    }
    if (!is_space(c)) mark(r);
    last = is_space(c) ? c : r->last_on_first_line;
  }
  return emit(r, PROSE);
}

static bool may_stand_here(const Markup *m, Symbol keyword) {
  if (keyword != CONST) return m->valid[keyword];
  bool is_first = m->position != MID_LINE || m->opening == FOR_COMMENT_OR_CONST;
  return is_first && !is_inside(m->stack, "code pre textarea");
}

// Ends what was left open above the next component, so that one missing `}` spoils no more.
static bool end_at_declaration(Markup *m) {
  if (!m->valid[BLOCK_CLOSE]) return omit_end_tag(m);
  pop_block(m->stack);
  return emit(m->reader, BLOCK_CLOSE);
}

static bool scan_word(Markup *m) {
  Reader *r = m->reader;
  char word[WORD_SIZE];
  read_word(r, word);
  bool may_declare = m->position == AT_MARGIN && is_listed(word, "component private ruitl") &&
                     !is_inside(m->stack, "pre textarea");
  if (may_declare) return declaration_head(r, word) ? end_at_declaration(m) : emit_here(r, PROSE);
  const Keyword *keyword = find_keyword(word);
  if (!keyword || peek(r) == '@' || !may_stand_here(m, keyword->symbol)) {
    return scan_prose(r, r->last_on_first_line);
  }
  mark(r);
  Symbol symbol = classify(r, keyword, m->position != MID_LINE);
  return emit(r, m->valid[symbol] ? symbol : PROSE);
}

// Whether `<Row>(` is next. After `@Ada`, a `<b>` is an element.
static bool at_type_arguments(Reader *r) {
  advance(r);
  if (is_one_of(peek(r), "/!")) return false;
  if (is_ascii_letter(peek(r)) && !is_ascii_upper(peek(r))) {
    char word[WORD_SIZE];
    read_word(r, word);
    if (!is_listed(word, "any bigint boolean keyof never null number readonly string typeof undefined unknown")) return false;
  }
  for (int depth = 1; !at_end(r) && !is_one_of(peek(r), "()"); advance(r)) {
    if (peek(r) == '<') depth++;
    if (peek(r) == '>' && --depth == 0) return eat(r, '>') && peek(r) == '(';
  }
  return false;
}

static bool scan_at_sign(Reader *r) {
  advance(r);
  mark(r);
  for (int names = 0; names < 2 && is_name_start(peek(r)); names++) {
    bool capital = is_ascii_upper(peek(r)) || peek(r) >= 0x80;
    while (is_name_part(peek(r))) advance(r);
    if (capital && peek(r) == '<') return emit(r, at_type_arguments(r) ? AT : PROSE);
    if (capital && peek(r) == '(') return emit(r, AT);
    if (!eat(r, '.')) break;
  }
  return emit(r, PROSE);
}

static bool scan_ampersand(Reader *r) {
  advance(r);
  mark(r);
  eat(r, '#');
  bool named = false;
  for (; is_ascii_letter(peek(r)) || is_digit(peek(r)); advance(r)) named = true;
  return named && eat(r, ';') ? emit_here(r, ENTITY) : emit(r, PROSE);
}

// A tag's `<` and `</` are left to the grammar, unless the tag first ends an open element.
static bool scan_angle(Markup *m) {
  Reader *r = m->reader;
  bool text_only = is_inside(m->stack, "textarea title");
  advance(r);
  if (!text_only && is_one_of(peek(r), "!?")) return scan_comment_or_doctype(r);
  bool closing = eat(r, '/');
  if (!is_ascii_letter(peek(r)) || (text_only && !closing)) return scan_prose(r, '<');
  Tag tag = read_tag_name(r, m->stack);
  if (!closing) return is_ended_by(m->stack, &tag) && omit_end_tag(m);
  if (tag.id == innermost(m->stack)) return false;
  if (text_only) return emit_here(r, PROSE);
  return is_open_in_block(m->stack, tag.id) && omit_end_tag(m);
}

static bool open_block(Reader *r, Stack *stack) {
  return push(stack, BLOCK) && emit_here(r, BLOCK_OPEN);
}

static bool close_block(Markup *m) {
  if (!m->valid[BLOCK_CLOSE]) return omit_end_tag(m);
  pop_block(m->stack);
  advance(m->reader);
  return emit_here(m->reader, BLOCK_CLOSE);
}

static bool scan_slash(Markup *m) {
  bool is_first = m->position != MID_LINE || m->opening != NO_OPENING;
  bool is_comment = is_first && !is_inside(m->stack, "pre textarea") && read_comment(m->reader);
  return is_comment ? emit_here(m->reader, COMMENT) : scan_prose(m->reader, '/');
}

// Returns false for what the grammar reads by itself: a tag or a value.
static bool scan_markup(Reader *r, Stack *stack, Opening opening, const bool *valid) {
  // An omitted end tag has no width, and stands before the white space.
  mark(r);
  Markup m = {r, stack, valid, opening, skip_leading_space(r)};
  if (at_end(r)) return omit_end_tag(&m);
  int32_t c = peek(r);
  if (c == '<') return scan_angle(&m);
  if (c == '&') return scan_ampersand(r);
  if (is_letter(c)) return scan_word(&m);
  if (c == '@') return scan_at_sign(r);
  if (c == '}') return close_block(&m);
  advance(r);
  if (c == '{') {
    bool is_body = valid[BLOCK_OPEN] && m.position == MID_LINE && follows_block_brace(peek(r));
    return is_body && open_block(r, stack);
  }
  return c == '/' ? scan_slash(&m) : scan_prose(r, c);
}
