/** Completes the names of components and of their props. @module */
import type { Call, Span } from "@ruitl/compiler";
import {
  type PropInfo,
  resolveSpecifier,
  textOf,
} from "@ruitl/compiler/editor";
import {
  type CompletionItem,
  CompletionItemKind,
} from "vscode-languageserver/node";
import { folderOf, type Query, withFile, withImported } from "../query/mod.ts";
import {
  type CursorContext,
  describe,
  docOf,
  type Entity,
  isComponentName,
  resolve,
  typeOf,
} from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";
import {
  importFix,
  importing,
  itemsAt,
  LETTERS_FOR_IMPORTS,
} from "./auto_imports.ts";
import { literal, type Suggestion } from "./suggestion.ts";

const PATIENCE_MS = 3000;

/** What can follow `@`, or `@namespace.`. */
export async function componentNames(
  original: Query,
  { component }: CursorContext,
  span: Span,
  namespace: string | undefined,
): Promise<Suggestion[]> {
  const query = await inTime(withImported(original)) ?? original;
  const { file } = query;
  const { values } = file.outline.top;
  const folder = folderOf(query);
  const hasList = hasArguments(file.text, span.end);
  const suggest = (label: string, reference?: string): Suggestion => {
    const entity = resolve(query, reference);
    return {
      label,
      kind: CompletionItemKind.Function,
      detail: entity &&
        (reference?.includes("#")
          ? reference.replace(/#[^#]*$/, "")
          : folder.nameOf(entity.file)),
      span,
      snippet: hasList ? undefined : callSnippet(label, entity),
      details: entity &&
        (() => Promise.resolve({ documentation: describe(entity) })),
    };
  };
  if (namespace) {
    const from = values.get(namespace)?.import?.from.path.text ?? "";
    const other = folder.files.get(
      resolveSpecifier(folder.nameOf(file), from) ?? "",
    );
    if (!other) {
      return (await fromTypeScript(query, span)).map(({ label }) =>
        suggest(label)
      );
    }
    return other.outline.components
      .filter(({ definition, isPrivate }) => definition && !isPrivate)
      .map(({ name }) => suggest(name, `${from}#${name}`));
  }
  const found = new Map<string, Suggestion>();
  for (const { path, signature } of folder.index.entries()) {
    const { name, hasBody, isPrivate } = signature;
    const isVisible = !isPrivate || path === folder.nameOf(file);
    if (hasBody && isVisible) found.set(name, suggest(name, name));
  }
  for (const [name, { import: via }] of values) {
    if (!isComponentName(name) || via?.binding.imported === "*") continue;
    found.set(
      name,
      suggest(name, via && `${via.from.path.text}#${via.binding.imported}`),
    );
  }
  for (const { name } of component?.props ?? []) {
    if (isComponentName(name)) found.set(name, suggest(name));
  }
  if (span.end - span.start < LETTERS_FOR_IMPORTS) return [...found.values()];
  const importable = (await fromTypeScript(query, span)).flatMap((item) => {
    const fix = !found.has(item.label) && importFix(query, item, false);
    return fix
      ? {
        ...suggest(item.label),
        ...importing(fix),
        sortText: `~${item.label}`,
      }
      : [];
  });
  return [...found.values(), ...importable];
}

/** The functions with a component's kind of name that TypeScript offers for a call. */
async function fromTypeScript(
  query: Query,
  span: Span,
): Promise<CompletionItem[]> {
  const { file } = query;
  // It is a call only with a capital and its parentheses.
  const name = textOf(file.text, span).replace(
    /^.?/,
    (first) => first.toUpperCase() || "X",
  );
  const call = file.withEdit(
    span,
    hasArguments(file.text, span.end) ? name : `${name}()`,
  );
  const items = await inTime(
    itemsAt(withFile(query, call), span.start + name.length),
  );
  const { Function, Variable } = CompletionItemKind;
  return (items ?? []).filter(({ label, kind }) =>
    isComponentName(label) && (kind === Function || kind === Variable)
  );
}

/** The project's own components need no types, so they wait only so long for Deno. */
function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Whether a call's parentheses, or its type arguments, start at an offset. */
function hasArguments(text: string, offset: number): boolean {
  return /^(?:<[^/\n]*>)?\(/.test(text.slice(offset, offset + 200));
}

function callSnippet(name: string, entity: Entity | undefined): string {
  const required = (entity?.component.props ?? [])
    .filter((prop) => prop.required && prop.name !== "children")
    .map((prop, i) => `${literal(keyOf(prop))}: $${i + 1}`);
  return `${literal(name)}(${required.join(", ") || "$1"})`;
}

/** A prop's name as a call writes it. */
export function keyOf({ name }: PropInfo): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u.test(name)
    ? name
    : JSON.stringify(name);
}

/** The props that a call lacks. The one at the cursor counts as lacking. */
export function remainingProps(
  { component }: Entity,
  call: Call,
  offset: number,
): PropInfo[] {
  const given = [...call.arguments, ...call.body?.nodes ?? []]
    .filter((item) => item.kind === "argument" || item.kind === "slot")
    .filter(({ name }) => !touches(name, offset))
    .map(({ name }) => name.text);
  if (call.body) given.push("children");
  return component.props.filter(({ name }) => !given.includes(name));
}

/** Suggests a prop's name. Required props sort first. */
export function propName(
  callee: Entity,
  prop: PropInfo,
  span: Span,
  after: string,
): Suggestion {
  const order = String(callee.component.props.indexOf(prop)).padStart(4, "0");
  const doc = docOf({ ...callee, prop });
  return {
    label: prop.name,
    kind: CompletionItemKind.Field,
    detail: typeOf(callee.file, prop) + (prop.required ? "" : " (optional)"),
    documentation: doc ? { kind: "markdown", value: doc } : undefined,
    sortText: `${prop.required ? 0 : 1}${order}`,
    span,
    snippet: literal(keyOf(prop)) + after,
  };
}
