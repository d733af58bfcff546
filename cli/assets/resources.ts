/** Finds the assets and the scoped styles of a project and of its libraries. @module */
import {
  type Asset,
  isGenerated,
  type Resources,
  resourcesIn,
  type ScopedStyle,
} from "@ruitl/compiler";
import { toFileUrl } from "@std/path";
import type { TemplateTree } from "../compile/mod.ts";
import { onFile, pathOf, readSource, tryStat } from "../fs/mod.ts";
import type { GraphModule } from "../project/mod.ts";
import {
  displayPath,
  locateDiagnostics,
  plainError,
  type ProjectDiagnostic,
} from "../report/mod.ts";

/** Something that a generated module brings, and that module's URL. */
export type From<T> = T & { module: string };

/** What a project's pages may bring. The libraries' come first. */
export interface ProjectResources {
  assets: From<Asset>[];
  styles: From<ScopedStyle>[];
}

/** Reads the trees' generated code, and any other that is among `imported`. */
export function findResources(
  trees: readonly TemplateTree[],
  imported: readonly GraphModule[] = [],
): ProjectResources & Pick<Resources, "rest"> {
  const own = new Map(
    trees.flatMap(({ files }) =>
      files.map(({ generatedFile: { path, text = "" } }) =>
        [toFileUrl(path).href, text] as const
      )
    ),
  );
  const libraries = imported.flatMap(({ specifier, local }) => {
    if (!specifier.endsWith("_ruitl.ts") || own.has(specifier)) return [];
    // A project without assets may be built with permission to read only itself.
    const mayRead = local &&
      Deno.permissions.querySync({ name: "read", path: local }).state ===
        "granted";
    if (!mayRead || !tryStat(local)) return [];
    const text = onFile("read", local, () => Deno.readTextFileSync(local));
    return isGenerated(text) ? [[specifier, text] as const] : [];
  });
  const found = [...libraries, ...own].map(([module, code]) => ({
    module,
    ...resourcesIn(code),
  }));
  return {
    rest: found.map(({ rest }) => rest).join(""),
    assets: found.flatMap(({ module, assets }) =>
      assets.map((it) => ({ ...it, module }))
    ),
    styles: found.flatMap(({ module, styles }) =>
      styles.map((it) => ({ ...it, module }))
    ),
  };
}

/** The URL that a path such as `./a b.svg` means in `module`. A package gives none. */
export function relativeUrl(
  specifier: string,
  module: string,
): URL | undefined {
  if (!/^\.\.?\//.test(specifier)) return;
  return new URL(specifier.replace(/[%#?]/g, encodeURIComponent), module);
}

/** The path of an asset on this disk, unless it is in a package or on the web. */
export function localPathOf(
  { specifier, module }: From<Asset>,
): string | undefined {
  const url = relativeUrl(specifier, module);
  return url?.protocol === "file:" ? pathOf(url) : undefined;
}

/** The project's own scripts for the browser. */
export function localScriptsOf({ assets }: ProjectResources): string[] {
  return assets.filter(({ kind }) => kind === "module" || kind === "script")
    .flatMap((asset) => localPathOf(asset) ?? [])
    .filter((path) => tryStat(path)?.isFile);
}

/** An error for each asset that should be on this disk and is not. */
export function missingAssets(
  { assets }: ProjectResources,
): ProjectDiagnostic[] {
  return assets.flatMap((asset) => {
    const path = localPathOf(asset);
    if (!path || tryStat(path)?.isFile) return [];
    return inTemplate(asset.module, asset.specifier, {
      code: "missing-asset",
      message: `there is no file ${displayPath(path)}`,
      help: "an asset's path starts from the template's folder",
    });
  });
}

/** An error at `text` in the template of a generated module, if that is on this disk. */
export function inTemplate(
  module: string,
  text: string,
  { code, message, help }: { code: string; message: string; help?: string },
): ProjectDiagnostic {
  const template = module.replace(/_ruitl\.ts$/, ".ruitl");
  const path = template.startsWith("file:") ? pathOf(new URL(template))! : "";
  const source = path && tryStat(path) ? readSource(path).text : "";
  // After a quote or a bracket, so that a comment that names the file is passed over.
  const start = source.search(
    new RegExp(`(?<=["'(=]|,\\s*)${RegExp.escape(text)}`),
  );
  if (start < 0) {
    return plainError(
      code,
      `${path ? displayPath(path) : template}: ${message}`,
      { help },
    );
  }
  const span = { start, end: start + text.length };
  const error = { severity: "error", code, message, help, span } as const;
  return locateDiagnostics(path, source, [error])[0];
}
