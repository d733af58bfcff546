/** The catalogue's entries for HTML that is not what it seems. @module */
import { type Span, spanOf } from "../source/mod.ts";
import { define, type Fix, replaceWith, suggestion } from "./diagnostic.ts";

/** What a browser does with markup that cannot stand where it is written. */
export type Repair = "closes" | "moves" | "drops" | "empties";

/** Markup in an element that cannot hold it. */
interface BadNesting {
  inner: string;
  outer: string;
  /** The start tag of `outer`, or the call that prints it. */
  start: Span;
  /** The component that prints `outer`, if it is not written here. */
  component: string | undefined;
  repair: Repair;
  help: string;
}

export const badNesting = define(
  "warning",
  "bad-nesting",
  "A browser would not keep an element or text where it is written, as with " +
    "`<div>` in `<p>`, `<a>` in `<a>` or text directly in `<table>`. " +
    "The two may be in different components.",
  (_, { inner, outer, start, component, repair, help }: BadNesting) => ({
    message: `${inner} cannot be inside ${outer}: a browser ${
      {
        closes: `ends the ${outer} before it`,
        moves: "moves it out",
        drops: "ignores this tag",
        empties: "leaves it empty",
      }[repair]
    }`,
    labels: [{
      span: spanOf(start),
      text: component
        ? `\`${component}\` prints the ${outer}`
        : `the ${outer} starts here`,
    }],
    help,
  }),
);

export const misspeltTag = define(
  "warning",
  "misspelt-tag",
  "A tag is not standard, but is close to one that is. A custom element, " +
    "which has a hyphen, never gets this.",
  (_, name: string, guess: string, names: Span[]) => ({
    message: `there is no element \`<${name}>\``,
    help: `did you mean \`<${guess}>\`?`,
    fixes: [{
      title: `Change to \`<${guess}>\``,
      edits: names.map((span) => ({ span: spanOf(span), text: guess })),
    }],
  }),
);

export const misspeltAttribute = define(
  "warning",
  "misspelt-attribute",
  "An attribute is not standard, but is close to one that the element has, " +
    "or is JSX's name for it. Of the names with a hyphen, only ARIA's and " +
    "htmx's get this.",
  (span, tag: string, name: string, guess: string) => ({
    message: /^\p{Lu}/u.test(tag)
      ? `there is no attribute \`${name}\` for \`${tag}\` to pass on`
      : `\`<${tag}>\` has no attribute \`${name}\``,
    ...suggestion(span, guess),
  }),
);

export const missingAlt = define(
  "warning",
  "missing-alt",
  "An `<img>` has no `alt`, and no spread that could give it one.",
  ({ end }) => ({
    message: "this `<img>` has no `alt`",
    help: 'describe the image with `alt="…"`, or write `alt=""` if it is ' +
      "only decoration",
    fixes: [{
      title: 'Add `alt=""`',
      edits: [{ span: { start: end, end }, text: ' alt=""' }],
    }],
  }),
);

export const ignoredValue = define(
  "warning",
  "ignored-value",
  "A `<textarea>` or a `<select>` has a `value`, which works in JSX but not " +
    "in HTML.",
  (_, tag: "textarea" | "select") => ({
    message: `a browser ignores \`value\` on \`<${tag}>\``,
    help: tag === "textarea"
      ? "put the text between the tags: `<textarea>{text}</textarea>`"
      : "mark the option: `<option selected={size === chosen}>`",
  }),
);

export const unusedSelector = define(
  "warning",
  "unused-selector",
  "A selector in `<style ruitl:scoped>` asks for a tag, a class or an id that " +
    "none of the component's own elements can have.",
  (span, selector: string, component: string) => ({
    message: `no element of \`${component}\` can match \`${selector}\``,
    help:
      "a scoped rule reaches only the elements written here; add `...scoped` " +
      "to a call that passes the class on, or use `:global(…)`",
    fixes: selector.includes(":global") ? [] : [
      replaceWith(span, `:global(${selector})`),
    ],
  }),
);

