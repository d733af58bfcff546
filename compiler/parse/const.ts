/** Reads a `const` in markup. @module */
import type { Code, Const, Expression } from "../syntax/mod.ts";
import { missingSemicolon, mutableVariable } from "../diagnostics/mod.ts";
import { type CodeContext, tryCode } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { binding, expression, IF } from "./expression.ts";
import type { Frame } from "./frame.ts";
import { skipBroken } from "./recover.ts";

const KEYWORD = /(?:const|let|var)(?=[ \t[{])/y;
const TYPE: CodeContext = { goal: "type", follow: /=/y, stops: "=" };
const VALUE: CodeContext = { goal: "expression", follow: /;/y, stops: ";" };
const UNENDED: CodeContext = { goal: "expression", stops: "" };

/** Reads `const name = value;`, if it stands in a statement's place. */
export function constant(
  p: Cursor,
  frame: Frame,
  firstInBlock: boolean,
): Const | undefined {
  if (frame.sample || !p.at(KEYWORD)) return;
  if (!firstInBlock && !p.firstOnLine()) return;
  return p.attempt(() => {
    const keyword = p.name();
    p.skipTrivia();
    const pattern = binding(p);
    const typed = pattern && p.token(":");
    const type = typed ? tryCode(p, TYPE) : undefined;
    if (!keyword || !pattern || (typed && !type) || !p.token("=")) return;
    if (keyword.text !== "const") {
      p.report(mutableVariable(keyword, keyword.text));
    }
    const errorsBefore = p.diagnostics.length;
    const value = initializer(p);
    const ended = p.closer(";");
    if (ended) p.beforeComment = p.pos;
    else if (p.diagnostics.length === errorsBefore) {
      p.report(missingSemicolon(p.from(keyword.start)));
    }
    return { kind: "const", ...p.from(keyword.start), pattern, type, value };
  });
}

/** Without its `;`, a value would run on into the markup of the next line. */
function initializer(p: Cursor): Expression {
  if (p.at(IF)) return expression(p, VALUE);
  return tryCode(p, VALUE) ?? wholeLine(p) ?? firstOfSeveral(p) ??
    expression(p, VALUE);
}

function firstOfSeveral(p: Cursor): Code | undefined {
  const value = tryCode(p, { ...VALUE, follow: /,/y });
  if (!value) return;
  p.expected("`;`", "give each name a `const` of its own");
  p.pos = skipBroken(p.text, p.pos, VALUE.stops);
  return value;
}

function wholeLine(p: Cursor): Code | undefined {
  return p.attempt(() => {
    const value = tryCode(p, UNENDED, p.lineEnd());
    return p.at(/[ \t]*(?:\n(?!\s*[.?:])|\/\/|\})/y) ? value : undefined;
  });
}
