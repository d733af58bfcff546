/** Lists the files that a build copies from `static_dir`. @module */
import { basename, join } from "@std/path";
import type { Config } from "../project/config.ts";
import { tryStat } from "../fs/paths.ts";
import type { ProjectDiagnostic } from "../report/diagnostic.ts";
import { listFiles } from "../fs/walk.ts";

/** A file that is copied into the site. */
export interface StaticFile {
  /** From the output folder, with `/`. */
  file: string;
  source: string;
}

/**
 * The files of `static_dir`. They keep the folder's name, so that the same links
 * work in a built site and under a server's `/static/*`.
 */
export function staticFilesOf(
  { server: { staticDir } }: Config,
): { files: StaticFile[]; problems: ProjectDiagnostic[] } {
  if (!tryStat(staticDir)) return { files: [], problems: [] };
  const { files, problems } = listFiles(staticDir);
  const copies = files.map((name) => ({
    file: `${basename(staticDir)}/${name}`,
    source: join(staticDir, name),
  }));
  return { files: copies, problems };
}
