import { parse, printAst } from "@ruitl/compiler";
import { generatedFile } from "../fs/cached_file.ts";
import { Changes } from "./changes.ts";
import type { TemplateTree } from "./tree.ts";

/** Writes `<stem>.ast.txt` beside each template, broken ones included. */
export function writeAstFiles(trees: readonly TemplateTree[]): Changes {
  const changes = new Changes(false);
  for (const { source } of trees.flatMap((tree) => tree.files)) {
    if (source.text === undefined) continue;
    const text = `${printAst(parse(source.text)).trimEnd()}\n`;
    const file = generatedFile(source.path.replace(/\.ruitl$/, ".ast.txt"));
    file.refresh();
    if (file.text !== text) changes.write(file.path, text);
  }
  return changes;
}
