/** Decides what kind of thing is being typed at a cursor. @module */
import type { Call, Span } from "@ruitl/compiler";
import { parametersOf } from "@ruitl/compiler/check";
import { StyleSheet } from "../embedded/mod.ts";
import { folderOf, type Query, withFile } from "../query/mod.ts";
import {
  attributesOf,
  callAround,
  calleeOf,
  contextAt,
  type CursorContext,
  repairAt,
  type Repaired,
  tagAround,
  typeOf,
} from "../syntax/mod.ts";
import { isWithin, lineBefore, touches, wordAt } from "../workspace/mod.ts";
import { attributeNames, attributeValues, elementNames } from "./attributes.ts";
import {
  componentNames,
  keyOf,
  propName,
  remainingProps,
} from "./components.ts";
import { inExpression } from "./expressions.ts";
import { withTemplates } from "./imports.ts";
import {
  blockSnippets,
  declarationSnippets,
  parameterSnippet,
  slotSnippet,
} from "./keywords.ts";
import { fromService, type Suggestion } from "./suggestion.ts";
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

  const style = StyleSheet.at(text, contextAt(query.file, offset), offset);
  if (style) {
    return (await style.complete(offset))
      .flatMap((item) => fromService(item, (range) => style.span(range)));
  }
  const call = callAround(cursor, repaired.file.text, offset);
  const inCall = call &&
    await inArguments(query, repaired, call, offset, inCode);
  if (inCall) return inCall;
  if (cursor.code) return elementNames(text, word) ?? await inCode();
  if (cursor.declaration?.kind === "import") {
    return withTemplates(await inCode(), query, offset);
  }
  const element = tagAround(cursor, repaired.file.text, offset);
  if (element) {
    const closes = offset === element.start + 1
      ? endTag(text, cursor, word)
      : [];
    return [...closes, ...inStartTag(repaired, element, offset)];
  }
  const { declaration } = cursor;
  const inBody = declaration?.kind === "ruitl" &&
    offset > declaration.body.start;
  if (inBody || cursor.nodes.length > 0) {
    return inMarkup(query, cursor, word, offset);
  }
  if (declaration) return repeatedProps(query, repaired, word, offset);
  return lineBefore(text, word.start) === "" ? declarationSnippets(word) : [];
}

/** The names that are left or an attribute's values, if the callee is known. */
async function inArguments(
  query: Query,
  { restore }: Repaired,
  call: Call,
  offset: number,
  inCode: () => Promise<Suggestion[]>,
): Promise<Suggestion[] | undefined> {
  const item = call.arguments.find((one) => touches(one, offset));
  const callee = calleeOf(folderOf(query), query.file, call);
  if (item?.kind !== "argument" || !callee || callee.component.whole) return;
  if (!touches(item.name, offset)) {
    const values = attributeValues(callee, item, offset, restore);
    if (values.length === 0) return;
    const isString = item.value.kind === "code" &&
      item.value.ast?.type === "Literal";
    if (isString) return values;
    const others = (await inCode()).filter(({ label }) => !/^"/.test(label));
    return [...values, ...others];
  }
  const span = restore(item.name);
  const hasValue = /^\s*[:=]/.test(query.file.text.slice(span.end));
  const props = remainingProps(callee, call, offset)
    .map((prop) => propName(callee, prop, span, hasValue ? "" : ": "));
  if (!callee.component.rest || attributesOf(callee)) {
    return [...props, ...attributeNames(callee, call, item, span, hasValue)];
  }
  // Only TypeScript knows the fields of any other type of rest props.
  const fields = (await inCode()).filter(({ label }) =>
    !props.some((prop) => prop.label === label.replace(/\?$/, ""))
  );
  return [...props, ...fields];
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
    return endTag(text, cursor, {
      start: offset - closing.length,
      end: word.end,
    });
  }
  if (cursor.nodes.at(-1)?.kind === "verbatim") return [];
  const before = lineBefore(text, word.start);
  const at = AFTER_AT.exec(before);
  if (at) return componentNames(query, cursor, word, at[1]);
  if (/^\s*slot $/.test(before)) {
    return slots(query, offset)
      .map(({ callee, prop, parameters }) =>
        propName(callee, prop, word, parameterSnippet(parameters))
      );
  }
  if (/^\s*\} $/.test(before)) return blockSnippets(word, true);
  if (!/(?:^\s*|\{ )$/.test(before)) return [];
  return [
    ...slots(query, offset).flatMap(({ prop, parameters }) =>
      slotSnippet(keyOf(prop), parameters, word)
    ),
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
    .map((prop) => ({
      callee,
      prop,
      parameters: parametersOf(typeOf(callee.file, prop)),
    }));
}