export const keyframesClash = define(
  "warning",
  "keyframes-clash",
  "Two components have different `@keyframes` of one name.",
  (_, name: string, other: string) => ({
    message: `${other} has another \`@keyframes ${name}\``,
    help:
      "rename one of them: these names are not scoped, so the last on a page wins",
  }),
);

export const unknownKeyword = define(
  "warning",
  "unknown-keyword",
  'An attribute has a misspelt keyword, as in `type="emial"`, or a value that ' +
    "ARIA does not allow.",
  (
    span,
    name: string,
    word: string,
    guess: string | undefined,
    keywords: readonly string[],
  ) => ({
    message: `\`${word}\` is not a value of \`${name}\``,
    ...guess
      ? suggestion(span, guess)
      : { help: `it takes one of: ${keywords.join(", ")}` },
  }),
);

export const missingName = define(
  "warning",
  "missing-name",
  "A button or a link has no text, a control has no label, or a frame has no " +
    "`title`, so a screen reader cannot say what it is.",
  (_, tag: string) => {
    const [lack, help] = tag === "iframe"
      ? ["`title`", 'say what it shows with `title="…"`']
      : tag === "a" || tag === "button"
      ? ["text", 'put some in it, or name it with `aria-label="…"`']
      : [
        "label",
        'put it in a `<label>`, or give it an `id` that a `<label for="…">` names',
      ];
    return { message: `this \`<${tag}>\` has no ${lack}`, help };
  },
);

export const duplicateId = define(
  "warning",
  "duplicate-id",
  "A component prints one literal `id` twice, or in a loop.",
  (_, id: string, first: Span | undefined) => ({
    message: `the id \`${id}\` is ${
      first ? "used twice" : "repeated for each item"
    }`,
    labels: first && [{ span: spanOf(first), text: "it is first used here" }],
    help:
      "an id must be unique in its page; to mark several elements, use a class",
  }),
);

export const misspeltId = define(
  "warning",
  "misspelt-id",
  "`for`, `aria-describedby` or the like names no id of the component, but " +
    "is close to one.",
  (span, id: string, guess: string) => ({
    message: `no element here has the id \`${id}\``,
    ...suggestion(span, guess),
  }),
);

export const misspeltProperty = define(
  "warning",
  "misspelt-property",
  "A property in `<style ruitl:scoped>` is not standard, but is close to one that is.",
  (span, name: string, guess: string) => ({
    message: `CSS has no property \`${name}\``,
    ...suggestion(span, guess),
  }),
);

export const misspeltFragment = define(
  "warning",
  "misspelt-fragment",
  'In your TypeScript, `{ fragment: "…" }` names no fragment of the ' +
    "project's templates, but is close to one.",
  (span, name: string, guess: string) => ({
    message: `no template has the fragment \`${name}\``,
    ...suggestion(span, JSON.stringify(guess)),
  }),
);

export const badScript = define(
  "warning",
  "bad-script",
  "The JavaScript in a `<script>` has a syntax error.",
  (_, reason: string) => ({
    message: "a browser would not run this script",
    help: reason.replace(/^./, (first) => first.toLowerCase()),
  }),
);

export const printsFalse = define(
  "warning",
  "prints-false",
  "An attribute of ARIA that holds ids or text may be given `false`, which " +
    "it spells out.",
  (_, name: string, fixed: string, fix: Fix) => ({
    message: `this may print \`${name}="false"\``,
    help: `to leave the attribute out, write \`${fixed}\``,
    fixes: [fix],
  }),
);

export const unusedName = define(
  "warning",
  "unused-name",
  "A prop, a rest, an import or a constant is never used.",
  (_, what: string, name: string) => ({
    message: `the ${what} \`${name}\` is never used`,
    help: what === "rest"
      ? `a caller's attributes are lost; put \`{...${name}}\` on an element`
      : "use it, or remove it",
  }),
);
