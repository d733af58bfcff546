/** Completes TypeScript: names, members and literals. @module */
import type { Span } from "@ruitl/compiler";
import {
  IMPLIED,
  isIdentifier,
  isReserved,
  namesIn,
  PRELUDE,
  PRELUDE_TYPES,
} from "@ruitl/compiler/editor";
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionRequest,
  CompletionResolveRequest,
} from "vscode-languageserver/node";
import {
  askAt,
  forDisplay,
  generatedCodeOf,
  type Query,
} from "../query/mod.ts";
import { PLACEHOLDER, type Repaired, typeOf } from "../syntax/mod.ts";
import { touches, wordAt } from "../workspace/mod.ts";
import { markupSnippet } from "./keywords.ts";
import { literal, type Suggestion } from "./suggestion.ts";

/** TypeScript's rank for a local variable. */
const LOCAL = "11";

/** TypeScript's completions. `query` must be for the repaired template. */
export async function inExpression(
  query: Query,
  repaired: Repaired,
  offset: number,
): Promise<Suggestion[]> {
  if (isStyleKey(repaired, offset)) return [];
  const span = repaired.restore(wordAt(repaired.file.text, offset));
  const answer = await askAt(query, CompletionRequest.type, offset);
  const items = Array.isArray(answer) ? answer : answer?.items ?? [];
  // A list that has globals is one of names in scope, and not of members.
  const isScope = !answer || items.some(({ label }) => label === "Promise");
  if (items.length > 0 && items.every(isGuard)) return [];
  const { dollars } = repaired.file.outline;
  const isInternal = ({ label }: CompletionItem) =>
    label === "arguments" || (label.startsWith("$") && !dollars.has(label));
  const fromTypeScript = items
    .filter((item) => !item.label.includes(PLACEHOLDER))
    .filter((item) => !(isScope && isInternal(item)))
    .map((item) => fromItem(query, repaired, item, span));
  const labels = new Set(fromTypeScript.map(({ label }) => label));
  const fromTemplates = isScope ? impliedNames(repaired, offset, span) : [];
  return [
    ...fromTemplates.filter(({ label }) => !labels.has(label)),
    ...fromTypeScript,
  ];
}

/** Whether a property's name is being typed in `style={{ … }}`. */
function isStyleKey({ cursor }: Repaired, offset: number): boolean {
  const element = cursor.nodes.at(-1);
  const ast = cursor.code?.ast;
  return element?.kind === "element" && ast?.type === "ObjectExpression" &&
    ast.properties.some((one) => "key" in one && touches(one.key, offset)) &&
    element.attributes.some((item) =>
      touches(item, offset) && "name" in item && item.name.text === "style"
    );
}

/**
 * Whether it is a field that exists only to keep functions and promises out of
 * a `class` or a `style`.
 */
function isGuard({ label }: CompletionItem): boolean {
  return label === "call?" || label === "then?";
}

function fromItem(
  query: Query,
  repaired: Repaired,
  item: CompletionItem,
  word: Span,
): Suggestion {
  const { label, kind, sortText, filterText, tags, textEdit } = item;
  const generated = generatedCodeOf(query);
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
    span: source ? repaired.restore(source) : word,
    snippet: text && literal(text),
    async details({ token }) {
      const scope = { ...query, token, files: [query.file] };
      const full = await query.typescript
        .ask(scope, CompletionResolveRequest.type, item);
      const detail = full?.detail && forDisplay(full.detail);
      return { detail, documentation: full?.documentation };
    },
  };
}

/**
 * Props and built-in names, which generated code declares only once they are
 * used.
 */
function impliedNames(
  { file, cursor }: Repaired,
  offset: number,
  span: Span,
): Suggestion[] {
  const { code, component } = cursor;
  if (!code?.ast) return [];
  const { values, types } = namesIn(code.ast);
  const name = (label: string, kind: CompletionItemKind, detail?: string) => (
    { label, kind, detail, sortText: LOCAL, span }
  );
  if (types.some((type) => touches(type.name, offset))) {
    return [...PRELUDE_TYPES].map((one) =>
      name(one, CompletionItemKind.Interface)
    );
  }
  if (!values.some((value) => touches(value, offset))) return [];
  const { Variable, Function } = CompletionItemKind;
  const props = (component?.props ?? []).filter((prop) =>
    isIdentifier(prop.name) && !isReserved(prop.name)
  );
  const isFree = (one: string) => !component?.scope.has(one);
  return [
    ...props.map((prop) => name(prop.name, Variable, typeOf(file, prop))),
    ...[...component ? IMPLIED : []].filter(isFree).map((one) =>
      name(one, Variable)
    ),
    ...[...PRELUDE].filter(isFree).map((one) => name(one, Function)),
    ...component?.rest ? [name(component.rest.name.text, Variable)] : [],
    ...markupSnippet(span),
  ];
}
