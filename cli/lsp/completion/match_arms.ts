/** Completes the arms that a `match` lacks. @module */
import type { Span } from "@ruitl/compiler";
import { textOf } from "@ruitl/compiler/editor";
import { CompletionItemKind } from "vscode-languageserver/node";
import { type Query, withFile } from "../query/mod.ts";
import { contextAt } from "../syntax/mod.ts";
import { isWithin, lineBefore, touches } from "../workspace/mod.ts";
import { itemsAt } from "./auto_imports.ts";
import { literal, type Suggestion } from "./suggestion.ts";

const WRAPPERS = ["Some(value)", "None", "Ok(value)", "Err(error)"];

/** The arms, if `word` is all there is on a line between a `match`'s braces. */
export async function matchArms(
  query: Query,
  word: Span,
): Promise<Suggestion[] | undefined> {
  const { file } = query;
  const { text } = file;
  const match = contextAt(file, word.end).nodes.at(-1);
  const isAlone = lineBefore(text, word.start).trim() === "" &&
    /^[ \t]*\n/.test(text.slice(word.end, word.end + 200));
  if (match?.kind !== "match" || !isAlone) return;
  const inArm = match.arms.some(({ result }) => touches(result, word.end));
  if (inArm || !isWithin(match.braces, word.end)) return;
  // TypeScript lists the subject's strings between the quotes of an arm.
  const trial = withFile(query, file.withEdit(word, '"" => { }'));
  const strings = (await itemsAt(trial, word.start + 1) ?? [])
    .map(({ label }) => JSON.stringify(label));
  const head = (pattern: string) =>
    pattern.replace(/^(\w+)\(.*/, "$1").replace(/^'(.*)'$/, '"$1"');
  const taken = match.arms.flatMap(({ patterns }) => patterns)
    .map((pattern) => head(textOf(text, pattern)));
  const isLeft = (pattern: string) => !taken.includes(head(pattern));
  const cases = strings.filter(isLeft);
  const others = [...strings.length > 0 ? [] : WRAPPERS, "_"].filter(isLeft);
  const lists = [...cases, ...others].map((pattern) => [pattern]);
  return [...cases.length > 1 ? [cases] : [], ...lists].map((list, order) => ({
    label: list.join(", "),
    filterText: list[0].replaceAll('"', ""),
    kind: CompletionItemKind.EnumMember,
    sortText: String(order).padStart(4, "0"),
    span: word,
    snippet: list.map((pattern, i) => `${literal(pattern)} => { $${i + 1} }`)
      .join("\n"),
  }));
}
