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
  findCallee,
  findMention,
  forDisplay,
  forward,
  type Query,
} from "../query/mod.ts";
import {
  attributesOf,
  callAround,
  contextAt,
  describe,
  describeDirective,
  docOf,
  restLabel,
  scopedStyleAt,
  tagAround,
} from "../syntax/mod.ts";
import { touches, wordAt } from "../workspace/mod.ts";

const SCOPED = "`...scoped` in a call lets this component's scoped rules " +
  "reach the element that gets the callee's rest props.";

export async function hover(
  query: Query,
  offset: number,
): Promise<Hover | undefined> {
  const { file } = query;
  if (scopedStyleAt(file, offset)) {
    return markdown(query, wordAt(file.text, offset), SCOPED);
  }
  const mention = await findMention(query, offset);
  if (!mention) {
    return await attributeHover(query, offset) ??
      await serviceHover(query, offset);
  }
  // Only TypeScript knows how far a prop has been narrowed.
  const narrowed = mention.role === "variable" &&
    await serviceHover(query, offset, docOf(mention.entity));
  return narrowed ||
    { contents: describe(mention.entity), range: file.range(mention.span) };
}

/** What the language at the cursor says. */
async function serviceHover(
  query: Query,
  offset: number,
  doc = "",
): Promise<Hover | undefined> {
  const answer = await forward(query, HoverRequest.type, offset);
  if (!answer?.range) return;
  if (!MarkupContent.is(answer.contents)) return answer;
  // A prop's head may be written twice, and the answer's range is the first.
  const given = query.file.span(answer.range);
  const span = touches(given, offset) ? given : wordAt(query.file.text, offset);
  const text = forDisplay(answer.contents.value).trim();
  const rest = contextAt(query.file, offset).component?.rest;
  const isRest = textOf(query.file.text, span) === rest?.name.text &&
    (text.includes(": Rest<") || text.includes(ATTRIBUTES_SIGNATURE));
  // TypeScript would give an internal type, or list hundreds of attributes.
  if (isRest) {
    const value = `\`\`\`ruitl\n${restLabel(query.file, rest)}\n\`\`\``;
    return markdown(query, span, value);
  }
  const value = text.includes(doc) ? text : `${text}\n${doc}`;
  return markdown(query, span, value);
}

/** An attribute's name in a call, or a directive's in a tag. */
async function attributeHover(
  query: Query,
  offset: number,
): Promise<Hover | undefined> {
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
    await findCallee(query, call);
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

function markdown({ file }: Query, span: Span, value: string): Hover {
  return { contents: { kind: "markdown", value }, range: file.range(span) };
}
