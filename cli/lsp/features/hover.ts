/** Hover, for components, props, expressions, HTML and CSS. @module */
import type { Span } from "@ruitl/compiler";
import { ATTRIBUTES_SIGNATURE } from "@ruitl/compiler/check";
import { isDirective, textOf } from "@ruitl/compiler/editor";
import {
  type Hover,
  HoverRequest,
  MarkupContent,
} from "vscode-languageserver/node";
import {
  askAt,
  folderOf,
  forDisplay,
  generatedCodeOf,
  type Query,
} from "../query/mod.ts";
import {
  attributesOf,
  callAround,
  calleeOf,
  contextAt,
  describe,
  describeDirective,
  docOf,
  mentionAt,
  restLabel,
  tagAround,
} from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";
import { StyleSheet, Tag } from "../embedded/mod.ts";

export async function hover(
  query: Query,
  offset: number,
): Promise<Hover | undefined> {
  const { file } = query;
  const mention = mentionAt(file, folderOf(query), offset);
  if (!mention) {
    return attributeHover(query, offset) ?? await typeHover(query, offset) ??
      await markupHover(query, offset);
  }
  // Only TypeScript knows how far a prop has been narrowed.
  const narrowed = mention.role === "variable" &&
    await typeHover(query, offset, docOf(mention.entity));
  return narrowed ||
    { contents: describe(mention.entity), range: file.range(mention.span) };
}

async function typeHover(
  query: Query,
  offset: number,
  doc = "",
): Promise<Hover | undefined> {
  const answer = await askAt(query, HoverRequest.type, offset);
  if (!answer?.range || !MarkupContent.is(answer.contents)) return;
  const generated = generatedCodeOf(query);
  const span = generated.toSource(generated.span(answer.range))
    .find(({ start, end }) => start <= offset && offset <= end);
  const text = forDisplay(answer.contents.value).trim();
  const rest = contextAt(query.file, offset).component?.rest;
  const isRest = span && textOf(query.file.text, span) === rest?.name.text &&
    (text.includes(": Rest<") || text.includes(ATTRIBUTES_SIGNATURE));
  // TypeScript would give an internal type, or list hundreds of attributes.
  if (isRest) {
    const value = `\`\`\`ruitl\n${restLabel(query.file, rest)}\n\`\`\``;
    return markdown(query, span, value);
  }
  const value = text.includes(doc) ? text : `${text}\n${doc}`;
  return span && markdown(query, span, value);
}

/** An attribute's name in a call, or a directive's in a tag. */
function attributeHover(query: Query, offset: number): Hover | undefined {
  const { file } = query;
  const cursor = contextAt(file, offset);
  const call = callAround(cursor, file.text, offset);
  const items = call?.arguments ??
    tagAround(cursor, file.text, offset)?.attributes;
  const item = items?.find((one) => touches(one, offset));
  if (!item || item.kind === "spread" || !touches(item.name, offset)) return;
  const { name } = item;
  if (item.kind === "attribute") {
    return isDirective(name.text)
      ? markdown(query, name, describeDirective(name.text).value)
      : undefined;
  }
  const callee = call && item.separator &&
    calleeOf(folderOf(query), file, call);
  const rest = callee ? attributesOf(callee) : undefined;
  const attribute = rest?.attributes.get(name.text);
  if (!rest || !attribute) return;
  const owner = rest.tag ? `\`<${rest.tag}>\`` : "HTML";
  const keywords = attribute.values.filter(Boolean).map((one) => `\`${one}\``);
  const paragraphs = [
    `\`${name.text}\`, an attribute of ${owner}`,
    attribute.description,
    keywords.length > 0 && `Values: ${keywords.join(", ")}`,
  ];
  return markdown(query, name, paragraphs.filter(Boolean).join("\n\n"));
}

/** What HTML's or CSS's language service says. */
async function markupHover(
  { file }: Query,
  offset: number,
): Promise<Hover | undefined> {
  const cursor = contextAt(file, offset);
  const element = !cursor.code && tagAround(cursor, file.text, offset);
  const embedded = element && !element.xml
    ? new Tag(file.text, element)
    : StyleSheet.at(file.text, cursor, offset);
  const answer = await embedded?.hover(offset);
  return embedded && answer?.range &&
    { ...answer, range: file.range(embedded.span(answer.range)) };
}

function markdown({ file }: Query, span: Span, value: string): Hover {
  return { contents: { kind: "markdown", value }, range: file.range(span) };
}
