/** What the editor says about each `ruitl:` directive. @module */
import { type Directive, DIRECTIVES } from "@ruitl/compiler/editor";
import type { MarkupContent } from "vscode-languageserver/node";

const SUMMARIES: Record<Directive, string> = {
  "ruitl:asset":
    "Bundles the file that `src` or `href` names, and prints its address.",
  "ruitl:class":
    "Passes the element's joined classes through a function, such as `twMerge`.",
  "ruitl:omit-empty":
    "Leaves the element out when only white space is printed in it.",
  "ruitl:wrap":
    "Prints the content without the element when the value is falsy.",
  "ruitl:content": "Gives a `script` or a `style` its content from a value.",
  "ruitl:head": "Moves the element into the page's `head`. Equal elements, " +
    "or those with one key, are sent once.",
  "ruitl:once": "Prints the element only the first time in a render, or the " +
    "first time for a key.",
  "ruitl:scoped":
    "Limits the rules to the elements that this component writes.",
  "ruitl:tag": "Prints the element that the value names, or the written one " +
    "for `null` and `undefined`.",
  "ruitl:verbatim": "Makes the content plain HTML, in which braces, `@` and " +
    "keywords mean nothing.",
  "ruitl:xml": "Gives the element and its content the rules of XML.",
};

/** A directive's summary and an example. */
export function describeDirective(name: Directive): MarkupContent {
  const example = `\`\`\`ruitl\n${DIRECTIVES[name]}\n\`\`\``;
  return { kind: "markdown", value: `${SUMMARIES[name]}\n\n${example}` };
}
