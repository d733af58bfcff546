/** Writes the syntax trees of `compile --emit-ast`. @module */
import { parseAsync, printAst } from "@ruitl/compiler";
import { generatedFile } from "../fs/mod.ts";
import { Changes } from "./changes.ts";
import { notGenerated } from "./template_file.ts";
import type { TemplateTree } from "./tree.ts";

/** How a printed tree opens. That of an empty template is one empty line. */
const PRINTED_TREE =
  /^(?:declarations|comments):\n {2}- .*\d+:\d+-\d+:\d+|^\n$/;

/** Writes `<stem>.ast.txt` beside each template, broken ones included. */
export async function writeAstFiles(
  trees: readonly TemplateTree[],
): Promise<Changes> {
  const changes = new Changes(false);
  for (const { source } of trees.flatMap((tree) => tree.files)) {
    if (source.text === undefined) continue;
    const text = `${printAst(await parseAsync(source.text)).trimEnd()}\n`;
    const file = generatedFile(source.path.replace(/\.ruitl$/, ".ast.txt"));
    file.refresh();
    if (file.diagnostics.length > 0) {
      changes.diagnostics.push(...file.diagnostics);
    } else if (file.text !== undefined && !PRINTED_TREE.test(file.text)) {
      changes.diagnostics.push(notGenerated(file.path));
    } else if (file.text !== text) changes.write(file.path, text);
  }
  return changes;
}
