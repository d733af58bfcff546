/** Completes TypeScript: names, members and literals. @module */
import type { Span } from "@ruitl/compiler";
import { IMPLIED, isReserved, namesIn, PRELUDE } from "@ruitl/compiler/editor";
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionRequest,
  CompletionResolveRequest,
} from "vscode-languageserver/node";
import { askAt, codeOf, type Query, withoutInternals } from "../query/query.ts";
import { typeOf } from "../syntax/entity.ts";
import { PLACEHOLDER, type Probe } from "../syntax/repair.ts";
import { touches, wordAt } from "../workspace/text.ts";
import { literal, type Suggestion } from "./suggestion.ts";

/** TypeScript's rank for a local variable. */
const LOCAL = "11";

/** `query` is about the probe's version of the template. */
export async function inExpression(
  query: Query,
  probe: Probe,
  offset: number,
): Promise<Suggestion[]> {
  const span = probe.restore(wordAt(probe.file.text, offset));
  const answer = await askAt(query, CompletionRequest.type, offset);
  const items = Array.isArray(answer) ? answer : answer?.items ?? [];
  // A list that has globals is one of names in scope, and not of members.
  const isScope = !answer || items.some(({ label }) => label === "Promise");
  if (items.length > 0 && items.every(isGuard)) return [];
  const { dollars } = probe.file.outline;
  const isInternal = ({ label }: CompletionItem) =>
    label === "arguments" || (label.startsWith("$") && !dollars.has(label));
  const theirs = items
    .filter((item) => !item.label.includes(PLACEHOLDER))
    .filter((item) => !(isScope && isInternal(item)))
    .map((item) => adopted(query, probe, item, span));
  const labels = new Set(theirs.map(({ label }) => label));
  const ours = isScope ? impliedNames(probe, offset, span) : [];
  return [...ours.filter(({ label }) => !labels.has(label)), ...theirs];
}

/** The fields by which the type of `style={{ … }}` refuses functions and promises. */
function isGuard({ label }: CompletionItem): boolean {
  return label === "call?" || label === "then?";
}

function adopted(
  query: Query,
  probe: Probe,
  item: CompletionItem,
  word: Span,
): Suggestion {
  const { label, kind, sortText, filterText, tags, textEdit } = item;
  const generated = codeOf(query);
  const range = textEdit &&
    ("range" in textEdit ? textEdit.range : textEdit.replace);
  const [source] = range ? generated.toSource(generated.span(range)) : [];
  const text = textEdit?.newText ?? item.insertText;
  return {
    label,
    kind,
    sortText,
    filterText,
    tags,
    span: source ? probe.restore(source) : word,
    snippet: text && literal(text),
    async details({ token }) {
      const subject = { ...query, token, files: [query.file] };
      const full = await query.typescript
        .ask(subject, CompletionResolveRequest.type, item);
      const detail = full?.detail && withoutInternals(full.detail);
      return { detail, documentation: full?.documentation };
    },
  };
}

/** Generated code declares these only once they are used. */
function impliedNames(
  { file, place }: Probe,
  offset: number,
  span: Span,
): Suggestion[] {
  const { code, component } = place;
  if (!code?.ast) return [];
  const { values, types } = namesIn(code.ast);
  const name = (label: string, kind: CompletionItemKind, detail?: string) => (
    { label, kind, detail, sortText: LOCAL, span }
  );
  if (types.some((type) => touches(type.name, offset))) {
    return ["Html", "Result"].map((one) =>
      name(one, CompletionItemKind.Interface)
    );
  }
  if (!values.some((value) => touches(value, offset))) return [];
  const { Variable, Function } = CompletionItemKind;
  const props = (component?.props ?? []).filter((prop) =>
    !isReserved(prop.name)
  );
  const isFree = (one: string) => !component?.scope.has(one);
  return [
    ...props.map((prop) => name(prop.name, Variable, typeOf(file, prop))),
    ...[...component ? IMPLIED : []].filter(isFree).map((one) =>
      name(one, Variable)
    ),
    ...[...PRELUDE].filter(isFree).map((one) => name(one, Function)),
  ];
}
