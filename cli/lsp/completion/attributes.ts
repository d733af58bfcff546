/** Completes the attributes that a call passes through rest props. @module */
import type { Argument, Call, Span } from "@ruitl/compiler";
import { ELEMENT_ATTRIBUTES } from "@ruitl/compiler/check";
import { CompletionItemKind } from "vscode-languageserver/node";
import { attributesOf, type Entity } from "../syntax/mod.ts";
import { lineBefore, touches } from "../workspace/mod.ts";
import { literal, type Suggestion } from "./suggestion.ts";

/** The attributes that a call lacks. They sort after the callee's own props. */
export function attributeNames(
  callee: Entity,
  call: Call,
  typed: Argument,
  span: Span,
  hasValue: boolean,
): Suggestion[] {
  const given = call.arguments.flatMap((item) =>
    item.kind === "argument" && item !== typed ? item.name.text : []
  );
  return [...attributesOf(callee)?.attributes.values() ?? []]
    .filter(({ name }) => !given.includes(name))
    .map(({ name, type, description }, order) => ({
      label: name,
      kind: CompletionItemKind.Field,
      detail: "attribute",
      sortText: `2${String(order).padStart(4, "0")}`,
      span,
      snippet: hasValue
        ? name
        : `${name}: ${type === "boolean" ? "${1:true}" : ""}`,
      details: () =>
        Promise.resolve({
          documentation: description &&
            { kind: "markdown", value: description },
        }),
    }));
}

/** An attribute's keywords, where its value is a string or has not begun. */
export function attributeValues(
  callee: Entity,
  { name, value }: Argument,
  offset: number,
  restore: (span: Span) => Span,
): Suggestion[] {
  const ast = value.kind === "code" ? value.ast : undefined;
  const isString = ast?.type === "Literal" && typeof ast.value === "string";
  if (!touches(value, offset) || !(isString || ast?.type === "Identifier")) {
    return [];
  }
  const inset = Number(isString);
  const span = restore({ start: value.start + inset, end: value.end - inset });
  if (!touches(span, offset)) return [];
  const keywords = attributesOf(callee)?.attributes.get(name.text)?.values;
  return (keywords ?? []).filter(Boolean).map((keyword) => {
    const label = isString ? keyword : `"${keyword}"`;
    const kind = CompletionItemKind.Value;
    return { label, kind, sortText: "0", span, snippet: literal(label) };
  });
}

/** The elements, inside the quotes of `HtmlAttributes<"…">`. */
export function elementNames(
  text: string,
  word: Span,
): Suggestion[] | undefined {
  if (!/\bHtmlAttributes<["']$/.test(lineBefore(text, word.start))) return;
  return [...ELEMENT_ATTRIBUTES.keys()]
    .map((label) => ({ label, kind: CompletionItemKind.Value, span: word }));
}
