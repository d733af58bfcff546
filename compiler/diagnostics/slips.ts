/** The catalogue's entries for slips that come from other languages. @module */
import { define, type Fix, type Wording } from "./diagnostic.ts";

/** For the entries whose words come from a row of a table. */
const asWorded = (_: unknown, wording: Wording) => wording;

export const foreignSyntax = define(
  "error",
  "foreign-syntax",
  "A declaration, block, call or value is written as in another language, " +
    "such as JSX, Go or Python.",
  asWorded,
);

export const typo = define(
  "error",
  "typo",
  "A character, such as a bracket, a quote or the `/` of an end tag, is " +
    "missing, spare or wrong, and the template parses once that is put right.",
  asWorded,
);

export const sampleBraces = define(
  "error",
  "sample-braces",
  "A sample of code in `<pre>`, `<code>` or `<textarea>` has braces that are " +
    "not a value.",
  (_, tag: string, fix: Fix) => ({
    message: `braces hold a value, even in \`<${tag}>\``,
    help: `to show them as they are, write \`<${tag} ruitl:verbatim>\``,
    fixes: [fix],
  }),
);

export const sampleValue = define(
  "warning",
  "sample-value",
  "Braces that look like part of a sample, as in `\\d{3}`, are read as a " +
    "value and are not printed.",
  (_, written: string, help: string, fixes: Fix[]) => ({
    message: `\`${written}\` is a value, so its braces are not printed`,
    help,
    fixes,
  }),
);

export const foreignAttribute = define(
  "warning",
  "foreign-attribute",
  "An attribute means something only to another framework, such as " +
    "`className`, `set:html` or `v-if`, and is sent as written.",
  asWorded,
);

export const foreignElement = define(
  "warning",
  "foreign-element",
  "An element means something only to another framework, such as `<slot>`, " +
    "`<Fragment>` or a variable used as a tag, and is sent as written.",
  asWorded,
);

export const booleanString = define(
  "warning",
  "boolean-string",
  'A boolean attribute is given a string, such as `disabled="false"`. Any ' +
    "string turns it on, even an empty one.",
  (_, name: string, value: string, fix: Fix | undefined) => ({
    message: `${value} turns \`${name}\` on, as any string does`,
    help: `write \`${name}?={condition}\`, or leave \`${name}\` out`,
    fixes: fix ? [fix] : [],
  }),
);

export const missingUnit = define(
  "warning",
  "missing-unit",
  "A `style` object gives a bare number to a property that needs a unit. " +
    "RUITL adds no `px`, so a browser ignores it.",
  (_, property: string, fixed: string, fix: Fix) => ({
    message: `a browser ignores \`${property}\` when its number has no unit`,
    help: `write \`${fixed}\``,
    fixes: [fix],
  }),
);

export const browserGlobal = define(
  "warning",
  "browser-global",
  "An expression reads a name that is not in scope, such as `name` or " +
    "`location`, and gets the global of that name.",
  (_, name: string, help: string, fixes: Fix[]) => ({
    message: `\`${name}\` is not in scope, so this reads a browser's global`,
    help,
    fixes,
  }),
);

export const textareaIndent = define(
  "warning",
  "textarea-indent",
  "A value in a `<textarea>` stands on a line of its own, so the indentation " +
    "becomes part of the field's text.",
  (_, fix: Fix) => ({
    message: "the white space around this value becomes part of the field",
    help: "write `<textarea>{value}</textarea>`, with nothing between",
    fixes: [fix],
  }),
);

export const loopNames = define(
  "warning",
  "loop-names",
  "The two names of a `for` look like a key and a value, or an index and an " +
    "item. The first is always the item, and the second counts from 0.",
  (_, index: string, fixed: string, fix: Fix) => ({
    message: `\`${index}\` is the index here, and counts from 0`,
    help: `write \`${fixed}\``,
    fixes: [fix],
  }),
);

export const suspectExpression = define(
  "warning",
  "suspect-expression",
  "An expression is valid TypeScript, but means something else in the " +
    "language that it seems to come from, such as the filter `name | upper`.",
  asWorded,
);

export const lostClass = define(
  "warning",
  "lost-class",
  "A call gives `class` beside a spread of rest props. In a call, the later " +
    "one replaces the earlier, and the two are not joined.",
  (_, rest: string, isFirst: boolean, fixed: string, fix: Fix) => ({
    message: isFirst
      ? `a \`class\` in \`${rest}\` would replace this one`
      : `this would replace a \`class\` in \`${rest}\``,
    help: `to keep both, write \`${fixed}\``,
    fixes: [fix],
  }),
);
