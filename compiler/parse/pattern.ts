/** Reads the patterns of `match` and `if let`. @module */
import type { Code, Pattern } from "../syntax/mod.ts";
import { badPattern } from "../diagnostics/mod.ts";
import { tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { binding } from "./expression.ts";
import { STRING } from "./string.ts";

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const CONSTANT = new RegExp(
  String
    .raw`${STRING.source}|\x60[^\x60$\\]*\x60|-?\.?\d(?:[eE][-+]|\w|\.(?!\.))*|` +
    String.raw`${NAME}(?:(?:\.|::)${NAME})*`,
  "uy",
);

/** A lone lower-case name would bind in Rust, and must not quietly compare. */
const BARE_NAME = /^(?!(?:true|false|null|undefined)$)[a-z_][\w$]*$/;

/** Reads a pattern of `match` or `if let`, if one is here. */
export function pattern(p: Cursor): Pattern | undefined {
  return p.attempt(() => {
    const start = p.pos;
    const source = p.peek(CONSTANT)?.[0];
    if (source === "Some" || source === "Ok" || source === "Err") {
      p.pos += source.length;
      const bound = p.token("(") ? binding(p) : undefined;
      p.skipTrivia();
      if (!bound || !p.eat(")")) return;
      return { kind: source, ...p.from(start), binding: bound };
    }
    if (source === "_" || source === "None") {
      p.pos += source.length;
      return { kind: source, ...p.from(start) };
    }
    const value = source ? constant(p, source) : undefined;
    return value && { kind: "constant", ...p.from(start), value };
  });
}

function constant(p: Cursor, source: string): Code | undefined {
  const span = { start: p.pos, end: p.pos + source.length };
  if (BARE_NAME.test(source)) {
    p.report(badPattern(span, `\`${source}\` is a name, not a constant`));
  }
  if (!/^[^"'`]*::/.test(source)) {
    return tryCode(p, { goal: "expression", stops: "" }, span.end);
  }
  const rust: Code = { kind: "code", ...span, ast: undefined };
  p.report(
    p.need("rust")?.checkExpression(p.text, rust, () => false) ??
      badPattern(span, "a constant is written with `.`, not `::`"),
  );
  p.pos = span.end;
  return rust;
}
