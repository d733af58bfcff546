/** What a template takes from other modules, for suggestions. @module */
import { type Call, normalizeLineEnds, type Template } from "@ruitl/compiler";
import { outlineOf, walk } from "@ruitl/compiler/editor";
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

/** One call of each component that comes from a module and not a template. */
export function importedCalls(
  template: Template,
): { call: Call; name: string; specifier: string }[] {
  const { values } = outlineOf(template).top;
  const found = new Map<string, ReturnType<typeof importedCalls>[number]>();
  walk(template.declarations, (call) => {
    if (call.kind !== "call") return;
    const via = values.get((call.namespace ?? call.name).text)?.import;
    const specifier = via?.from.path.text;
    if (!via || !specifier || /\.ruitl$|^@ruitl\/runtime$/.test(specifier)) {
      return;
    }
    const name = call.namespace ? call.name.text : via.binding.imported;
    found.set(`${specifier}#${name}`, { call, name, specifier });
  });
  return [...found.values()];
}

/** A module's text with `\n` line ends, if it can be read. */
export function readModule(path: string): string | undefined {
  try {
    return normalizeLineEnds(
      Deno.readTextFileSync(path).replace(/^\uFEFF/, ""),
    );
  } catch {
    return undefined;
  }
}
