// Characters, and TypeScript's tokens. Tree-sitter's lexer cannot go back, so the scanner reads on
// as far as it needs and marks where its own token ends.
#pragma once

#include "../tree_sitter/parser.h"

#include <string.h>

// The compiler's limit on nesting.
#define MAX_DEPTH 500
// More than the longest word that is ever compared. Longer ones are cut short.
#define WORD_SIZE 16

#define RESERVED                                                                              \
  "break case catch class const continue default do else enum export extends finally for if " \
  "in instanceof return switch throw try var while with"
#define CONTEXTUAL                                                                                \
  "as asserts async await delete function get infer interface is keyof let new of readonly " \
  "satisfies set static type typeof void yield"

typedef enum { END, WORD, LITERAL, TEMPLATE, PUNCTUATOR, MALFORMED } TokenKind;

typedef struct {
  TokenKind kind;
  char text[WORD_SIZE];
  bool starts_line;
  bool ends_operand;
} Token;

typedef struct {
  TSLexer *lexer;
  // The next token of code. It has been read, but is not yet part of the scanner's token.
  Token token;
  // While set, code is only looked at, and the end of the scanner's token stays where it is.
  bool probing;
  bool took_any;
  // How many template literals are open.
  unsigned depth;
  // How many brackets are open, and how many `?` outside them still wait for their `:`.
  unsigned brackets, questions;
  // Whether the scanner's token may end at a `ruitl {`, and whether it has.
  bool stops_at_markup, at_markup;
  // In a block's head, a `ruitl {` outside brackets is a variable and then the block.
  bool in_head;
  // The last visible character so far on the line where the reading began.
  int32_t last_on_first_line;
  bool left_first_line;
} Reader;

static bool is_line_end(int32_t c) { return c == '\n' || c == '\r'; }
static bool is_space(int32_t c) { return c == ' ' || c == '\t' || c == '\f' || is_line_end(c); }
static bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }
static bool is_ascii_upper(int32_t c) { return c >= 'A' && c <= 'Z'; }
static bool is_ascii_letter(int32_t c) { return is_ascii_upper(c) || (c >= 'a' && c <= 'z'); }

// `iswalpha` depends on the editor's locale, so this goes by the blocks of Unicode: all are letters
// but those of punctuation, symbols and emoji.
static bool is_letter(int32_t c) {
  if (c < 0xC0) return is_ascii_letter(c);
  return c != 0xD7 && c != 0xF7 && !(c >= 0x2000 && c <= 0x2BFF) && !(c >= 0x3000 && c <= 0x303F) &&
         !(c >= 0xFE00 && c <= 0xFF20) && !(c >= 0x1F000 && c <= 0x1FFFF);
}

static bool is_name_start(int32_t c) { return is_letter(c) || c == '_' || c == '$'; }
static bool is_name_part(int32_t c) { return is_name_start(c) || is_digit(c); }

static bool is_one_of(int32_t c, const char *characters) {
  for (; *characters; characters++) {
    if (*characters == c) return true;
  }
  return false;
}

// Whether `word` is in `list`, which has a space between each two.
static bool is_listed(const char *word, const char *list) {
  size_t length = strlen(word);
  for (const char *at = list; length > 0 && *at; at++) {
    bool starts = at == list || at[-1] == ' ';
    if (starts && strncmp(at, word, length) == 0 && (at[length] == ' ' || !at[length])) return true;
  }
  return false;
}

static int32_t peek(Reader *r) { return r->lexer->lookahead; }
static bool at_end(Reader *r) { return r->lexer->eof(r->lexer); }
static void mark(Reader *r) { r->lexer->mark_end(r->lexer); }

static void advance(Reader *r) {
  if (is_line_end(peek(r))) r->left_first_line = true;
  if (!r->left_first_line && !is_space(peek(r))) r->last_on_first_line = peek(r);
  r->lexer->advance(r->lexer, false);
}

static bool eat(Reader *r, int32_t c) {
  if (peek(r) != c) return false;
  advance(r);
  return true;
}

static void advance_to_line_end(Reader *r) {
  while (!at_end(r) && !is_line_end(peek(r))) advance(r);
}

// Passes white space, and gives the character after it.
static int32_t skip_space(Reader *r) {
  while (is_space(peek(r))) advance(r);
  return peek(r);
}

