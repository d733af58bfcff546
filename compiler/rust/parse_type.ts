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
  while (s.eat(QUALIFIER));
  let type: TypeSyntax = s.finish(start, s.nested(() => readBareType(s)));
  while (s.eat("[]")) {
    s.countOperator();
    type = s.finish(start, { name: "[]", items: [type] });
  }
  return type;
}

function readBareType(s: Scanner): Pick<TypeSyntax, "name" | "items"> {
  const literal = s.eat(LITERAL);
  if (literal) {
    return { name: /^\d/.test(literal) ? "number" : "string", items: [] };
  }
  if (s.eat("(")) {
    const items = s.list(")", () => readType(s));
    return items.length === 1 ? items[0]! : { name: "()", items };
  }
  if (s.eat("[")) {
    const items = s.list("]", () => {
      const item = readType(s);
      if (s.eat(";")) s.expect(/\w+/y);
      return item;
    });
    return { name: items.length === 1 ? "[]" : "()", items };
  }
  let name = s.expect(NAME);
  while (s.eat(/::|\.(?!\.)/y)) name = s.expect(NAME);
  // The `<` of `n as usize < 3` compares.
  const generic = /^[A-Z]/.test(name) && s.eat("<");
  return { name, items: generic ? readTypeArguments(s) : [] };
}

/** Reads what follows a `<`. Lifetimes are left out. */
export function readTypeArguments(s: Scanner): TypeSyntax[] {
  return s.list(">", () => s.eat(/'\w+(?=\s*[,>])/y) ? [] : [readType(s)])
    .flat();
}
