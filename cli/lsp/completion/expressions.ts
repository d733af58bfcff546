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
} from "vscode-languageserver/node";
import { type Query, withFile } from "../query/mod.ts";
import {
  inserted,
  isAtType,
  PLACEHOLDER,
  type Repaired,
  typeOf,
} from "../syntax/mod.ts";
import { touches, wordAt } from "../workspace/mod.ts";
import {
  exportedName,
  importFix,
  importing,
  itemsAt,
  LETTERS_FOR_IMPORTS,
} from "./auto_imports.ts";
import { markupSnippet } from "./keywords.ts";
import { fromService, type Suggestion } from "./suggestion.ts";

/** TypeScript's rank for a local variable. */
const LOCAL = "11";

/** TypeScript's completions, in an expression or in a script. */
export async function inCode(
  original: Query,
  given: Repaired,
  offset: number,
): Promise<Suggestion[]> {
  if (isStyleKey(given, offset)) return [];
  const { repaired, at } = withoutImports(given, offset);
  const query = withFile(original, repaired.file);
  const span = repaired.restore(wordAt(repaired.file.text, offset));
  const items = await itemsAt(query, at);
  // A list that has globals is one of names in scope, and not of members.
  const isScope = items?.some(({ label }) => label === "Promise") ?? true;
  if (items?.length && items.every(isGuard)) return [];
  const { dollars } = repaired.file.outline;
  const isInternal = ({ label }: CompletionItem) =>
    label === "arguments" || label === "__ruitlCheck" ||
    (label.startsWith("$") && !dollars.has(label));
  const isType = isAtType(given.cursor, offset);
  const fromTypeScript = (items ?? [])
    .filter((item) => !item.label.includes(PLACEHOLDER))
    .filter((item) => !(isScope && isInternal(item)))
    .flatMap((item) => {
      const suggestion = () => fromService(query, repaired, at, item);
      if (!exportedName(item)) return suggestion();
      // A `script` could not reach the template's imports.
      const fix = given.cursor.code && importFix(original, item, isType);
      return fix ? { ...suggestion(), ...importing(fix) } : [];
    });
  const labels = new Set(fromTypeScript.map(({ label }) => label));
  const fromTemplates = isScope ? impliedNames(given, offset, span) : [];
  return [
    ...fromTemplates.filter(({ label }) => !labels.has(label)),
    ...fromTypeScript,
  ];
}

/**
 * TypeScript offers to import the names that fit what stands before the cursor. After
 * too few letters, this puts the placeholder there, which no name fits.
 */
function withoutImports(
  repaired: Repaired,
  offset: number,
): { repaired: Repaired; at: number } {
  const { text } = repaired.file;
  const word = wordAt(text, offset);
  if (offset - word.start >= LETTERS_FOR_IMPORTS) {
    return { repaired, at: offset };
  }
  const at = offset + PLACEHOLDER.length;
  if (text.startsWith(PLACEHOLDER, offset)) return { repaired, at };
  if (/\d/.test(text[word.start])) return { repaired, at: offset };
  const padded = inserted(repaired.file, offset, offset, PLACEHOLDER);
  const restore = (span: Span) => repaired.restore(padded.restore(span));
  return { repaired: { ...padded, restore }, at };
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
  const { values } = namesIn(code.ast);
  const name = (label: string, kind: CompletionItemKind, detail?: string) => (
    { label, kind, detail, sortText: LOCAL, span }
  );
  if (isAtType(cursor, offset)) {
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
    ...component?.scopedStyles.length && isFree("scoped")
      ? [name("scoped", Variable)]
      : [],
    ...markupSnippet(span),
  ];
}
