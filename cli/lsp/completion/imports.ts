/** Completes the path of an import. @module */
import type { Span } from "@ruitl/compiler";
import { basename, dirname, resolve } from "@std/path";
import { CompletionItemKind } from "vscode-languageserver/node";
import type { Query } from "../query/mod.ts";
import { lineBefore } from "../workspace/mod.ts";
import type { Suggestion } from "./suggestion.ts";

const RELATIVE_PATH = /["'](\.\.?\/(?:[^"']*\/)?)([^"'/]*)$/;

/** TypeScript's list, with templates in place of the code that they become. */
export function withTemplates(
  fromTypeScript: Suggestion[],
  { file, snapshot }: Query,
  offset: number,
): Suggestion[] {
  const [, prefix, typed] = RELATIVE_PATH.exec(lineBefore(file.text, offset)) ??
    [];
  if (!prefix) return fromTypeScript;
  const folder = resolve(dirname(file.path), prefix);
  const rest = /^[^"'\s/]*/.exec(file.text.slice(offset, offset + 200))?.[0];
  const span: Span = {
    start: offset - typed.length,
    end: offset + (rest?.length ?? 0),
  };
  const templates = [...snapshot.files.keys()]
    .filter((path) => dirname(path) === folder && path !== file.path)
    .map((path) => ({
      label: basename(path),
      kind: CompletionItemKind.File,
      span,
    }));
  return [
    ...templates,
    ...fromTypeScript.filter(({ label }) => !label.endsWith("_ruitl.ts")),
  ];
}
