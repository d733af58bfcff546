/** The catalogue's entries for HTML that is not what it seems. @module */
import { type Span, spanOf } from "../source/mod.ts";
import { define, replaceWith } from "./diagnostic.ts";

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
    "or is JSX's name for it. A name with a hyphen never gets this.",
  (span, tag: string, name: string, guess: string) => ({
    message: `\`<${tag}>\` has no attribute \`${name}\``,
    help: `did you mean \`${guess}\`?`,
    fixes: [replaceWith(span, guess)],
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
    help: "a scoped rule reaches only the elements written here; for one " +
      "that another component prints, or a class that a script adds, use " +
      "`:global(…)`",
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
