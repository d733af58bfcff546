/**
 * What is said of Rust in a template, by the compiler and by `migrate`.
 *
 * @module
 */
import type { Span } from "../source/mod.ts";
import { define, type Definition, replaceWith } from "./diagnostic.ts";
import type { Wording } from "./diagnostic.ts";

/** The TypeScript for some Rust, or why there is none. */
export type Advice = { spelling: string; caution?: string } | {
  reason: string;
};

function advise(span: Span, message: string, advice: Advice): Wording {
  if ("reason" in advice) {
    const help = "rewrite it by hand, as `ruitl migrate` cannot";
    return { message, help: `${help}: ${advice.reason}` };
  }
  const shown = advice.spelling.replace(/\n\s*/g, " ");
  const quoted = /^`[^`]*`$/.test(shown)
    ? `the template literal ${shown}`
    : `\`${shown}\``;
  const caution = advice.caution ? ` (${advice.caution})` : "";
  return {
    message,
    help: `write ${quoted}${caution}, or run \`ruitl migrate\``,
    fixes: [replaceWith(span, advice.spelling)],
  };
}

export const rustExpression: Definition<[advice: Advice]> = define(
  "error",
  "rust-expression",
  "An expression is written in Rust, such as `format!(…)`, `.to_string()` or " +
    "`0..n`. `ruitl migrate` rewrites these as TypeScript.",
  (span, advice) =>
    advise(span, "this is Rust, but expressions are TypeScript", advice),
);

export const rustPattern: Definition<[advice: Advice]> = define(
  "error",
  "rust-pattern",
  "A binding is written in Rust, such as `(key, value)` or `&item`. " +
    "`ruitl migrate` rewrites these as TypeScript.",
  (span, advice) =>
    advise(span, "this is Rust, but bindings are TypeScript", advice),
);

export const rustImport: Definition<[path: string, standard: boolean]> = define(
  "error",
  "rust-import",
  'An import names a Rust module, such as `"crate::models"`.',
  (_, path, standard) => ({
    message: `\`${path}\` is a Rust module`,
    help: standard
      ? "`HashMap`, `HashSet` and `Vec` need no import: remove it, or run " +
        "`ruitl migrate`"
      : 'import these names from a TypeScript file, such as `"./models.ts"`; ' +
        "`ruitl migrate` lists the imports that need one",
  }),
);

export const rustType: Definition<[advice: Advice]> = define(
  "error",
  "rust-type",
  "A type is written in a way that only Rust allows, such as `(A, B)`, `&[T]` " +
    "or `models::User`. `ruitl migrate` rewrites these as TypeScript.",
  (span, advice) =>
    advise(span, "this is Rust, but types are TypeScript", advice),
);

export const rustLeft: Definition<[reason: string]> = define(
  "error",
  "rust-left",
  "`ruitl migrate` found Rust that it cannot translate, and left it as it was.",
  (_, reason) => ({
    message: "this is left as it was, to be rewritten by hand",
    help: reason,
  }),
);

export const rustReview: Definition<[doubt: string]> = define(
  "warning",
  "rust-review",
  "`ruitl migrate` had to guess, usually at a type that the template does not " +
    "declare, or the page may differ from Rust's.",
  (_, doubt) => ({ message: "this needs a review", help: doubt }),
);