typedef enum { MID_LINE, INDENTED, AT_MARGIN } Position;

// Passes the white space before the scanner's token, and says where on its line that leaves it.
static Position skip_leading_space(Reader *r) {
  Position position = MID_LINE;
  for (; is_space(peek(r)); r->lexer->advance(r->lexer, true)) {
    if (is_line_end(peek(r))) position = AT_MARGIN;
    else if (position == AT_MARGIN) position = INDENTED;
  }
  return position;
}

static void read_word(Reader *r, char word[WORD_SIZE]) {
  unsigned length = 0;
  for (; is_name_part(peek(r)); advance(r)) {
    if (length < WORD_SIZE - 1) word[length++] = peek(r) < 0x80 ? (char)peek(r) : '?';
  }
  word[length] = 0;
}

static bool is(Reader *r, const char *text) { return strcmp(r->token.text, text) == 0; }
static bool is_any(Reader *r, const char *list) { return is_listed(r->token.text, list); }

static void next_token(Reader *r);

static bool is_plain_word(Reader *r) {
  return r->token.kind == WORD && !is_any(r, RESERVED " " CONTEXTUAL);
}

// Reads on until `open` brackets have closed. The last closer becomes the current token.
static bool close_brackets(Reader *r, unsigned open) {
  while (open > 0) {
    bool after_word = r->probing && is_plain_word(r);
    next_token(r);
    if (r->token.kind == END || r->token.kind == MALFORMED || open > MAX_DEPTH) return false;
    // A remark in brackets: no code has two plain words in a row.
    if (after_word && is_plain_word(r) && !r->token.starts_line) return false;
    if (is_any(r, "( [ {")) open++;
    if (is_any(r, ") ] }")) open--;
  }
  return true;
}

// Reads on from an opening bracket to its partner.
static bool find_closer(Reader *r) { return close_brackets(r, 1); }

static TokenKind read_string(Reader *r, int32_t quote) {
  while (!eat(r, quote)) {
    if (at_end(r) || is_line_end(peek(r))) return MALFORMED;
    bool escaped_return = eat(r, '\\') && eat(r, '\r');
    if (!escaped_return || peek(r) == '\n') advance(r);
  }
  return LITERAL;
}

static TokenKind read_template(Reader *r) {
  while (!eat(r, '`')) {
    if (at_end(r) || r->depth > MAX_DEPTH) return MALFORMED;
    if (!eat(r, '$')) {
      eat(r, '\\');
      advance(r);
    } else if (eat(r, '{')) {
      r->token = (Token){0};
      r->depth++;
      r->brackets++;
      bool closed = find_closer(r);
      r->depth--;
      if (!closed) return MALFORMED;
    }
  }
  return TEMPLATE;
}

static TokenKind read_regex(Reader *r) {
  bool in_class = false;
  while (in_class || !eat(r, '/')) {
    if (at_end(r) || is_line_end(peek(r))) return MALFORMED;
    if (is_one_of(peek(r), "[]")) in_class = peek(r) == '[';
    eat(r, '\\');
    advance(r);
  }
  while (is_one_of(peek(r), "dgimsuvy")) advance(r);
  return is_name_part(peek(r)) ? MALFORMED : LITERAL;
}

static TokenKind read_number(Reader *r, int32_t first) {
  bool has_radix = first == '0' && is_one_of(peek(r), "bBoOxX");
  while (is_digit(peek(r)) || is_one_of(peek(r), "._eEn") || (has_radix && is_letter(peek(r)))) {
    advance(r);
  }
  return is_name_part(peek(r)) ? MALFORMED : LITERAL;
}

// `>` always stands alone, because it may close type arguments.
static void read_punctuator(Reader *r, char text[WORD_SIZE]) {
  static const char *const LONG = "=> == === != !== <= << && || ?? ?. ** ++ -- .. ...";
  for (unsigned length = 1; peek(r) > ' ' && peek(r) < 0x80; advance(r)) {
    text[length] = (char)peek(r);
    if (!is_listed(text, LONG)) {
      text[length] = 0;
      return;
    }
    length++;
  }
}

// Reads a comment whose first `/` has been read, if there is one.
static bool read_comment(Reader *r) {
  if (peek(r) == '/') {
    advance_to_line_end(r);
    return true;
  }
  if (!eat(r, '*')) return false;
  while (!at_end(r)) {
    if (!eat(r, '*')) advance(r);
    else if (eat(r, '/')) break;
  }
  return true;
}

