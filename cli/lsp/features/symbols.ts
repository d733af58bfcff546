/** A document's outline, and the workspace's components. @module */
import type { Declaration, Span } from "@ruitl/compiler";
import { textOf, walk } from "@ruitl/compiler/editor";
import {
  type DocumentSymbol,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import { nameOf } from "../syntax/mod.ts";
import { type Snapshot, type TemplateFile, touches } from "../workspace/mod.ts";

/** A file's declarations, with their props and fragments. */
export function documentSymbols(file: TemplateFile): DocumentSymbol[] {
  return file.template.declarations.flatMap((node) => symbolsOf(file, node));
}

/** The same as a flat list, for editors that take no tree. */
export function flatSymbols(file: TemplateFile): SymbolInformation[] {
  const flat = (
    { name, kind, range }: DocumentSymbol,
    containerName?: string,
  ) => (
    { name, kind, containerName, location: { uri: file.uri, range } }
  );
  return documentSymbols(file).flatMap((parent) => [
    flat(parent),
    ...(parent.children ?? []).map((child) => flat(child, parent.name)),
  ]);
}

/** The components whose names have the letters of `search`, in order. */
export function workspaceSymbols(
  snapshot: Snapshot,
  search: string,
): SymbolInformation[] {
  return [...snapshot.files.values()].flatMap((file) =>
    file.outline.components
      .filter(({ name }) =>
        hasInOrder(name.toLowerCase(), search.toLowerCase())
      )
      .map((component) => ({
        name: component.name,
        kind: component.definition ? SymbolKind.Function : SymbolKind.Interface,
        containerName: snapshot.folderOf(file).nameOf(file),
        location: {
          uri: file.uri,
          range: file.range(nameOf({ file, component })),
        },
      }))
  ).sort((a, b) =>
    a.name.localeCompare(b.name) || a.location.uri.localeCompare(b.location.uri)
  );
}

function hasInOrder(name: string, letters: string): boolean {
  let at = 0;
  return [...letters].every((letter) => at = name.indexOf(letter, at) + 1);
}

function symbolsOf(file: TemplateFile, node: Declaration): DocumentSymbol[] {
  const symbol = (
    kind: SymbolKind,
    whole: Span,
    name: Span,
  ): DocumentSymbol => ({
    name: textOf(file.text, name),
    kind,
    range: file.range(whole),
    selectionRange: file.range(name),
  });
  if (node.kind === "import") return [];
  if (node.kind === "statement") {
    const { values, types } = file.outline.top;
    const isFunction = /^(?:export |async )*function\b/.test(
      textOf(file.text, node),
    );
    const named = (names: Iterable<Span>, kind: SymbolKind) =>
      [...names].filter(({ start }) => touches(node, start))
        .map((name) => symbol(kind, node, name));
    return [
      ...named(types.values(), SymbolKind.Interface),
      ...named(
        values.values(),
        isFunction ? SymbolKind.Function : SymbolKind.Constant,
      ),
    ];
  }
  const isBody = node.kind === "ruitl";
  const children = ((isBody ? node.parameters : node.props)?.items ?? [])
    .map((prop) => ({
      ...symbol(SymbolKind.Property, prop, prop.name),
      detail: prop.type && textOf(file.text, prop.type),
    })) as DocumentSymbol[];
  walk(isBody ? node.body.nodes : [], (child) => {
    if (child.kind !== "fragment") return;
    children.push(symbol(SymbolKind.Key, child, child.name));
  });
  const kind = isBody ? SymbolKind.Function : SymbolKind.Interface;
  return [{ ...symbol(kind, node, node.name), children }];
}
