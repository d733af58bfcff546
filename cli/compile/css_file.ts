/** Gathers scoped CSS into the file that `[build] css_file` names. @module */
import { CSS_BANNER, isGenerated } from "@ruitl/compiler";
import { dirname } from "@std/path";
import { generatedFile } from "../fs/mod.ts";
import { Changes } from "./changes.ts";
import { notGenerated, type TemplateFile } from "./template_file.ts";

/**
 * Writes the CSS of templates that have all compiled. The file is written even
 * if they have none, since pages link to it.
 */
export function writeCssFile(
  path: string,
  files: readonly TemplateFile[],
  dryRun: boolean,
): Changes {
  const sections = files.flatMap(({ name, record }) =>
    record?.css ? `/* ${name.replaceAll("*/", "* /")} */\n${record.css}` : []
  );
  const css = [CSS_BANNER, ...sections].join("\n");
  const changes = new Changes(dryRun);
  const file = generatedFile(path);
  file.refresh();
  if (file.diagnostics.length > 0) {
    changes.diagnostics.push(...file.diagnostics);
  } else if (file.text !== undefined && !isGenerated(file.text)) {
    changes.diagnostics.push(notGenerated(path));
  } else if (file.text !== css && changes.makeFolder(dirname(path))) {
    changes.write(path, css);
  }
  return changes;
}