// Reads the rest of a token whose first character, `c`, is not a letter.
static TokenKind read_rest(Reader *r, int32_t c, Token *token) {
  if (c == '"' || c == '\'') return read_string(r, c);
  if (c == '`') return read_template(r);
  if (c == '/' && !r->token.ends_operand) return read_regex(r);
  if (is_digit(c) || (c == '.' && is_digit(peek(r)))) return read_number(r, c);
  token->text[0] = c < 0x80 ? (char)c : '#';
  read_punctuator(r, token->text);
  return PUNCTUATOR;
}

// This decides whether a `/` after `token` divides or starts a regular expression.
static bool ends_operand(const Token *token, const Token *previous) {
  if (token->kind == WORD) {
    const char *operators =
        "await case default else if in instanceof of return throw typeof void yield";
    return is_listed(previous->text, ". ?.") || !is_listed(token->text, operators);
  }
  if (token->kind != PUNCTUATOR) return true;
  if (is_listed(token->text, "! ++ --")) return previous->ends_operand;
  return is_listed(token->text, ") ] }");
}

// Whether `word`, which has been read at the margin, is followed by a component's name. After
// `private`, it reads the next word into `word` first.
static bool starts_declaration(Reader *r, char word[WORD_SIZE]) {
  if (strcmp(word, "private") == 0 && eat(r, ' ') && is_name_start(peek(r))) read_word(r, word);
  return is_listed(word, "component ruitl") && eat(r, ' ') && is_ascii_upper(peek(r));
}

// Whether the word that has been read is the `ruitl` of `ruitl { … }`.
static bool starts_markup(Reader *r, const Token *word) {
  if (strcmp(word->text, "ruitl") != 0 || r->token.ends_operand || is_any(r, ". ?.")) return false;
  if (r->in_head && r->brackets == 0) return false;
  while (is_one_of(peek(r), " \t")) advance(r);
  return peek(r) == '{';
}

// Ends the code at a markup value, for the grammar to read. Where that cannot be done, the value is
// passed over by its braces alone, since quotes mean nothing in prose.
static TokenKind read_markup(Reader *r) {
  if (r->stops_at_markup && !r->probing && r->depth == 0) {
    mark(r);
    r->at_markup = true;
    return END;
  }
  unsigned open = 0;
  do {
    if (at_end(r)) return MALFORMED;
    if (peek(r) == '{') open++;
    if (peek(r) == '}') open--;
    advance(r);
  } while (open > 0);
  return LITERAL;
}

// Code ends at the next component too, so that an unclosed bracket spoils no more than its own.
static TokenKind read_word_token(Reader *r, Token *token, bool at_margin) {
  read_word(r, token->text);
  if (at_margin && starts_declaration(r, token->text)) return END;
  return starts_markup(r, token) ? read_markup(r) : WORD;
}

static void next_token(Reader *r) {
  Token previous = r->token;
  Token token = {0};
  for (bool at_margin = false; token.kind == END && !at_end(r) && !r->at_markup;) {
    int32_t c = peek(r);
    if (is_name_start(c)) {
      token.kind = read_word_token(r, &token, at_margin);
      break;
    }
    advance(r);
    at_margin = is_line_end(c);
    if (is_space(c) || c == 0xA0) token.starts_line |= is_line_end(c);
    else if (c != '/' || !read_comment(r)) token.kind = read_rest(r, c, &token);
  }
  token.ends_operand = ends_operand(&token, &previous);
  r->token = token;
  if (is_any(r, "( [ {")) r->brackets++;
  if (is_any(r, ") ] }") && r->brackets > 0) r->brackets--;
}

// Makes the current token of code part of the scanner's token, and reads the next.
static void take(Reader *r) {
  if (!r->probing && !r->at_markup) mark(r);
  r->took_any = true;
  next_token(r);
}

static bool take_if(Reader *r, const char *list) {
  if (!is_any(r, list)) return false;
  take(r);
  return true;
}

// For words that are operators only there: on the next line, they may be the name of a prop.
static bool take_on_same_line(Reader *r, const char *list) {
  return !r->token.starts_line && take_if(r, list);
}
