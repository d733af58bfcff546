/**
 * Lets a string literal in a call pass the guards, as it does on an element.
 *
 * The prop stays a plain string, for code that reads it. Beside it the props get
 * the same text under a symbol, which follows it through `...rest` and which no
 * parsed data can hold.
 *
 * @module
 */
import type { Trusted } from "../guards/mod.ts";
import type { Spread } from "./snapshot.ts";

const symbols = new Map<string, symbol>();

/** The marks for a call's literals, to be spread into its props. */
export function literals(texts: Record<string, string>): Record<never, never> {
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => {
      if (!symbols.has(name)) symbols.set(name, Symbol(name));
      return [symbols.get(name), text];
    }),
  );
}

/** Gives a marked literal a type that both a string prop and a handler accept. */
export function literal<const T extends string>(text: T): T & Trusted {
  return text as T & Trusted;
}

/** Whether `value` is what a call wrote as a literal for the prop `name`. */
export function isLiteral(
  props: Spread,
  name: string,
  value: unknown,
): boolean {
  const symbol = typeof value === "string" && symbols.get(name);
  return !!symbol && !!props && props[symbol as keyof object] === value;
}
