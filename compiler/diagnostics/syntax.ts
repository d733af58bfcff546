/** The catalogue's entries for files that do not parse. @module */
import { type Span, spanOf } from "../source/mod.ts";
import { define, replaceWith } from "./diagnostic.ts";

export const badEncoding = define(
  "error",
  "bad-encoding",
  "The file is neither UTF-8 nor UTF-16 with a byte-order mark.",
  () => ({
    message: "this character is not valid text in UTF-8",
    help: "save the file as UTF-8",
  }),
);

export const fileTooLarge = define(
  "error",
  "file-too-large",
  "The file is larger than 10 MiB.",
  () => ({
    message: "this file is over the limit of 10 MiB",
    help: "split it, or move its data into a file that the template imports",
  }),
);

export const tooDeep = define(
  "error",
  "too-deep",
  "Elements, blocks or the parts of an expression nest more than 500 deep.",
  (_, what: string = "this is", limit: number = 500) => ({
    message: `${what} nested deeper than the limit of ${limit} levels`,
    help: "move part of it into a component or a constant of its own",
  }),
);

export const expected = define(
  "error",
  "expected",
  "Something that the syntax calls for is missing.",
  (_, what: string, help: string) => ({ message: `expected ${what}`, help }),
);

export const badTypeScript = define(
  "error",
  "bad-typescript",
  "An expression, a type or a declaration is not valid TypeScript.",
  (_, message: string, help: string) => ({ message, help }),
);

export const unclosed = define(
  "error",
  "unclosed",
  "A brace, quote, comment or tag is opened and never closed.",
  (_, what: string, closer: string) => ({
    message: `this ${what} is never closed`,
    help: `end it with \`${closer}\``,
  }),
);

export const badTopLevel = define(
  "error",
  "bad-top-level",
  "The top level holds only imports, `component`, `ruitl`, and TypeScript's " +
    "`type`, `interface`, `const` and `function`.",
  (_, what: string, help: string) => ({
    message: `${what} cannot stand at the top level of a template`,
    help,
  }),
);

export const lifetime = define(
  "error",
  "lifetime",
  "A Rust lifetime stands among type parameters or in a type.",
  (_, name: string) => ({
    message: `TypeScript has no lifetimes, such as \`${name}\``,
    help: `remove \`${name}\`; a borrowed string is just \`string\``,
  }),
);

export const unclosedElement = define(
  "error",
  "unclosed-element",
  "An element has no end tag within the block that holds its start tag.",
  (_, name: string, limit: Span) => ({
    message: `\`<${name}>\` is never closed`,
    labels: [{ span: limit, text: `\`</${name}>\` must come before this` }],
    help: `add \`</${name}>\`; an element ends in the block where it starts`,
  }),
);

export const mismatchedTag = define(
  "error",
  "mismatched-tag",
  "An end tag does not match the element that is open.",
  (_, found: string, open: string, startTag: Span) => ({
    message: `expected \`</${open}>\`, but found \`</${found}>\``,
    labels: [{ span: spanOf(startTag), text: "this element is still open" }],
    help: `close \`<${open}>\` with \`</${open}>\``,
  }),
);

export const strayEndTag = define(
  "error",
  "stray-end-tag",
  "An end tag has no start tag in its block, or belongs to a void element.",
  (span, name: string, isVoid: boolean, isEmpty?: boolean) => ({
    message: isVoid
      ? `\`<${name}>\` is a void element, and takes no end tag`
      : `there is no open \`<${name}>\` for this end tag in its block`,
    help: !isVoid
      ? `remove it, or add \`<${name}>\` before it`
      : /^(link|source|param|meta)$/.test(name)
      ? "remove it; if this is XML, such as a feed, give its root `ruitl:xml`"
      : "remove it",
    fixes: [{
      title: "Remove the end tag",
      edits: [{ span, text: "" }],
      certain: isEmpty,
    }],
  }),
);

export const crossedClosers = define(
  "error",
  "crossed-closers",
  "An end tag and a block's `}` are in the wrong order.",
  (_, first: string, second: string) => ({
    message: `\`${second}\` must come before this \`${first}\``,
    help: "an element ends in the block where it starts",
  }),
);

export const omittedEndTag = define(
  "error",
  "omitted-end-tag",
  "An omitted end tag would have to be implied from inside a block.",
  (_, name: string, ender: Span) => ({
    message: `this \`<${name}>\` needs its end tag`,
    labels: [{ span: spanOf(ender), text: "this would end it, from a block" }],
    help: `write \`</${name}>\` before the block`,
  }),
);

export const strayBrace = define(
  "error",
  "stray-brace",
  "A `}` closes nothing.",
  (span, isDoubled?: boolean) => ({
    message: "this `}` closes nothing",
    help: 'remove it, or write `{"}"}` to print a brace',
    fixes: [
      isDoubled
        ? { title: "Remove `}`", edits: [{ span, text: "" }] }
        : replaceWith(span, '{"}"}'),
    ],
  }),
);

export const badBlockHead = define(
  "error",
  "bad-block-head",
  "A line starts with a keyword and ends in `{`, but is not a block's head.",
  (_, keyword: string, form: string) => ({
    message: `this line starts with \`${keyword}\` and ends in \`{\`, ` +
      "but is not the head of a block",
    help: `write \`${form}\`, or \`{"${keyword}"}\` if it is text`,
  }),
);

export const strayClause = define(
  "error",
  "stray-clause",
  "`else`, `pending` or `catch` does not follow a block that takes it.",
  (_, keyword: string, owner: string) => ({
    message: `this \`${keyword}\` does not continue ${owner} block`,
    help: "a block starts only where a space or a tag follows its `{`; " +
      `if this is text, write \`{"${keyword}"}\``,
  }),
);

export const badPattern = define(
  "error",
  "bad-pattern",
  "A pattern of `match` or `if let` is not one that the language has.",
  (_, why: string) => ({
    message: why,
    help: "a pattern is a literal, a dotted constant, `_`, `Some(x)`, " +
      "`None`, `Ok(x)` or `Err(e)`",
  }),
);

export const missingSemicolon = define(
  "error",
  "missing-semicolon",
  "A `const` in markup does not end with `;`.",
  ({ end }) => ({
    message: "this `const` needs a `;` at its end",
    help: 'add `;`, or write `{"const"}` if it is text',
    fixes: [{
      title: "Add `;`",
      edits: [{ span: { start: end, end }, text: ";" }],
      certain: true,
    }],
  }),
);

export const mutableVariable = define(
  "error",
  "mutable-variable",
  "Markup declares a variable with `let` or `var`.",
  (span, keyword: string) => ({
    message: `markup cannot declare a variable with \`${keyword}\``,
    help: `use \`const\`, or write \`{"${keyword}"}\` if it is text`,
    fixes: [replaceWith(span, "const")],
  }),
);

export const misplacedSlot = define(
  "error",
  "misplaced-slot",
  "A `slot` does not stand in a call's body, directly or inside `if` or `match`.",
  (_, name: string) => ({
    message:
      "a `slot` must stand in the body of a call, directly or inside `if` or `match`",
    help: `move it there; to print a slot, write \`{${name}}\``,
  }),
);
