/** Hands a project's assets to Vite, as imports that give their addresses. @module */
import { type Asset, replaceAssets, SCOPED_STYLESHEET } from "@ruitl/compiler";
import type { AssetManifest } from "@ruitl/runtime/assets";
import { basename, SEPARATOR } from "@std/path";
import { gatherCss, type TemplateTree } from "../compile/mod.ts";
import { pathOf, writeAtomic } from "../fs/mod.ts";
import type { GraphModule } from "../project/mod.ts";
import { findResources } from "./resources.ts";

/** Vite bundles a script to a file of its own only if that is imported as a worker. */
const QUERIES: Record<Asset["kind"], string> = {
  module: "?worker&url",
  script: "?worker&url",
  style: "?url&no-inline",
  file: "?url&no-inline",
};

/** The file of scoped CSS that Vite is given, and the ids of the styles in it. */
export interface Stylesheet {
  path: string;
  styles: string[];
}

/** Writes the scoped CSS of the trees, and of the libraries on this disk, to `path`. */
export function writeStylesheet(
  path: string,
  trees: readonly TemplateTree[],
  imported: readonly GraphModule[],
): Stylesheet {
  const local = findResources(trees, imported).styles.filter(({ module }) =>
    module.startsWith("file:")
  );
  const sections = local.map(({ module, css }) => {
    const template = pathOf(new URL(module))!;
    return { name: basename(template), template, css };
  });
  writeAtomic(path, gatherCss(sections, path));
  return { path, styles: local.map(({ id }) => id) };
}

/** Generated code that imports its assets. `stylesheet` is needed if it links the scoped CSS. */
export function withImportedAssets(
  code: string,
  stylesheet?: Stylesheet,
): string {
  // Added at the end, so that each line keeps its number.
  const added: string[] = [];
  const replaced = replaceAssets(code, ({ specifier, kind }, runtime) => {
    // Vite looks for a package in `node_modules`, which has one version.
    let path = specifier.replace(/^npm:(@?[^@]+)(?:@[^/]*)?/, "$1");
    if (specifier === SCOPED_STYLESHEET && stylesheet) {
      const { styles } = stylesheet;
      const manifest: AssetManifest = {
        prefix: "/",
        assets: {},
        styles,
        files: {},
        outdated: [],
        dev: false,
      };
      added.push(`${runtime}.useAssets(${JSON.stringify(manifest)});`);
      path = stylesheet.path.replaceAll(SEPARATOR, "/");
    }
    const name = `${runtime}asset${added.length}`;
    added.push(`import ${name} from ${JSON.stringify(path + QUERIES[kind])};`);
    return name;
  });
  return replaced + added.join("\n");
}
