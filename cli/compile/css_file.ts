/** Gathers scoped CSS into the file that `[build] css_file` names. @module */
import { CSS_BANNER, isGenerated } from "@ruitl/compiler";
import { dirname, resolve } from "@std/path";
import { generatedFile, portablePath, tryStat } from "../fs/mod.ts";
import { Changes } from "./changes.ts";
import { notGenerated, type TemplateFile } from "./template_file.ts";

/** Scoped CSS, and the path of the template that it is from. */
export interface CssSection {
  name: string;
  template: string;
  css: string;
}

/** The `@import` rules that open some CSS, with the `@layer` statements among them. */
const IMPORTS =
  /^(?:@(?:import|layer)\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;{"'(])*;\s*)+/i;
const PATH =
  /(?<=\burl\(\s*|@import\s+)("[^"]*"|'[^']*'|[^\s"'()]+(?=\s*\)))/gi;

/** One stylesheet for `path`, which means what the sections mean in their templates. */
export function gatherCss(
  sections: readonly CssSection[],
  path: string,
): string {
  const imports: string[] = [];
  const rules = sections.map(({ name, template, css }) => {
    const rest = css.replace(PATH, (written) => rebase(written, template, path))
      // Each style has a blank line after it, and may have imports of its own.
      .split(/(?<=\n)\n/).map((style) =>
        style.replace(
          IMPORTS,
          (lines) => /@import/i.test(lines) ? (imports.push(lines), "") : lines,
        )
      ).join("");
    return `/* ${name.replaceAll("*/", "* /")} */\n${rest}`;
  });
  // A browser ignores an `@import` that follows a rule.
  return [CSS_BANNER + [...new Set(imports)].join(""), ...rules].join("\n");
}

/** A path to a file beside the template, as seen from the stylesheet. Any other stays. */
function rebase(written: string, template: string, stylesheet: string): string {
  const [, name, suffix] = /^["']?([^?#]*?)([?#].*?)?["']?$/s.exec(written)!;
  const file = resolve(dirname(template), name);
  if (name.startsWith("/") || !tryStat(file)?.isFile) return written;
  return JSON.stringify(
    `./${portablePath(file, dirname(stylesheet))}${suffix ?? ""}`.replace(
      "./../",
      "../",
    ),
  );
}

/**
 * Writes the CSS of templates that have all compiled. The file is written even
 * if they have none, since pages link to it.
 */
export function writeCssFile(
  path: string,
  files: readonly TemplateFile[],
  dryRun: boolean,
): Changes {
  const sections = files.flatMap(({ name, source, record }) =>
    record?.css ? { name, template: source.path, css: record.css } : []
  );
  const css = gatherCss(sections, path);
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
