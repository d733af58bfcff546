/** Generates the `mod.ts` that re-exports what a folder's templates export. @module */
import { declaredBy, signaturesOf } from "../analyze/mod.ts";
import { outputPathOf, specifierOf } from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import { headerOf } from "./header.ts";
import { quote } from "./output.ts";

/** Something that a template exports. It is plain data. */
export interface Export {
  /** The name as it is declared. */
  name: string;
  /**
   * A `component` also exports the type `NameProps`. `props` is a component
   * with no body, which exports only that type.
   */
  kind: "component" | "props" | "value" | "type";
}

/** A template folder's `mod.ts`. */
export interface ModFile {
  /** The text of the file. */
  code: string;
  /** The names that it leaves out, since several files declare them. */
  ambiguous: { name: string; paths: string[] }[];
}

/** A template's public components, and the declarations that it marks `export`. */
export function exportsOf(template: Template): Export[] {
  const exports = signaturesOf(template)
    .filter(({ isPrivate }) => !isPrivate)
    .map(({ name, hasBody }): Export => ({
      name,
      kind: hasBody ? "component" : "props",
    }));
  for (const statement of template.declarations) {
    if (statement.kind !== "statement") continue;
    const { space, names, exported } = declaredBy(statement);
    const kind = space === "types" ? "type" : "value";
    for (const { name } of exported ? names : []) exports.push({ name, kind });
  }
  return exports;
}

/**
 * Re-exports every name that only one template has. A component and its props
 * type take precedence over other declarations of their names.
 *
 * Each export has a line of its own, in a fixed order, so that branches that
 * add different components merge.
 */
export function generateMod(
  exportsByPath: Iterable<[path: string, exports: readonly Export[]]>,
): ModFile {
  const all = [...exportsByPath]
    .flatMap(([path, exports]) => exports.map((it) => ({ ...it, path })))
    .sort((a, b) => compare(a.path, b.path) || compare(a.name, b.name));
  const components = new Set(all.filter(isComponent).map(({ name }) => name));
  const isHidden = (it: Export) =>
    !isComponent(it) &&
    (components.has(it.name) || components.has(it.name.replace(/Props$/, "")));

  const ambiguous: ModFile["ambiguous"] = [];
  let body = "";
  const visible = all.filter((it) => !isHidden(it));
  for (const [name, entries] of Map.groupBy(visible, (it) => it.name)) {
    const paths = [...new Set(entries.map(({ path }) => path))];
    if (paths.length > 1) {
      ambiguous.push({ name, paths });
      continue;
    }
    // One file may give a name to both a type and a value.
    const { kind } = entries.find((it) => it.kind !== "type") ?? entries[0];
    const hasProps = isComponent({ name, kind }) &&
      !components.has(`${name}Props`);
    const names = [
      ...kind === "props" ? [] : [kind === "type" ? `type ${name}` : name],
      ...hasProps ? [`type ${name}Props`] : [],
    ];
    const from = quote(specifierOf("mod.ts", outputPathOf(paths[0])));
    body += `export { ${names.join(", ")} } from ${from};\n`;
  }
  return { code: headerOf() + (body || "export {};\n"), ambiguous };
}

/** What a generated `mod.ts` exports, by the path of each template. */
export function readMod(code: string): Map<string, Export[]> {
  const byPath = new Map<string, Export[]>();
  const lines = code.matchAll(/^export \{ (.+) \} from (".*_ruitl\.ts");$/gm);
  for (const [, list, from] of lines) {
    const path = templateAt(from);
    if (!path) continue;
    const exports = list.split(", ").map((item): Export => ({
      name: item.replace(/^type /, ""),
      kind: item.startsWith("type ") ? "type" : "value",
    }));
    byPath.set(path, [...byPath.get(path) ?? [], ...pairComponents(exports)]);
  }
  return byPath;
}

/** In generated code, finds the components by their `NameProps` types. */
export function pairComponents(exports: readonly Export[]): Export[] {
  const has = (name: string, kind: Export["kind"]) =>
    exports.some((it) => it.name === name && it.kind === kind);
  return exports.flatMap(({ name, kind }): Export[] => {
    if (kind === "value" && has(`${name}Props`, "type")) {
      return [{ name, kind: "component" }];
    }
    const isPaired = kind === "type" && name.endsWith("Props") &&
      has(name.slice(0, -"Props".length), "value");
    return isPaired ? [] : [{ name, kind }];
  });
}

function templateAt(quotedSpecifier: string): string | undefined {
  try {
    return decodeURIComponent(JSON.parse(quotedSpecifier))
      .replace(/^\.\/(.*)_ruitl\.ts$/s, "$1.ruitl");
  } catch {
    // The line has been edited by hand.
    return undefined;
  }
}

function isComponent({ kind }: Export): boolean {
  return kind === "component" || kind === "props";
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
