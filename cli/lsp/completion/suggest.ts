/** Decides what kind of thing is being typed at a cursor. @module */
import type { Call, Span } from "@ruitl/compiler";
import { folderOf, type Query, withFile } from "../query/query.ts";
import { calleeOf } from "../syntax/entity.ts";
import {
  callAround,
  contextAt,
  type CursorContext,
  tagAround,
} from "../syntax/cursor.ts";
import { repairAt, type Repaired } from "../syntax/repair.ts";
import { isWithin, lineBefore, touches, wordAt } from "../workspace/text.ts";
import { componentNames, propName, remainingProps } from "./components.ts";
import { inExpression } from "./expressions.ts";
import { withTemplates } from "./imports.ts";
import { blockSnippets, declarationSnippets, slotSnippet } from "./keywords.ts";
import type { Suggestion } from "./suggestion.ts";
import { endTag, inStartTag } from "./tags.ts";

const AFTER_AT = /(?<![\p{L}\p{N}])@(?:([\p{ID_Continue}$]+)\.)?$/u;
const AFTER_END_TAG_OPENS = /<(\/[\w:.-]*)$/;

export async function suggest(
  query: Query,
  offset: number,
): Promise<Suggestion[]> {
  const { text, template } = query.file;
  const isComment = template.comments.some(({ start, end }) =>
    start < offset && offset < end + Number(text[start + 1] === "/")
  );
  if (isComment) return [];
  const repaired = repairAt(query.file, offset);
  const { cursor } = repaired;
  const word = wordAt(text, offset);
  const inCode = () =>
    inExpression(withFile(query, repaired.file), repaired, offset);

  const call = callAround(cursor, repaired.file.text, offset);
  const props = call && propNames(query, repaired, call, offset);
  if (props) return props;
  if (cursor.code) return await inCode();
  if (cursor.declaration?.kind === "import") {
    return withTemplates(await inCode(), query, offset);
  }
  const element = tagAround(cursor, repaired.file.text, offset);
  if (element) {
    const closes = offset === element.start + 1 ? endTag(text, word) : [];
    return [...closes, ...inStartTag(repaired, element, offset)];
  }
  const { declaration } = cursor;
  if (declaration?.kind === "ruitl" && offset > declaration.body.start) {
    return inMarkup(query, cursor, word, offset);
  }
  if (declaration) return repeatedProps(query, repaired, word, offset);
  return lineBefore(text, word.start) === "" ? declarationSnippets(word) : [];
}

/** The props that are left, if a name is being typed and the callee is known. */
function propNames(
  query: Query,
  repaired: Repaired,
  call: Call,
  offset: number,
): Suggestion[] | undefined {
  const item = call.arguments.find((one) => touches(one, offset));
  if (item?.kind !== "argument" || !touches(item.name, offset)) return;
  const callee = calleeOf(folderOf(query), query.file, call);
  if (!callee || callee.component.whole) return;
  const span = repaired.restore(item.name);
  return remainingProps(callee, call, offset)
    .map((prop) => propName(callee, prop, span, item.separator ? "" : ": "));
}

/** In `ruitl Name(…)`, the props that `component Name` lists. */
function repeatedProps(
  { file }: Query,
  { cursor: { declaration } }: Repaired,
  word: Span,
  offset: number,
): Suggestion[] {
  if (declaration?.kind !== "ruitl") return [];
  const { parameters, name } = declaration;
  const component = file.outline.components.find((one) =>
    one.name === name.text
  );
  if (!component?.declaration || !isWithin(parameters, offset)) return [];
  const others = parameters.items.filter((one) => !touches(one, offset));
  return component.props
    .filter((prop) => !others.some((one) => one.name.text === prop.name))
    .map((prop) => propName({ file, component }, prop, word, ""));
}

function inMarkup(
  query: Query,
  cursor: CursorContext,
  word: Span,
  offset: number,
): Suggestion[] {
  const { text } = query.file;
  const closing = AFTER_END_TAG_OPENS.exec(lineBefore(text, offset))?.[1];
  if (closing) {
    return endTag(text, { start: offset - closing.length, end: word.end });
  }
  if (cursor.nodes.at(-1)?.kind === "verbatim") return [];
  const before = lineBefore(text, word.start);
  const at = AFTER_AT.exec(before);
  if (at) return componentNames(query, cursor, word, at[1]);
  if (/^\s*slot $/.test(before)) {
    return slots(query, offset)
      .map(({ callee, prop }) => propName(callee, prop, word, ""));
  }
  if (/^\s*\} $/.test(before)) return blockSnippets(word, true);
  if (!/(?:^\s*|\{ )$/.test(before)) return [];
  return [
    ...slots(query, offset).flatMap(({ prop }) => slotSnippet(prop.name, word)),
    ...blockSnippets(word, false),
  ];
}

/** The props that markup can fill, directly in a call's body. */
function slots(query: Query, offset: number) {
  const call = contextAt(query.file, offset).nodes
    .findLast(({ kind }) => !["text", "space", "slot"].includes(kind));
  if (call?.kind !== "call") return [];
  const callee = calleeOf(folderOf(query), query.file, call);
  if (!callee) return [];
  return remainingProps(callee, call, offset)
    .filter(({ type }) =>
      type &&
      /\b(?:Html|Renderable)\b/.test(
        callee.file.text.slice(type.start, type.end),
      )
    )
    .map((prop) => ({ callee, prop }));
}
