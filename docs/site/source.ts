/** Makes pages of the source files and folders that the manual links to. */
import { raw } from "@ruitl/runtime";
import { kindOf, onDisk, resolveLink } from "./addresses.ts";
import { highlight } from "./highlight.ts";
import type { Page } from "./page.ts";
import { SourceFile, SourceFolder } from "./templates/mod.ts";

const READABLE = /(?<!_ruitl)\.(css|js|json|md|ruitl|sql|toml|tsx?)$/;
const SKIPPED = /^(\..*|node_modules|dist|_fresh)$/;

/** The file's text, highlighted, or the folder's list of files. */
export function sourcePage(file: string): Page {
  const page = { file, title: file, headings: [] };
  if (kindOf(file) === "folder") {
    const linkedFiles = filesIn(file);
    const content = SourceFolder({ folder: file, files: linkedFiles });
    return { ...page, content, linkedFiles };
  }
  const text = Deno.readTextFileSync(onDisk(file)).trimEnd();
  const code = raw(highlight(text, file.slice(file.lastIndexOf(".") + 1)));
  return { ...page, content: SourceFile({ file, code }), linkedFiles: [] };
}

/** What a reader may want to open in a folder, leaving out generated code. */
function filesIn(folder: string): string[] {
  return [...Deno.readDirSync(onDisk(folder))]
    .filter(({ name, isDirectory }) =>
      !SKIPPED.test(name) && (isDirectory || READABLE.test(name))
    )
    .map(({ name }) => resolveLink(`${folder}/`, name).file)
    .sort();
}
