/** The catalogue's entries for slips that would give a wrong page. @module */
import { define, type Fix, replaceWith } from "./diagnostic.ts";

export const doubleBraces = define(
  "error",
  "double-braces",
  "A value is written in two pairs of braces, as other template languages do.",
  (span, inner: string) => ({
    message: "a value takes one pair of braces, not two",
    help: `write \`{${inner}}\`; to print a brace, write \`{"{"}\``,
    fixes: [replaceWith(span, `{${inner}}`)],
  }),
);

export const objectAsText = define(
  "error",
  "object-as-text",
  "An object literal stands where only text can.",
  (span, source: string, wrapper: string) => ({
    message: "this object would print as `[object Object]`",
    help: `print one of its fields, or wrap it in \`${wrapper}(…)\``,
    fixes: [replaceWith(span, `${wrapper}(${source})`)],
  }),
);

export const emptyBraces = define(
  "error",
  "empty-braces",
  "Braces hold no expression.",
  () => ({
    message: "these braces hold no expression",
    help: 'put a value between them, or write `{"{}"}` to print them',
  }),
);

export const ambiguousArm = define(
  "error",
  "ambiguous-arm",
  "The result of an arm is `{name}`, which could be a block of text or a value.",
  (span, inner: string) => ({
    message: "these braces could be a block of text or a value",
    help: `write \`=> ${inner}\` for the value, or \`=> { ${inner} }\` ` +
      "for the text",
    fixes: [replaceWith(span, inner), replaceWith(span, `{ ${inner} }`)],
  }),
);

export const ambiguousRaw = define(
  "error",
  "ambiguous-raw",
  "`{!` is followed by more than one operand, so `!` could mean raw HTML or " +
    "negation.",
  (span, rest: string) => ({
    message: "this `!` could mean raw HTML or negation",
    help: `write \`{!(${rest})}\` for raw HTML, or \`{(!${rest})}\` to negate`,
    fixes: [replaceWith(span, `(!${rest})`), replaceWith(span, `!(${rest})`)],
  }),
);

export const awaitInExpression = define(
  "error",
  "await-in-expression",
  "An expression uses `await`. Components are never `async`.",
  (_, operand: string) => ({
    message: "an expression cannot `await`",
    help: `\`{${operand}}\` waits and prints; to use the value, write ` +
      `\`await value = ${operand} { … }\``,
  }),
);

export const mixedAttribute = define(
  "error",
  "mixed-attribute",
  "An attribute's unquoted value is part text and part expression.",
  (span, fixed: string) => ({
    message: "an attribute's value is either text or one expression",
    help: `write \`${fixed}\``,
    fixes: [replaceWith(span, fixed)],
  }),
);

export const proseBlock = define(
  "warning",
  "prose-block",
  "What looks like a block is text, for want of a space after its `{`.",
  ({ end }, head: string) => ({
    message: `\`${head}\` is printed as text, since no space follows the \`{\``,
    help: `for a block, write \`${head} { {…} }\`; for text, write ` +
      `\`{"${/^\w+/.exec(head)}"}\``,
    fixes: [{
      title: "Add a space after `{`",
      edits: [{ span: { start: end, end }, text: " " }],
    }],
  }),
);

export const bareBlock = define(
  "warning",
  "bare-block",
  "A block holds just a name in scope or a quoted string, which is printed " +
    "as text.",
  (span, source: string) => ({
    message: `this block prints \`${source}\` as text`,
    help: `write \`{${source}}\` for its value, or ` +
      `\`{${JSON.stringify(source)}}\` for the text`,
    fixes: [replaceWith(span, `{${source}}`)],
  }),
);

export const quotedBraces = define(
  "warning",
  "quoted-braces",
  "A quoted attribute value has braces around a name in scope, or an " +
    "expression that reads one.",
  (span, written: string, fixed: string) => ({
    message: `\`${written}\` is sent as written, since the value is in quotes`,
    help: `to put the value in, write \`${fixed}\``,
    fixes: [replaceWith(span, fixed)],
  }),
);

export const notACall = define(
  "warning",
  "not-a-call",
  "A component is written as `@Icon`, `@icon()` or `<Icon>`, which calls " +
    "nothing.",
  (_, written: string, component: string) => ({
    message: `\`${written}\` is sent as written, and does not call ` +
      `\`${component}\``,
    help: `to call the component, write \`@${component}(…)\``,
  }),
);

export const markupInExpression = define(
  "error",
  "markup-in-expression",
  "An element stands in an expression, as it would in JSX.",
  (_, help?: string) => ({
    message: "markup cannot stand bare inside an expression",
    help: help ?? "wrap it in `ruitl { … }`, or use a block: " +
        "`for item in items { … }`, `if test { … }`",
  }),
);

export const headlessBlock = define(
  "error",
  "headless-block",
  "Braces hold markup, but what stands before them is not the head of a block.",
  (_, help?: string) => ({
    message: "these braces hold markup, but no block starts here",
    help: help ??
      "a block follows `if test`, `for item in items`, `match value`, " +
        '`await value = promise`, `fragment "name"`, `slot name` or a call',
  }),
);

export const foreignTag = define(
  "error",
  "foreign-tag",
  "Braces hold a tag of another template language, such as `{% if a %}` or " +
    "`{#each items}`.",
  (_, from?: string, help?: string) => ({
    message: `this is a tag of ${from ?? "another template language"}`,
    help: help ??
      "write `if test { … }`, `for item in items { … }`, `{value}`, " +
        "`{!rawHtml}` or `{/* a comment */}`",
  }),
);

export const printedCode = define(
  "warning",
  "printed-code",
  "What looks like code is text: a comment after markup, a statement such " +
    "as `return` or `break`, an `if` with no braces, a call with no `@`, or " +
    "another language's `<%= value %>` or `@value`.",
  (_, what: string, help: string, fix?: Fix) => ({
    message: `${what} is printed on the page`,
    help,
    fixes: fix ? [fix] : [],
  }),
);

export const scriptBraces = define(
  "warning",
  "script-braces",
  "A `<script>`, a `<style>` or CDATA has braces around a name in scope, " +
    "where a value would go.",
  (_, written: string, place: string, example: string) => ({
    message: `\`${written}\` is sent as written, since it is in ${place}`,
    help: `to put the value in, write ${example}`,
  }),
);
