/** Completes tags, attributes and their values. @module */
import type { Element, Span } from "@ruitl/compiler";
import {
  type Directive,
  directiveOf,
  DIRECTIVES,
  isDirective,
} from "@ruitl/compiler/editor";
import { CompletionItemKind } from "vscode-languageserver/node";
import { type Query, withFile } from "../query/mod.ts";
import {
  describeDirective,
  openElementAt,
  type Repaired,
} from "../syntax/mod.ts";
import { type TemplateFile, touches } from "../workspace/mod.ts";
import { itemsAt } from "./auto_imports.ts";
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
export async function inStartTag(
  query: Query,
  repaired: Repaired,
  element: Element,
  offset: number,
): Promise<Suggestion[]> {
  const fromHtml = (await inHtmlOrCss(query, repaired, offset))
    // The service sees one tag, so it knows nothing of doctypes or end tags.
    .filter(({ label }) => !/^[/!]/.test(label));
  return [...fromHtml, ...directives(repaired, element, offset)];
}

/** What the service for HTML or for CSS offers. */
export async function inHtmlOrCss(
  original: Query,
  repaired: Pick<Repaired, "file" | "restore">,
  offset: number,
): Promise<Suggestion[]> {
  const query = withFile(original, repaired.file);
  return (await itemsAt(query, offset) ?? [])
    .map((item) => fromService(query, repaired, offset, item));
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
export function endTag(file: TemplateFile, span: Span): Suggestion[] {
  const open = openElementAt(file, span.start - 1);
  if (!open) return [];
  const label = `/${open.name.text}`;
  return [{
    label,
    kind: CompletionItemKind.Property,
    sortText: " ",
    span,
    snippet: literal(label) + (file.text[span.end] === ">" ? "" : ">"),
  }];
}
