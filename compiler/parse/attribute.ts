/** Reads the attributes of a start tag, and their values. @module */
import type {
  Attribute,
  DynamicValue,
  Spread,
  StaticValue,
} from "../syntax/mod.ts";
import {
  emptyBraces,
  expected,
  mixedAttribute,
  unclosed,
} from "../diagnostics/mod.ts";
import { interpolated, textOf } from "../source/mod.ts";
import type { Cursor } from "./cursor.ts";
import { braced } from "./expression.ts";
import { nothing } from "./value.ts";

const NAME = /(?:[^ \t\f\n"'<>/={}?]|\?(?![ \t\f\n]*=))+/y;
const EQUALS = /[ \t\f\n]*(\??)[ \t\f\n]*=[ \t\f\n]*/y;
const UNQUOTED = /[^ \t\f\n>{}]+/y;
const BACKTICKS = /`[^`\n]*\$\{[^`\n]*`/y;
/** templ's conditional attributes: `if on { hidden }`, with any `else`. */
const IF_BLOCK =
  /if [^=\s>][^{\n<]{0,200}(?<!=) \{(?:[^{}<]|\{[^{}]*\}|\} else \{(?=\s)){0,500}\}/y;
const VALUE_END = /[ \t\f\n>}]|\/>|$/y;

/** Reads the attributes of a start tag, up to its `>` or `/>`. */
export function attributes(p: Cursor): (Attribute | Spread)[] {
  const list: (Attribute | Spread)[] = [];
  while (true) {
    const end = p.pos;
    p.skipSpace();
    if (p.at(/\/?>/y)) return list;
    if (p.done || p.at(/[<}]/y)) {
      p.pos = end;
      return list;
    }
    if ((p.firstOnLine() && p.comment()) || nothing(p)) continue;
    if (misplaced(p, list.length === 0 && p.pos === end)) continue;
    const item = p.at("{") ? spread(p) : attribute(p);
    if (item) list.push(item);
  }
}

/** Reports and passes a block, or a value that touches the tag's name. */
function misplaced(p: Cursor, touchesName: boolean): boolean {
  const found = p.name(IF_BLOCK);
  const value = !found && touchesName ? p.name(/\{\w[\w.]*\}/y) : undefined;
  const span = found ?? value;
  if (!span) return false;
  const help = found
    ? 'a tag cannot hold a block; write `name={test && "text"}` or `name?={test}`'
    : "a tag's name cannot be a value; write `<div ruitl:tag={name}>`";
  p.report(expected(span, "the name of an attribute", help));
  return true;
}

function spread(p: Cursor): Spread | undefined {
  const start = p.pos;
  const dots = p.ahead(() => p.token("{") && p.at("..."));
  const expression = braced(p, "...");
  const span = p.from(start);
  if (dots) return { kind: "spread", ...span, expression };
  const source = textOf(p.text, expression);
  const name = /^\w+$/.test(source) ? source : "name";
  const help = `write \`${name}={${source}}\`, or \`{...${source}}\``;
  p.report(expected(span, "the name of an attribute", help));
}

function attribute(p: Cursor): Attribute | undefined {
  const name = p.name(NAME);
  if (!name) {
    p.expected("the name of an attribute", 'write `name="value"`');
    p.eat(/"[^"\n]*"|'[^'\n]*'|[^]/y);
    return;
  }
  const equals = p.peek(EQUALS);
  if (equals) p.eat(EQUALS);
  const conditional = equals?.[1] === "?";
  if (conditional && !p.at("{")) {
    p.expected("`{`", `write \`${name.text}?={condition}\``);
  }
  const value = equals ? attributeValue(p) : undefined;
  return { kind: "attribute", ...p.from(name.start), name, conditional, value };
}

function attributeValue(p: Cursor): StaticValue | DynamicValue | undefined {
  const start = p.pos;
  const quote = p.char;
  if (quote === '"' || quote === "'") return quoted(p, quote);
  if (p.eat(BACKTICKS)) {
    const span = p.from(start);
    p.report(mixedAttribute(span, `{${textOf(p.text, span)}}`));
    return;
  }
  let value: StaticValue | DynamicValue;
  if (p.at("{")) value = dynamic(p);
  else if (p.eat(UNQUOTED)) {
    const span = p.from(start);
    value = { kind: "static", ...span, text: textOf(p.text, span), quote: "" };
  } else return p.expected("a value after `=`", 'write `=""` for an empty one');
  if (p.at(VALUE_END)) return value;
  while (!p.at(VALUE_END)) {
    if (p.at("{")) braced(p);
    else p.eat(/(?:(?!\/>)[^ \t\f\n>{}])+/y);
  }
  const span = p.from(start);
  p.report(mixedAttribute(span, interpolated(textOf(p.text, span))));
  return value;
}

function dynamic(p: Cursor): DynamicValue {
  const start = p.pos;
  const empty = p.eat(/\{\s*\}/y);
  if (empty) p.report(emptyBraces(p.from(start)));
  const expression = empty
    ? {
      kind: "code" as const,
      start: start + 1,
      end: start + 1,
      ast: undefined,
    }
    : braced(p);
  return { kind: "dynamic", ...p.from(start), expression };
}

function quoted(p: Cursor, quote: '"' | "'"): StaticValue {
  const open = p.here;
  const close = p.text.indexOf(quote, open.end);
  const runsOn = close === -1 || opensLaterValue(p.text, open.end, close);
  if (runsOn) {
    p.report(unclosed(open, "quote", quote));
    p.eat(/.[^>\n]*/y);
  } else p.pos = close + 1;
  const text = p.text.slice(open.end, runsOn ? p.pos : close);
  return { kind: "static", ...p.from(open.start), text, quote };
}

/** Whether a quote stands as in ` name="word`, and so cannot end the value before it. */
function opensLaterValue(text: string, from: number, quote: number): boolean {
  return /^(?:[\w#{]|\/(?!>))/.test(text.slice(quote + 1, quote + 3)) &&
    /\s[\w:@.-]*\w=$/.test(text.slice(Math.max(from, quote - 80), quote));
}
