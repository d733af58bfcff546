// The open elements and blocks.
#pragma once

#include "reader.h"

#define VOID_ELEMENTS "area base br col embed hr img input link meta param source track wbr"
#define SECTIONS "tbody tfoot thead"

typedef struct {
  const char *name;
  // The start tags that end it. NULL if its end tag may not be omitted.
  const char *ended_by;
} Known;

// The facts of compiler/html/elements.ts. A test compares the two.
static const Known KNOWN[] = {
    {"{", NULL},
    {"script", NULL},
    {"style", NULL},
    {"textarea", NULL},
    {"title", NULL},
    {"pre", NULL},
    {"code", NULL},
    {"body", ""},
    {"caption", "col colgroup tr " SECTIONS},
    {"colgroup", "colgroup tr " SECTIONS},
    {"dd", "dd dt"},
    {"dt", "dd dt"},
    {"head", "body"},
    {"html", ""},
    {"li", "li"},
    {"optgroup", "optgroup hr"},
    {"option", "option optgroup hr"},
    {"p", "address article aside blockquote center dd details dialog dir div dl dt fieldset "
          "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p "
          "pre search section summary table ul"},
    {"rp", "rp rt"},
    {"rt", "rp rt"},
    {"tbody", SECTIONS},
    {"td", "td th tr " SECTIONS},
    {"tfoot", SECTIONS},
    {"th", "td th tr " SECTIONS},
    {"thead", SECTIONS},
    {"tr", "tr " SECTIONS},
};

// An element is its index in KNOWN, or else a hash of its name: tree-sitter keeps 1 KiB of state,
// which is two bytes for each level of nesting. A block is index 0. Under the block of a markup
// value lies one more entry, which says how to go on with the code around it.
typedef uint16_t Id;
#define BLOCK 0
#define SUSPENDED_CODE 0x8000
#define KNOWN_COUNT (sizeof KNOWN / sizeof *KNOWN)
#define CAPACITY (TREE_SITTER_SERIALIZATION_BUFFER_SIZE / sizeof(Id) - 4)

typedef struct {
  // How deep the open `ruitl:xml` and `ruitl:verbatim` elements are, counting from 1. 0 for none.
  uint16_t xml_depth, verbatim_depth;
  uint16_t count;
  Id open[CAPACITY];
} Stack;

typedef struct {
  Id id;
  // Its id under `ruitl:xml`, where only `code` and `pre` keep their rules.
  Id xml_id;
  char name[WORD_SIZE];
} Tag;

static int32_t to_lower(int32_t c) { return is_ascii_upper(c) ? c + ('a' - 'A') : c; }

static bool in_tag_name(Reader *r) {
  return !at_end(r) && !is_space(peek(r)) && !is_one_of(peek(r), "/><{}");
}

static Tag read_tag_name(Reader *r, const Stack *stack) {
  Tag tag = {0};
  uint32_t hash = 0;
  for (unsigned length = 0; in_tag_name(r); advance(r)) {
    int32_t c = to_lower(peek(r));
    hash = hash * 31 + (uint32_t)c;
    if (length < WORD_SIZE - 1) tag.name[length++] = c < 0x80 ? (char)c : '?';
  }
  while (tag.id < KNOWN_COUNT && strcmp(tag.name, KNOWN[tag.id].name) != 0) tag.id++;
  tag.xml_id = KNOWN_COUNT + hash % (SUSPENDED_CODE - KNOWN_COUNT);
  if (is_listed(tag.name, "code pre")) tag.xml_id = tag.id;
  if (tag.id == KNOWN_COUNT || stack->xml_depth) tag.id = tag.xml_id;
  return tag;
}

static bool push(Stack *stack, Id id) {
  if (stack->count == CAPACITY) return false;
  stack->open[stack->count++] = id;
  return true;
}

static void pop(Stack *stack) {
  if (stack->count > 0) stack->count--;
  if (stack->count < stack->xml_depth) stack->xml_depth = 0;
  if (stack->count < stack->verbatim_depth) stack->verbatim_depth = 0;
}

static Id innermost(const Stack *stack) {
  return stack->count > 0 ? stack->open[stack->count - 1] : BLOCK;
}

// After an error, elements may have been left open in the block.
static void pop_block(Stack *stack) {
  while (innermost(stack) != BLOCK) pop(stack);
  pop(stack);
}

static const char *name_of(Id id) { return id < KNOWN_COUNT ? KNOWN[id].name : ""; }

// Whether any of these elements is open, at any depth. A markup value starts afresh.
static bool is_inside(const Stack *stack, const char *names) {
  for (unsigned i = stack->count; i-- > 0 && stack->open[i] < SUSPENDED_CODE;) {
    if (is_listed(name_of(stack->open[i]), names)) return true;
  }
  return false;
}

// Whether an end tag has a start tag on this side of the block's edge.
static bool is_open_in_block(const Stack *stack, Id id) {
  for (unsigned i = stack->count; i-- > 0 && stack->open[i] != BLOCK;) {
    if (stack->open[i] == id) return true;
  }
  return false;
}

// Whether a start tag ends the innermost element, by itself or along with one around it.
static bool is_ended_by(const Stack *stack, const Tag *tag) {
  for (unsigned i = stack->count; i-- > 0;) {
    Id id = stack->open[i];
    if (id >= KNOWN_COUNT || !KNOWN[id].ended_by) break;
    if (is_listed(tag->name, KNOWN[id].ended_by)) return true;
  }
  return false;
}
