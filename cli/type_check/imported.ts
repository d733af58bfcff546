import type { Template } from "@ruitl/compiler";
import { dirname, join } from "@std/path";

/**
 * The text of each module that the template at `path` imports by a relative
 * path, and that `read` finds. Suggestions for type errors are looked for there.
 */
export function importedTexts(
  template: Template,
  path: string,
  read: (path: string) => string | undefined,
): string[] {
  return template.declarations.flatMap((one) =>
    one.kind === "import" && /^\.\.?\//.test(one.path.text)
      ? read(join(dirname(path), one.path.text)) ?? []
      : []
  );
}
