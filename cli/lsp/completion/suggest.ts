/** Decides what kind of thing is being typed at a cursor. @module */
import type { Call, Span } from "@ruitl/compiler";
import { parametersOf } from "@ruitl/compiler/check";
import { documentAt, findCallee, type Query, withFile } from "../query/mod.ts";
import {
  attributesOf,
  callAround,
  contextAt,
  type CursorContext,
  isInComment,
  repairAt,
  type Repaired,
  tagAround,
  typeOf,
  withValueClosed,
} from "../syntax/mod.ts";
import { isWithin, lineBefore, touches, wordAt } from "../workspace/mod.ts";
import { attributeNames, attributeValues, elementNames } from "./attributes.ts";
import {
  componentNames,
  keyOf,
  propName,
  remainingProps,
} from "./components.ts";
import { inCode } from "./expressions.ts";
import { withTemplates } from "./imports.ts";
import {
  blockSnippets,
  declarationSnippets,
  parameterSnippet,
  slotSnippet,
} from "./keywords.ts";
import { matchArms } from "./match_arms.ts";
import { literal, type Suggestion } from "./suggestion.ts";
import { endTag, inHtmlOrCss, inStartTag } from "./tags.ts";
import { assetPaths, scopedClasses } from "./values.ts";

const AFTER_AT = /(?<![\p{L}\p{N}])@(?:([\p{ID_Continue}$]+)\.)?$/u;
/** What may stand between a call and one of its slots. */
const AROUND_SLOTS = ["text", "space", "slot", "if", "match"];
const AFTER_END_TAG_OPENS = /<(\/[\w:.-]*)$/;

export async function suggest(
  original: Query,
  offset: number,
): Promise<Suggestion[]> {
  const query = withFile(original, withValueClosed(original.file, offset));
  const { file } = query;
  const { text } = file;
  if (isInComment(file, offset)) return [];
  const word = wordAt(text, offset);
  const { languageId } = documentAt(query, offset);
  if (languageId === "css") {
    return inHtmlOrCss(query, { file, restore: (span) => span }, offset);
  }
  const classes = scopedClasses(file, offset);
  if (classes.length > 0) return classes;
  const listed = assetPaths(file, offset) ?? await matchArms(query, word);
  if (listed) return listed;

  const repaired = repairAt(file, offset);
  const { cursor } = repaired;
  const code = () => inCode(query, repaired, offset);
  if (languageId === "javascript") return code();
  const call = callAround(cursor, repaired.file.text, offset);
  const inCall = call && await inArguments(query, repaired, call, offset);
  if (inCall) return inCall;
  if (cursor.code) return elementNames(text, word) ?? await code();
  if (cursor.declaration?.kind === "import") {
    return withTemplates(await code(), query, offset);
  }
  const element = tagAround(cursor, repaired.file.text, offset);
  if (element) {
    const closes = offset === element.start + 1 ? endTag(file, word) : [];
    return [...closes, ...await inStartTag(query, repaired, element, offset)];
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
  repaired: Repaired,
  call: Call,
  offset: number,
): Promise<Suggestion[] | undefined> {
  const item = call.arguments.find((one) => touches(one, offset));
  if (item?.kind !== "argument") return;
  const callee = await findCallee(withFile(query, repaired.file), call);
  if (!callee || callee.component.whole) return;
  const { restore } = repaired;
  const code = () => inCode(query, repaired, offset);
  if (!touches(item.name, offset)) {
    const values = attributeValues(callee, item, offset, restore);
    if (values.length === 0) return;
    const isString = item.value.kind === "code" &&
      item.value.ast?.type === "Literal";
    if (isString) return values;
    const others = (await code()).filter(({ label }) => !/^"/.test(label));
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
  const fields = (await code()).flatMap((field) => {
    const label = field.label.replace(/\?$/, "").replace(/^"([\w-]+)"$/, "$1");
    if (props.some((prop) => prop.label === label)) return [];
    const snippet = literal(label) + (hasValue ? "" : ": ");
    return {
      ...field,
      label,
      filterText: label,
      sortText: `2${label}`,
      span,
      snippet,
    };
  });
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

async function inMarkup(
  query: Query,
  cursor: CursorContext,
  word: Span,
  offset: number,
): Promise<Suggestion[]> {
  const { text } = query.file;
  const closing = AFTER_END_TAG_OPENS.exec(lineBefore(text, offset))?.[1];
  if (closing) {
    return endTag(query.file, {
      start: offset - closing.length,
      end: word.end,
    });
  }
  if (cursor.nodes.at(-1)?.kind === "verbatim") return [];
  const before = lineBefore(text, word.start);
  const at = AFTER_AT.exec(before);
  if (at) return componentNames(query, cursor, word, at[1]);
  if (/^\s*slot $/.test(before)) {
    return (await slots(query, offset))
      .map(({ callee, prop, parameters }) =>
        propName(callee, prop, word, parameterSnippet(parameters))
      );
  }
  if (/^\s*\} $/.test(before)) return blockSnippets(word, true);
  if (!/(?:^\s*|\{ )$/.test(before)) return [];
  return [
    ...(await slots(query, offset)).flatMap(({ prop, parameters }) =>
      slotSnippet(keyOf(prop), parameters, word)
    ),
    ...blockSnippets(word, false),
  ];
}

/** The props that markup can fill, in a call's body. */
async function slots(query: Query, offset: number) {
  const call = contextAt(query.file, offset).nodes
    .findLast(({ kind }) => !AROUND_SLOTS.includes(kind));
  if (call?.kind !== "call") return [];
  const callee = await findCallee(query, call);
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
