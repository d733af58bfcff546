/** A fast path that reads `a` and `a.b.c`, the commonest expressions, without Acorn. @module */
import type { Expression, Identifier } from "acorn";

const NAME = /[A-Za-z_$][\w$]*(?![^\0-\x7f]|[\w$\\])/y;
const CHAIN = /[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*){0,20}(?= ?[{},);])/y;

const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if
  implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

/** Whether a name cannot be that of a variable. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

/** Reads a plain ASCII name. */
export function readSimpleName(
  text: string,
  at: number,
): Identifier | undefined {
  NAME.lastIndex = at;
  const name = NAME.exec(text)?.[0];
  return name && !isReserved(name) ? identifier(name, at) : undefined;
}

/** Reads `a.b.c`, if the next character shows that the expression ends there. */
export function readSimpleExpression(
  text: string,
  at: number,
): Expression | undefined {
  CHAIN.lastIndex = at;
  const [first, ...fields] = CHAIN.exec(text)?.[0].split(".") ?? [];
  if (!first || isReserved(first)) return;
  return fields.reduce((object: Expression, field): Expression => {
    const property = identifier(field, object.end + 1);
    return {
      type: "MemberExpression",
      start: at,
      end: property.end,
      object,
      property,
      computed: false,
      optional: false,
    };
  }, identifier(first, at));
}

function identifier(name: string, start: number): Identifier {
  return { type: "Identifier", start, end: start + name.length, name };
}
