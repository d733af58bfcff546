/** Decides what kind of thing is being typed at a cursor. @module */
import type { Call, Span } from "@ruitl/compiler";
import { about, type Query, treeOf } from "../query/query.ts";
import { calleeOf } from "../syntax/entity.ts";
import { callAround, type Place, placeAt, tagAround } from "../syntax/cursor.ts";
import { type Probe, probeAt } from "../syntax/repair.ts";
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
  const probe = probeAt(query.file, offset);
  const { place } = probe;
  const word = wordAt(text, offset);
  const inCode = () => inExpression(about(query, probe.file), probe, offset);

  const call = callAround(place, probe.file.text, offset);
  const props = call && propNames(query, probe, call, offset);
  if (props) return props;
  if (place.code) return await inCode();
  if (place.declaration?.kind === "import") {
    return withTemplates(await inCode(), query, offset);
  }
  const element = tagAround(place, probe.file.text, offset);
  if (element) {
    const closes = offset === element.start + 1 ? endTag(text, word) : [];
    return [...closes, ...inStartTag(probe, element, offset)];
  }
  const { declaration } = place;
  if (declaration?.kind === "ruitl" && offset > declaration.body.start) {
    return inMarkup(query, place, word, offset);
  }
  if (declaration) return repeatedProps(query, probe, word, offset);
  return lineBefore(text, word.start) === "" ? declarationSnippets(word) : [];
}

/** The props that are left, if a name is being typed and the callee is known. */
function propNames(
  query: Query,
  probe: Probe,
  call: Call,
  offset: number,
): Suggestion[] | undefined {
  const item = call.arguments.find((one) => touches(one, offset));
  if (item?.kind !== "argument" || !touches(item.name, offset)) return;
  const callee = calleeOf(treeOf(query), query.file, call);
  if (!callee || callee.component.whole) return;
  const span = probe.restore(item.name);
  return remainingProps(callee, call, offset)
    .map((prop) => propName(callee, prop, span, item.separator ? "" : ": "));
}

/** In `ruitl Name(…)`, the props that `component Name` lists. */
function repeatedProps(
  { file }: Query,
  { place: { declaration } }: Probe,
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
  place: Place,
  word: Span,
  offset: number,
): Suggestion[] {
  const { text } = query.file;
  const closing = AFTER_END_TAG_OPENS.exec(lineBefore(text, offset))?.[1];
  if (closing) {
    return endTag(text, { start: offset - closing.length, end: word.end });
  }
  if (place.nodes.at(-1)?.kind === "verbatim") return [];
  const before = lineBefore(text, word.start);
  const at = AFTER_AT.exec(before);
  if (at) return componentNames(query, place, word, at[1]);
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
  const call = placeAt(query.file, offset).nodes
    .findLast(({ kind }) => !["text", "space", "slot"].includes(kind));
  if (call?.kind !== "call") return [];
  const callee = calleeOf(treeOf(query), query.file, call);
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
