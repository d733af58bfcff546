/** Reads a call of a component, with its arguments and its body. @module */
import type { Argument, Call, Code, Name, Spread } from "../syntax/mod.ts";
import { expected, unclosed } from "../diagnostics/mod.ts";
import { code, type CodeContext, tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { expression } from "./expression.ts";
import type { Frame } from "./frame.ts";
import { block, BLOCK_OPEN } from "./markup.ts";
import { skipBroken } from "./recover.ts";
import { propName } from "./prop_name.ts";

const CALL =
  /(?<![\p{L}\p{N}])@(?:[\p{ID_Start}_$][\p{ID_Continue}$]*\.)?\p{Lu}[\p{ID_Continue}$]*(?=[(<])/uy;
/** After `@Ada`, a `<b>` or a `<br>` is an element. */
const ELEMENT =
  /<(?!(?:any|bigint|boolean|keyof|never|null|number|readonly|string|typeof|undefined|unknown)\b)[a-z/!]/y;
const TYPE: CodeContext = { goal: "type", follow: /[,>]/y, stops: ",>" };
const VALUE: CodeContext = {
  goal: "expression",
  follow: /[,)]/y,
  closer: "`,` or `)`",
  stops: ",)",
};

/** Reads `@Name(…)` and its body, if a call starts here. */
export function call(p: Cursor, frame: Frame): Call | undefined {
  if (!p.at(CALL)) return;
  const start = p.pos++;
  const first = p.name() as Name;
  const second = p.eat(".") ? p.name() : undefined;
  const typeArguments = frame.xml
    ? undefined
    : p.attempt(() => typeArgumentList(p));
  if (!p.at("(")) return void (p.pos = start);
  const open = p.here;
  p.pos++;
  const items = argumentList(p);
  if (!p.eat(")") && !items.failed) p.report(unclosed(open, "call", ")"));
  const list = p.from(open.start);
  const body = p.attempt(() => {
    p.eat(/[ \t\f]*/y);
    return p.at(BLOCK_OPEN) ? block(p, frame, "call") : undefined;
  });
  return {
    kind: "call",
    ...p.from(start),
    namespace: second && first,
    name: second ?? first,
    typeArguments,
    list,
    arguments: items.found,
    body,
  };
}

function typeArgumentList(p: Cursor): Call["typeArguments"] {
  const start = p.pos;
  if (p.at(ELEMENT) || !p.eat("<")) return;
  const items: Code[] = [];
  do {
    p.skipTrivia();
    if (items.length > 0 && p.at(">")) break;
    const type = tryCode(p, TYPE);
    if (!type) return;
    items.push(type);
  } while (p.token(","));
  return p.closer(">") && p.at("(") ? { ...p.from(start), items } : undefined;
}

function argumentList(
  p: Cursor,
): { found: (Argument | Spread)[]; failed: boolean } {
  const found: (Argument | Spread)[] = [];
  const errorsBefore = p.diagnostics.length;
  do {
    p.skipTrivia();
    if (p.done || p.at(/[)}<]/y)) break;
    const item = argument(p);
    if (item) found.push(item);
    p.skipTrivia();
  } while (p.eat(","));
  return { found, failed: p.diagnostics.length > errorsBefore };
}

function argument(p: Cursor): Argument | Spread | undefined {
  const start = p.pos;
  if (p.token("...")) {
    const spread = code(p, VALUE);
    return { kind: "spread", ...p.from(start), expression: spread };
  }
  const name = propName(p);
  const separator = name && ([":", "="] as const).find((s) => p.token(s));
  if (name && !separator) p.pos = start;
  if (name && (separator || isShorthand(p))) {
    const value = expression(p, VALUE);
    return { kind: "argument", ...p.from(start), name, separator, value };
  }
  p.pos = Math.max(skipBroken(p.text, start, VALUE.stops), start + 1);
  const help = "props are passed by name, as in `name: value`";
  p.report(expected(p.from(start), "the name of a prop", help));
}

function isShorthand(p: Cursor): boolean {
  return p.ahead(() => {
    if (!p.name()) return false;
    p.skipTrivia();
    return p.done || p.at(/[,)}<]/y);
  });
}
