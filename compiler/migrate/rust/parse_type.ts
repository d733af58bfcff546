/** Parses a Rust type. @module */
import type { Span } from "../../source/mod.ts";
import { NAME, type Scanner } from "./scanner.ts";
import type { TypeSyntax } from "./syntax.ts";

const QUALIFIER = /&|'\w+\b(?!')|(?:mut|dyn|readonly)\b/y;
const LITERAL = /"[^"\n]*"|'[^'\n]*'|\d+/y;

/** Reads a Rust type, or one of TypeScript's simpler ones. */
export function readType(s: Scanner): TypeSyntax {
  const start = s.at;
  const items = [readSingleType(s)];
  while (s.eat("|")) items.push(readSingleType(s));
  return items.length > 1 ? s.finish(start, { name: "|", items }) : items[0]!;
}

/** Reads a type that is not a union, where a `|` has another meaning. */
export function readSingleType(s: Scanner): TypeSyntax {
  const start = s.at;
  let prefix = "";
  while (s.peek(QUALIFIER)) prefix += s.expect(QUALIFIER);
  const bare = s.nested(() => readBareType(s));
  const foreign = bare.foreign || prefix.includes("'static") ||
    (prefix === "&" && bare.name === "[]");
  let type: TypeSyntax = s.finish(start, { ...bare, foreign });
  while (s.eat("[]")) {
    s.countOperator();
    type = s.finish(start, { name: "[]", items: [type] });
  }
  return type;
}

function readBareType(s: Scanner): Omit<TypeSyntax, keyof Span> {
  const literal = s.eat(LITERAL);
  if (literal) {
    return { name: /^\d/.test(literal) ? "number" : "string", items: [] };
  }
  if (s.eat("(")) {
    const items = s.list(")", () => readType(s));
    if (s.peek("=>")) s.fail();
    return items.length === 1
      ? items[0]!
      : { name: "()", items, foreign: true };
  }
  let foreign = false;
  if (s.eat("[")) {
    const items = s.list("]", () => {
      const item = readType(s);
      if (s.eat(/;\s*\w+/y)) foreign = true;
      return item;
    });
    return { name: items.length === 1 ? "[]" : "()", items, foreign };
  }
  let name = s.expect(/[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*/uy);
  for (; s.eat("::"); foreign = true) name = s.expect(NAME);
  // The `<` of `n as usize < 3` compares.
  const generic = /^[A-Z]/.test(name) && s.eat("<");
  return { name, items: generic ? readTypeArguments(s) : [], foreign };
}

/** Reads what follows a `<`. Lifetimes are left out. */
export function readTypeArguments(s: Scanner): TypeSyntax[] {
  return s.list(">", () => s.eat(/'\w+(?=\s*[,>])/y) ? [] : [readType(s)])
    .flat();
}
