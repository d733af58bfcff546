/** Completes the names of components and of their props. @module */
import type { Call, Span } from "@ruitl/compiler";
import { type PropInfo, resolveSpecifier } from "@ruitl/compiler/editor";
import { CompletionItemKind } from "vscode-languageserver/node";
import { folderOf, type Query } from "../query/mod.ts";
import {
  type CursorContext,
  describe,
  docOf,
  type Entity,
  resolve,
  typeOf,
} from "../syntax/mod.ts";
import { touches } from "../workspace/mod.ts";
import { literal, type Suggestion } from "./suggestion.ts";

/** What can follow `@`, or `@namespace.`. */
export function componentNames(
  query: Query,
  { component }: CursorContext,
  span: Span,
  namespace: string | undefined,
): Suggestion[] {
  const { file } = query;
  const { values } = file.outline.top;
  const folder = folderOf(query);
  const hasList = file.text[span.end] === "(";
  const suggest = (label: string, reference?: string): Suggestion => {
    const entity = resolve(folder, file, reference);
    return {
      label,
      kind: CompletionItemKind.Function,
      detail: entity && folder.nameOf(entity.file),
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
    return (other?.outline.components ?? [])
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
    if (!isCallable(name) || via?.binding.imported === "*") continue;
    found.set(
      name,
      suggest(name, via && `${via.from.path.text}#${via.binding.imported}`),
    );
  }
  for (const { name } of component?.props ?? []) {
    if (isCallable(name)) found.set(name, suggest(name));
  }
  return [...found.values()];
}

/** A name all in capitals is a constant's. */
function isCallable(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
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
