import type { Config } from "../project/mod.ts";
import { isInside, realPathOf, tryStat } from "../fs/mod.ts";
import { displayPath, plainError, UserError } from "../report/mod.ts";
import type { TemplateTree } from "../compile/mod.ts";

/** Throws {@linkcode UserError} if a site in `outDir` would mix with sources. */
export function checkOutDir(
  outDir: string,
  config: Config,
  trees: readonly TemplateTree[],
): void {
  const refuse = (reason: string) => {
    const message = `the output folder ${displayPath(outDir)} ${reason}`;
    const help =
      "name a folder of its own with `--out-dir` or `[build] out_dir`";
    const diagnostic = plainError("invalid-out-dir", message, {
      help,
      path: outDir,
    });
    return new UserError(diagnostic);
  };
  if (tryStat(outDir)?.isDirectory === false) throw refuse("is a file");

  const { root, build, server, routes } = config;
  const real = realPathOf(outDir);
  const sources = new Set([
    root,
    ...trees.map((tree) => tree.root),
    build.srcDir,
    server.staticDir,
    build.routes,
    ...routes.map((route) => route.propsFile),
  ]);
  for (const path of sources) {
    if (!path || !tryStat(path) || !isInside(realPathOf(path), real)) continue;
    const what = path === root ? "" : ` (${displayPath(path)})`;
    throw refuse(`holds the project's sources${what}`);
  }
  if (isInside(real, realPathOf(server.staticDir))) {
    throw refuse("is inside `static_dir`, so each build would copy the last");
  }
}
