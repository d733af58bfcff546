// The tokens of HTML itself: tag names, raw text, comments and doctypes.
#pragma once

#include "elements.h"
#include "symbols.h"

// Reads as much of `text` as comes next, in either case, and says whether that was all of it.
static bool eat_text(Reader *r, const char *text) {
  for (; *text && to_lower(peek(r)) == *text; text++) advance(r);
  return !*text;
}

// Whether the `{` that has been read starts a value in a conditional comment. The compiler asks if
// the name is in scope. Here it is enough that a name comes first, and `}` on the same line.
static bool starts_value_in_comment(Reader *r) {
  if (!is_name_start(skip_space(r))) return false;
  while (is_name_part(peek(r))) advance(r);
  if (is_one_of(peek(r), ":-")) return false;
  while (!at_end(r) && !is_one_of(peek(r), "}-\r\n")) advance(r);
  return peek(r) == '}';
}

// Reads on to the end of a comment. A conditional one stops early at each value, except in
// `style`, in `script` and in a quoted attribute.
static bool scan_comment(Reader *r, bool is_conditional, unsigned dashes, Symbol whole) {
  bool in_raw_text = false;
  for (int32_t quote = 0; !at_end(r);) {
    int32_t c = peek(r);
    mark(r);
    advance(r);
    if (c == '>' && dashes >= 2) break;
    if (c != '!') dashes = c == '-' ? dashes + 1 : 0;
    if (quote) {
      if (c == quote) quote = 0;
    } else if (c == '=' && is_one_of(peek(r), "\"'")) {
      quote = peek(r);
      advance(r);
    } else if (c == '<') {
      bool closing = eat(r, '/');
      if (eat_text(r, "s") && eat_text(r, to_lower(peek(r)) == 't' ? "tyle" : "cript")) {
        in_raw_text = !closing;
      }
    } else if (c == '{' && peek(r) == '{') {
      // A mail service's merge tag.
      while (peek(r) == '{') advance(r);
    } else if (c == '{' && is_conditional && !in_raw_text && starts_value_in_comment(r)) {
      return emit(r, COMMENT_BEFORE_VALUE);
    }
  }
  return emit_here(r, whole);
}

// `<!-- … -->`, `<![CDATA[ … ]]>`, or any other `<!…>` or `<?…>`. The `<` has been read.
static bool scan_comment_or_doctype(Reader *r) {
  advance(r);
  if (eat(r, '-')) {
    unsigned dashes = 1 + eat(r, '-');
    if (!eat(r, '[')) return scan_comment(r, false, dashes, HTML_COMMENT);
    return scan_comment(r, eat_text(r, "if"), 0, HTML_COMMENT);
  }
  bool is_cdata = eat(r, '[') && peek(r) == 'C';
  for (unsigned run = 0; !at_end(r); advance(r)) {
    if (peek(r) == '>' && (!is_cdata || run >= 2)) break;
    run = peek(r) == ']' ? run + 1 : 0;
  }
  advance(r);
  return emit_here(r, DOCTYPE);
}

static bool holds_raw_text(const Stack *stack) {
  return stack->verbatim_depth || is_listed(name_of(innermost(stack)), "script style");
}

// Passes a comment, if the `<` that has been read starts one.
static void skip_comment(Reader *r) {
  if (!eat_text(r, "!--")) return;
  for (unsigned dashes = 0; !at_end(r) && !(dashes >= 2 && peek(r) == '>'); advance(r)) {
    dashes = peek(r) == '-' ? dashes + 1 : 0;
  }
}

// The content of a `script`, a `style` or a `ruitl:verbatim` element. Only the last may hold
// comments, and elements of its own name. Empty content gives no token.
static bool scan_raw_text(Reader *r, const Stack *stack) {
  Id id = innermost(stack);
  bool nests = !is_listed(name_of(id), "script style");
  bool found = false;
  mark(r);
  for (unsigned open = 1; !at_end(r); found = true) {
    if (!eat(r, '<')) {
      advance(r);
    } else if (eat(r, '/')) {
      if (read_tag_name(r, stack).id == id && --open == 0) break;
    } else if (nests && peek(r) == '!') {
      skip_comment(r);
    } else if (nests && read_tag_name(r, stack).id == id) {
      int32_t last = 0;
      for (; !at_end(r) && !is_one_of(peek(r), "<>"); advance(r)) last = peek(r);
      if (last != '/') open++;
    }
    mark(r);
  }
  return found && emit(r, RAW_TEXT);
}

typedef struct {
  bool xml, verbatim;
} Directives;

// Looks through the rest of a start tag for the attributes that change how its content is read.
static Directives find_directives(Reader *r) {
  Directives found = {0};
  r->probing = true;
  while (!at_end(r) && !is_one_of(peek(r), "<>}")) {
    int32_t c = peek(r);
    advance(r);
    if (c == '{') {
      r->token = (Token){0};
      if (!find_closer(r)) break;
    } else if (is_one_of(c, "\"'")) {
      while (!at_end(r) && !eat(r, c)) advance(r);
    } else if (is_space(c) && eat_text(r, "ruitl:")) {
      char word[WORD_SIZE];
      read_word(r, word);
      found.xml |= strcmp(word, "xml") == 0;
      found.verbatim |= strcmp(word, "verbatim") == 0;
    }
  }
  return found;
}

static bool scan_start_tag_name(Reader *r, Stack *stack) {
  Tag tag = read_tag_name(r, stack);
  mark(r);
  Directives directives = find_directives(r);
  bool is_xml = directives.xml || stack->xml_depth;
  if (!is_xml && is_listed(tag.name, VOID_ELEMENTS)) return emit(r, VOID_TAG_NAME);
  if (!push(stack, is_xml ? tag.xml_id : tag.id)) return false;
  if (directives.xml && !stack->xml_depth) stack->xml_depth = stack->count;
  if (directives.verbatim) stack->verbatim_depth = stack->count;
  return emit(r, START_TAG_NAME);
}

static bool scan_end_tag_name(Reader *r, Stack *stack) {
  if (read_tag_name(r, stack).id != innermost(stack)) return emit_here(r, STRAY_TAG_NAME);
  pop(stack);
  return emit_here(r, END_TAG_NAME);
}
