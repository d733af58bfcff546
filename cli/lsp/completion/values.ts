/** Completes attributes' values from the project: classes, and assets' paths. @module */
import type { Span } from "@ruitl/compiler";
import { dirname, join } from "@std/path";
import { CompletionItemKind } from "vscode-languageserver/node";
import { isIgnoredName, tryStat } from "../../fs/mod.ts";
import { assetPathsOf, contextAt, nodesIn } from "../syntax/mod.ts";
import { isWithin, type TemplateFile } from "../workspace/mod.ts";
import type { Suggestion } from "./suggestion.ts";

/** The classes that a component's scoped styles name, in a `class`'s strings. */
export function scopedClasses(
  file: TemplateFile,
  offset: number,
): Suggestion[] {
  const { nodes, code, component } = contextAt(file, offset);
  const node = nodes.at(-1);
  const items = node?.kind === "element"
    ? node.attributes
    : node?.kind === "call"
    ? node.arguments
    : [];
  const item = items.find((one) => isWithin(one, offset));
  if (!item || item.kind === "spread" || item.name.text !== "class") return [];
  const strings = item.value?.kind === "static"
    ? [item.value]
    : nodesIn(code).filter(({ type }) => type === "Literal");
  if (!strings.some((one) => isWithin(one, offset))) return [];
  const { text, template: { plugins } } = file;
  const classes = (component?.scopedStyles ?? [])
    .flatMap(({ nodes: [css] }) =>
      css ? plugins.css?.scope(text, css, "scope").compounds ?? [] : []
    )
    .flatMap((compound) => compound.classes);
  const span = runAround(text, offset, /[\s"']/);
  return [...new Set(classes)].map((label) => (
    { label, kind: CompletionItemKind.Value, detail: "scoped class", span }
  ));
}

/** The files and folders that can come next in the path of a `ruitl:asset`. */
export function assetPaths(
  file: TemplateFile,
  offset: number,
): Suggestion[] | undefined {
  const node = contextAt(file, offset).nodes.at(-1);
  const path = node?.kind === "element" &&
    assetPathsOf(node).find((one) => isWithin(one, offset));
  if (!path || !path.quote) return;
  const span = runAround(file.text, offset, /["'/]/);
  const typed = file.text.slice(path.start + 1, span.start);
  const folder = join(dirname(file.path), typed);
  if (!/^(?:$|\.\.?\/)/.test(typed) || !tryStat(folder)?.isDirectory) return [];
  return [...Deno.readDirSync(folder)]
    .filter(({ name }) =>
      !isIgnoredName(name) && !/\.ruitl$|_ruitl\.ts$/.test(name)
    )
    .map(({ name, isDirectory }) => ({
      label: `${typed ? "" : "./"}${name}${isDirectory ? "/" : ""}`,
      kind: isDirectory ? CompletionItemKind.Folder : CompletionItemKind.File,
      span,
    }));
}

/** The text around an offset that is inside quotes, as far as an `edge`. */
function runAround(text: string, offset: number, edge: RegExp): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && !edge.test(text[start - 1])) start--;
  while (end < text.length && !edge.test(text[end])) end++;
  return { start, end };
}
