/** Names that are not imported yet, and the edit that imports one. @module */
import type { Edit, Fix, Span } from "@ruitl/compiler";
import {
  insertion,
  PRELUDE,
  PRELUDE_TYPES,
  textOf,
} from "@ruitl/compiler/editor";
import { dirname, join } from "@std/path";
import {
  type CompletionItem,
  CompletionRequest,
} from "vscode-languageserver/node";
import { isIgnoredName, isInside, portablePath } from "../../fs/mod.ts";
import { folderOf, forward, type Query } from "../query/mod.ts";
import { contextAt, isAtType } from "../syntax/mod.ts";
import type { TemplateFile } from "../workspace/mod.ts";
import type { Suggestion } from "./suggestion.ts";

/** With fewer letters typed, a large project has thousands of names that fit. */
export const LETTERS_FOR_IMPORTS = 2;

/** The items of the language at an offset. */
export async function itemsAt(
  query: Query,
  offset: number,
): Promise<CompletionItem[] | undefined> {
  const answer = await forward(query, CompletionRequest.type, offset);
  return Array.isArray(answer) ? answer : answer === null ? [] : answer?.items;
}

/** The name that one of TypeScript's items has in its module, if it needs an import. */
export function exportedName({ data }: CompletionItem): string | undefined {
  // The one field of `data` has had several names in Deno's releases.
  const [entry] = Object.values<{ data?: { exportName?: string } }>(data ?? {});
  return entry?.data?.exportName;
}

/** The fix that imports an item, unless a template has no need or no right to. */
export function importFix(
  query: Query,
  item: CompletionItem,
  isType: boolean,
): (Fix & { from: string }) | undefined {
  const { label, labelDetails } = item;
  const exported = exportedName(item);
  const from = labelDetails?.description?.replace(/_ruitl\.ts$/, ".ruitl");
  if (!exported || !from || !isWorthImporting(query, label, from)) return;
  const edit = importEdit(
    query.file,
    from,
    label,
    exported === "default",
    isType,
  );
  return { title: `Import \`${label}\` from "${from}"`, edits: [edit], from };
}

/** The fields that make a suggestion apply such a fix. */
export function importing(
  { edits, from }: Fix & { from: string },
): Partial<Suggestion> {
  return { edits, detail: from, labelDetails: { description: from } };
}

/** The imports that would give the unknown name at `span` a meaning. */
export async function importFixes(query: Query, span: Span): Promise<Fix[]> {
  const name = textOf(query.file.text, span);
  const isType = isAtType(contextAt(query.file, span.end), span.end);
  return (await itemsAt(query, span.end) ?? [])
    .filter(({ label }) => label === name)
    .flatMap((item) => importFix(query, item, isType) ?? []);
}

function isWorthImporting(query: Query, name: string, from: string): boolean {
  // Deno lists the inner files of its own types too.
  if (from.startsWith("asset:")) return false;
  if (!from.startsWith(".")) {
    return from === "@ruitl/runtime"
      ? !PRELUDE.has(name) && !PRELUDE_TYPES.has(name)
      : from !== "@ruitl/runtime/generated";
  }
  const { index, location: { root, project = root } } = folderOf(query);
  const path = join(dirname(query.file.path), from);
  const isImplied = isInside(path, root) && from.endsWith(".ruitl") &&
    index.named(name.replace(/Props$/, "")).length > 0;
  // TypeScript also offers the inner files of packages.
  const isOwn = isInside(path, project) &&
    !portablePath(path, project).split("/").some(isIgnoredName);
  return isOwn && path !== join(root, "mod.ts") && !isImplied;
}

/** Adds to the module's import if there is one, and follows the file's spelling. */
function importEdit(
  { text, template }: TemplateFile,
  from: string,
  name: string,
  isDefault: boolean,
  isType: boolean,
): Edit {
  const binding = isType ? `type ${name}` : name;
  const imports = template.declarations.filter((one) => one.kind === "import");
  const sibling = imports
    .filter((one) =>
      one.path.text === from && !/^import\s+type\b/.test(textOf(text, one))
    )
    .flatMap(({ bindings }) => bindings)
    .findLast(({ imported }) => imported !== "*" && imported !== "default");
  if (sibling && !isDefault) return insertion(sibling.end, `, ${binding}`);
  const last = imports.at(-1);
  const path = JSON.stringify(from);
  const line = isDefault
    ? `import ${binding} from ${path};`
    : last && !last.list
    ? `import { ${binding} } from ${path};`
    : `import ${path} { ${binding} }`;
  if (!last) return insertion(0, `${line}\n\n`);
  // It goes after any comment on the last import's line.
  return insertion(last.end + text.slice(last.end).search(/\n|$/), `\n${line}`);
}
