/** Lists the files that a build copies from `static_dir`. @module */
import { basename, join } from "@std/path";
import type { Config } from "../project/mod.ts";
import { isInside, listFiles, realPathOf, tryStat } from "../fs/mod.ts";
import {
  displayPath,
  plainWarning,
  type ProjectDiagnostic,
} from "../report/mod.ts";
import { foldersOf } from "./output_paths.ts";

/** A file that is copied into the site. */
export interface StaticFile {
  /** Relative to the output folder, with `/`. */
  file: string;
  source: string;
}

/**
 * The files of `static_dir`. They keep the folder's name, so that the same URLs
 * work in a built site and under a server's `/static/*`. Each symbolic link that
 * leads out of the folder gets a warning, and its files are left out unless
 * `followLinksOut` is set.
 */
export function staticFilesOf(
  { server: { staticDir } }: Config,
  followLinksOut: boolean,
): { files: StaticFile[]; diagnostics: ProjectDiagnostic[] } {
  if (!tryStat(staticDir)) return { files: [], diagnostics: [] };
  const listing = listFiles(staticDir);
  const real = realPathOf(staticDir);
  const isOutside = (name: string) =>
    !isInside(realPathOf(join(staticDir, name)), real);

  const outside = new Set(listing.files.filter(isOutside));
  const links = new Set(
    [...outside].map((name) => foldersOf(name).find(isOutside) ?? name),
  );
  const warnings = [...links].map((name) => {
    const path = join(staticDir, name);
    const message = `${displayPath(path)} is a link that leads out of ` +
      `${displayPath(staticDir)}: \`build\` publishes what it leads to, and ` +
      "`dev` does not serve it";
    const help = "if it is meant to be public, put a copy in its place";
    return plainWarning("link-outside", message, { help, path });
  });
  const files = listing.files
    .filter((name) => followLinksOut || !outside.has(name))
    .map((name) => ({
      file: `${basename(staticDir)}/${name}`,
      source: join(staticDir, name),
    }));
  return { files, diagnostics: [...listing.diagnostics, ...warnings] };
}
