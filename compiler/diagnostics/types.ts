/** The catalogue's entries for what TypeScript finds in a template. @module */
import type { Span } from "../source/mod.ts";
import { define, type Wording } from "./diagnostic.ts";

/** How to put it right, which depends on the types that are involved. */
export type Advice = Pick<Wording, "help" | "fixes">;

export const typeError = define(
  "error",
  "type-error",
  "TypeScript rejects an expression, a type or a declaration, in a way that " +
    "has no code of its own here. The words are TypeScript's.",
  (_: Span, message: string, advice: Advice) => ({ message, ...advice }),
);

export const unknownName = define(
  "error",
  "unknown-name",
  "An expression or a type uses a name that is not in scope.",
  (_, name: string, advice: Advice) => ({
    message: `nothing here is called \`${name}\``,
    ...advice,
  }),
);

export const unknownField = define(
  "error",
  "unknown-field",
  "A field is read or given that the value's type does not have.",
  (_, owner: string, name: string, advice: Advice) => ({
    message: `\`${owner}\` has no field \`${name}\``,
    ...advice,
  }),
);

export const maybeNull = define(
  "error",
  "maybe-null",
  "A value that may be `null` or `undefined` is used as if it were there.",
  (_, value: string, absent: string, advice: Advice) => ({
    message: `${value} may be ${absent}`,
    ...advice,
  }),
);

export const unprintable = define(
  "error",
  "unprintable",
  "`{value}` is given an object, a `Date`, a function or something else that " +
    "has no useful text, or `{!value}` is given neither a string nor `Html`.",
  (_, type: string, raw: boolean, advice: Advice) => ({
    message: `a value of type \`${type}\` cannot be printed` +
      (raw ? " as raw HTML" : ""),
    ...advice,
  }),
);

export const wrongAttributeType = define(
  "error",
  "wrong-attribute-type",
  "An attribute is given an object, a promise or another value that it " +
    "cannot hold, or what is spread into a tag is not an object.",
  (_, attribute: string, type: string, advice: Advice) => ({
    message: `${attribute} cannot take a value of type \`${type}\``,
    ...advice,
  }),
);

export const notCode = define(
  "error",
  "not-code",
  "A handler, an Alpine or htmx expression, or `ruitl:content` is given a " +
    "plain string or other data, which a user's text could turn into a script.",
  (_, attribute: string, given: string, advice: Advice) => ({
    message: `\`${attribute}\` holds code, so it cannot take ${given}`,
    ...advice,
  }),
);

export const wrongPropType = define(
  "error",
  "wrong-prop-type",
  "An argument, a slot, a body or a default is not of its prop's type.",
  (_, prop: string, wanted: string, given: string, advice: Advice) => ({
    message: `${prop} takes \`${wanted}\`, but ${given}`,
    ...advice,
  }),
);

export const wrongType = define(
  "error",
  "wrong-type",
  "A function's argument, a constant or a field is given a value of another " +
    "type than it takes.",
  (
    _,
    taker: string | undefined,
    wanted: string,
    given: string,
    advice: Advice,
  ) => ({
    message: taker
      ? `\`${taker}\` takes \`${wanted}\`, but is given \`${given}\``
      : `this is \`${given}\`, but \`${wanted}\` is needed`,
    ...advice,
  }),
);

export const notAComponent = define(
  "error",
  "not-a-component",
  "`@` calls something that is not a function from one props object to `Html`.",
  (_, name: string, why: string, help: string) => ({
    message: `\`${name}\` is not a component: ${why}`,
    help,
  }),
);

export const missingCase = define(
  "error",
  "missing-case",
  "A `match` has no `_`, and its arms leave out a value of its subject's type.",
  (_, cases: string, advice: Advice) => ({
    message: `this \`match\` has no arm for ${cases}`,
    ...advice,
  }),
);

export const impossiblePattern = define(
  "error",
  "impossible-pattern",
  "A pattern of `match` or `if let` fits no value of its subject's type.",
  (_, pattern: string, type: string, advice: Advice) => ({
    message: `\`${pattern}\` can never match a value of type \`${type}\``,
    ...advice,
  }),
);

export const notIterable = define(
  "error",
  "not-iterable",
  "`for` is given a value that has no items, or whose items must be awaited.",
  (_, type: string, advice: Advice) => ({
    message: `\`for\` cannot loop over a value of type \`${type}\``,
    ...advice,
  }),
);

export const unresolvedImport = define(
  "error",
  "unresolved-import",
  "Deno cannot find or load the module that an import names.",
  (_, path: string, advice: Advice) => ({
    message: `cannot import \`${path}\``,
    ...advice,
  }),
);

export const unknownExport = define(
  "error",
  "unknown-export",
  "An import asks for a name that the module does not export.",
  (_, path: string, name: string, advice: Advice) => ({
    message: `\`${path}\` does not export \`${name}\``,
    ...advice,
  }),
);
