// Where a piece of TypeScript ends. Brackets are passed whole. Outside them, operands and operators
// must take turns, which is also what tells the head of a block from a sentence.
#pragma once

#include "reader.h"

#define BINARY "+ - * / % ** & | ^ && || ?? == === != !== <= << in instanceof"
#define STATEMENT_STARTS "async component const export function import interface private ruitl type"

typedef enum { ANYWHERE, IN_HEAD, IN_ARM } Context;

static bool take_group(Reader *r) {
  if (!is_any(r, "( [ {") || !find_closer(r)) return false;
  take(r);
  return true;
}

static bool take_name(Reader *r) {
  if (r->token.kind != WORD) return false;
  take(r);
  return true;
}

static bool take_primary(Reader *r) {
  TokenKind kind = r->token.kind;
  if (kind == END || kind == PUNCTUATOR) return take_group(r);
  take(r);
  return kind != MALFORMED;
}

static bool take_binding(Reader *r) {
  return is_any(r, "[ {") ? take_group(r) : !is_any(r, RESERVED) && take_name(r);
}

// Takes `<…>`.
static bool take_angles(Reader *r) {
  for (unsigned open = 1; open > 0;) {
    next_token(r);
    if (r->token.kind == END || r->token.kind == MALFORMED || is_any(r, ") ] } ;")) return false;
    if (is_any(r, "( [ {") && !find_closer(r)) return false;
    if (is_any(r, "< <<")) open += strlen(r->token.text);
    if (is(r, ">")) open--;
  }
  take(r);
  return true;
}

static bool take_type_operand(Reader *r) {
  while (take_if(r, "| & - abstract asserts infer keyof new readonly typeof unique")) continue;
  if (is(r, "<") && !take_angles(r)) return false;
  take_if(r, "import");
  if (!take_primary(r)) return false;
  for (;;) {
    if (take_if(r, ".")) {
      if (!take_name(r)) return false;
    } else if (is_any(r, "< [") && !r->token.starts_line) {
      if (!(is(r, "<") ? take_angles(r) : take_group(r))) return false;
    } else {
      return true;
    }
  }
}

// `arrows` is false for a return type, where `=>` starts the function's body.
static bool take_type(Reader *r, bool arrows) {
  // A `?` that no `extends` came before makes a prop optional, and is not part of its type.
  unsigned questions = 0, colons = 0;
  while (take_type_operand(r)) {
    if (take_on_same_line(r, "extends")) questions++;
    else if (questions > 0 && take_if(r, "?")) questions--, colons++;
    else if (colons > 0 && take_if(r, ":")) colons--;
    else if (!take_if(r, arrows ? "| & =>" : "| &") && !take_on_same_line(r, "is")) return true;
  }
  return false;
}

static bool take_function(Reader *r) {
  take_name(r);
  if (is(r, "<") && !take_angles(r)) return false;
  return take_group(r) && (!take_if(r, ":") || take_type(r, true)) && take_group(r);
}

static bool take_operand(Reader *r, Context context) {
  while (take_if(r, "! - + ~ ++ -- await delete new typeof void")) continue;
  if (take_if(r, "async") && r->token.kind != WORD) return true;
  if (take_if(r, "function")) return take_function(r);
  // A generic function. In a head, it is far more likely a tag in a sentence.
  if (is(r, "<") && context != IN_HEAD && !take_angles(r)) return false;
  // The brace of a block whose head is still being typed.
  if (context == IN_HEAD && is(r, "{") && is_line_end(peek(r))) return false;
  return !is_any(r, RESERVED) && take_primary(r);
}

static bool arm_has_ended(Reader *r, Context context) {
  return context == IN_ARM && r->token.starts_line;
}

static bool take_suffixes(Reader *r, Context context) {
  while (!arm_has_ended(r, context)) {
    if (take_if(r, ". ?.")) {
      if (!is_any(r, "( [") && !take_name(r)) return false;
    } else if (is_any(r, "( [") || r->token.kind == TEMPLATE) {
      if (!take_primary(r)) return false;
    } else if (take_on_same_line(r, "as satisfies")) {
      if (!take_type(r, true)) return false;
    } else if (!take_if(r, "! ++ --")) {
      break;
    }
  }
  return true;
}

// Takes the rest of `f<A, B>(…)` from its comma. Any other comma ends the expression.
static bool take_other_type_arguments(Reader *r) {
  bool probing = r->probing;
  r->probing = true;
  while (take_if(r, ",") && take_type(r, true)) continue;
  r->probing = probing;
  return is(r, ">") && is_one_of(peek(r), "(>");
}

// Returns whether the expression is whole. If not, it has been taken as far as it makes sense.
static bool take_operands(Reader *r, Context context, bool wants_operand) {
  unsigned angles = 0;
  // In a head, only the first operand may be assigned to. In `if await a = b {`, `if` is prose.
  for (bool assignable = !is(r, "await");; assignable = false) {
    if ((wants_operand && !take_operand(r, context)) || !take_suffixes(r, context)) return false;
    if (arm_has_ended(r, context)) return r->questions == 0;
    if (angles > 0 && is(r, ",") && !take_other_type_arguments(r)) return true;
    wants_operand = true;
    if (is(r, ">")) {
      if (angles > 0) angles--;
      while (eat(r, '>') || eat(r, '=')) continue;
      take(r);
    } else if (take_if(r, "<")) {
      angles++;
    } else if (take_if(r, "?")) {
      r->questions++;
    } else if (r->questions > 0 && take_if(r, ":")) {
      r->questions--;
    } else if (context != IN_HEAD && take_if(r, ":")) {
      if (!take_type(r, false)) return false;
      wants_operand = false;
    } else if (take_if(r, BINARY)) {
      take_if(r, "=");
    } else if (!take_if(r, context != IN_HEAD ? "= =>" : assignable ? "=" : "")) {
      return r->questions == 0;
    }
  }
}

static bool take_expression(Reader *r, Context context) {
  r->questions = 0;
  return take_operands(r, context, true);
}

// Takes a head that is known to be one, mistakes and all, so that its block stays a block.
static void take_head(Reader *r, bool wants_operand) {
  do {
    take_operands(r, IN_HEAD, wants_operand);
    wants_operand = true;
    if (r->token.kind == END || r->token.starts_line || is_any(r, "{ }")) return;
    take(r);
  } while (!is(r, "{"));
}

// Takes all that comes before the `}` of a value, whether or not it is an expression yet.
static void take_until_closer(Reader *r) {
  for (unsigned open = 0; r->token.kind != END && (open > 0 || !is(r, "}")); take(r)) {
    if (is(r, "{")) open++;
    if (is(r, "}")) open--;
  }
}

// Takes a top-level statement, up to its `;` or to the next declaration.
static void take_statement(Reader *r) {
  for (bool ended = false; !ended && r->token.kind != END;) {
    bool goes_on = is_any(r, "= => . , : ? | & && || ?? + - * export async");
    bool closes = is(r, "{");
    ended = is(r, ";");
    if (!take_group(r) && r->token.kind != END) take(r);
    ended |= is_any(r, STATEMENT_STARTS) && (closes || (r->token.starts_line && !goes_on));
  }
}
