/** Hover, for components, props, expressions and HTML. @module */
import {
  type Hover,
  HoverRequest,
  MarkupContent,
} from "vscode-languageserver/node";
import {
  askAt,
  folderOf,
  generatedCodeOf,
  type Query,
  withoutInternals,
} from "../query/query.ts";
import { describe, docOf } from "../syntax/entity.ts";
import { mentionAt } from "../syntax/mentions.ts";
import { contextAt, tagAround } from "../syntax/cursor.ts";
import { Tag } from "../embedded/html.ts";

export async function hover(
  query: Query,
  offset: number,
): Promise<Hover | undefined> {
  const { file } = query;
  const mention = mentionAt(file, folderOf(query), offset);
  if (!mention) {
    return await typeHover(query, offset) ?? htmlHover(query, offset);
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
  const text = withoutInternals(answer.contents.value).trim();
  const value = text.includes(doc) ? text : `${text}\n${doc}`;
  return span &&
    { contents: { kind: "markdown", value }, range: query.file.range(span) };
}

function htmlHover({ file }: Query, offset: number): Hover | undefined {
  const cursor = contextAt(file, offset);
  const element = !cursor.code && tagAround(cursor, file.text, offset);
  if (!element) return;
  const tag = new Tag(file.text, element);
  const answer = tag.hover(offset);
  return answer?.range &&
    { ...answer, range: file.range(tag.span(answer.range)) };
}
