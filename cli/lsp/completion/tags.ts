/** Completes tags, attributes and their values. @module */
import { type Element, parse, type Span } from "@ruitl/compiler";
import {
  type Directive,
  directiveOf,
  DIRECTIVES,
  isDirective,
  walk,
} from "@ruitl/compiler/editor";
import { isVoidElement } from "@ruitl/runtime/tables";
import { CompletionItemKind } from "vscode-languageserver/node";
import { Tag } from "../embedded/mod.ts";
import {
  type CursorContext,
  describeDirective,
  type Repaired,
} from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";
import { fromService, literal, type Suggestion } from "./suggestion.ts";

/** The elements that a directive goes on, for those that do not go on all. */
const HOSTS: Partial<Record<Directive, RegExp>> = {
  "ruitl:asset":
    /^(?:a|audio|embed|iframe|image|img|input|link|object|script|source|track|use|video)$/,
  "ruitl:content": /^(?:script|style)$/,
  "ruitl:head": /^(?:base|link|meta|noscript|script|style|template|title)$/,
  "ruitl:scoped": /^style$/,
};

/** The tags, attributes, values and directives that fit a cursor in a start tag. */
export function inStartTag(
  repaired: Repaired,
  element: Element,
  offset: number,
): Suggestion[] {
  const tag = new Tag(repaired.file.text, element);
  const fromHtml = (element.xml ? [] : tag.complete(offset))
    // The service sees one tag, so it knows nothing of doctypes or end tags.
    .filter(({ label }) => !/^[/!]/.test(label))
    .flatMap((item) =>
      fromService(item, (range) => repaired.restore(tag.span(range)))
    );
  return [...fromHtml, ...directives(repaired, element, offset)];
}

function directives(
  { restore }: Repaired,
  element: Element,
  offset: number,
): Suggestion[] {
  const typed = element.attributes.find((item) => touches(item, offset));
  if (typed?.kind !== "attribute" || !touches(typed.name, offset)) return [];
  return Object.keys(DIRECTIVES).filter(isDirective)
    .filter((name) => HOSTS[name]?.test(element.name.text) ?? true)
    .filter((name) => (directiveOf(element, name) ?? typed) === typed)
    .map((name) => ({
      label: name,
      kind: CompletionItemKind.Keyword,
      documentation: describeDirective(name),
      span: restore(typed.name),
      snippet: !typed.value && DIRECTIVES[name].includes(`${name}={`)
        ? `${name}={$1}`
        : name,
    }));
}

/** The end of the element that is open at the `<` just before `span`. */
export function endTag(
  text: string,
  { markup }: CursorContext,
  span: Span,
): Suggestion[] {
  // An expression that is cut short does not parse, so its markup is read alone.
  const before = markup
    ? `ruitl A() ${text.slice(markup.start, span.start - 1)}`
    : text.slice(0, span.start - 1);
  const declaration = parse(before).declarations.at(-1);
  let open: Element | undefined;
  walk(declaration ? [declaration] : [], (node) => {
    if (node.kind !== "element" || node.end < before.length) return;
    const isWhole = node.endTag || node.selfClosing ||
      !node.xml && isVoidElement(node.name.text.toLowerCase());
    if (!isWhole) open = node;
  });
  if (!open) return [];
  const label = `/${open.name.text}`;
  return [{
    label,
    kind: CompletionItemKind.Property,
    sortText: " ",
    span,
    snippet: literal(label) + (text[span.end] === ">" ? "" : ">"),
  }];
}
