/** Writes an attribute's template literal piece by piece, so that the whole is never built. @module */
import { type AttributeKind, libraryOf } from "@ruitl/runtime/tables";
import {
  astOf,
  type Attribute,
  codeOf,
  type Operation,
  put,
  staticHtml,
  userValue,
} from "../ir/mod.ts";
import { PLAIN } from "./literals.ts";

/** No value after one of these can change a URL's scheme. */
const SAFE_URL = /^(?:[/#?]|\.\.?\/|https?:\/\/|mailto:|tel:)/;

export function splitTemplateLiterals(operations: Operation[]): Operation[] {
  return operations.flatMap((operation) =>
    operation.kind === "attribute" && split(operation) || operation
  );
}

function split({ name, guard, value }: Attribute): Operation[] | undefined {
  const literal = astOf(value);
  // The render may name a library that runs this attribute, and must see all of its value.
  if (literal?.type !== "TemplateLiteral" || libraryOf(name)) return;
  const texts = literal.quasis.map((quasi) => quasi.value.cooked ?? "");
  if (
    !needsOnlyEscaping(guard, texts) || !texts.every((text) => PLAIN.test(text))
  ) {
    return;
  }
  return [
    staticHtml(` ${name}="${texts[0]}`),
    ...literal.expressions.flatMap((hole, i) => [
      put("putPart", userValue(codeOf(hole))),
      staticHtml(texts[i + 1]),
    ]),
    staticHtml('"'),
  ];
}

/** Whether the guard would pass any value with these fixed parts as it is. */
function needsOnlyEscaping(guard: AttributeKind, texts: string[]): boolean {
  if (guard === "url" || guard === "image") return SAFE_URL.test(texts[0]);
  if (guard === "class" || guard === "style") return texts.some(Boolean);
  return guard === "text" || guard === "enumerated";
}
