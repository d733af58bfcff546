import type { ComponentIndex } from "../analyze/component_index.ts";
import { outputPathOf, specifierOf } from "../source/paths.ts";
import { BANNER, HANDS_OFF } from "./header.ts";
import { quote } from "./output.ts";

/** A template folder's `mod.ts`. */
export interface ModFile {
  /** The text of the file. */
  code: string;
  /** The components that it leaves out, since several files declare them. */
  ambiguous: { name: string; paths: string[] }[];
}

/** Re-exports every component, and its props type, whose name is unique. */
export function generateMod(index: ComponentIndex): ModFile {
  const byPath = new Map<string, string[]>();
  const ambiguous: ModFile["ambiguous"] = [];
  for (const name of [...index.names()].sort()) {
    const entries = index.named(name);
    if (entries.length > 1) {
      ambiguous.push({ name, paths: entries.map(({ path }) => path) });
      continue;
    }
    const [{ path, signature }] = entries;
    const names = byPath.get(path) ?? [];
    byPath.set(path, names);
    if (signature.hasBody) names.push(name);
    if (index.named(`${name}Props`).length === 0) {
      names.push(`type ${name}Props`);
    }
  }
  const lines = [...byPath].sort(([a], [b]) => a < b ? -1 : 1).map(
    ([path, names]) => {
      const from = quote(specifierOf("mod.ts", outputPathOf(path)));
      return `export { ${names.join(", ")} } from ${from};\n`;
    },
  );
  const body = lines.join("") || "export {};\n";
  return { code: `${BANNER}. Do not edit.\n${HANDS_OFF}\n${body}`, ambiguous };
}
