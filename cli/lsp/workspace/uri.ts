/** Converts between URIs and paths. @module */
import { fromFileUrl, resolve, toFileUrl } from "@std/path";

/** The path that a URI names, however it is escaped. Other schemes have none. */
export function pathOfUri(uri: string): string | undefined {
  if (!/^file:/i.test(uri)) return;
  // Editors disagree on the case of a drive's letter.
  return resolve(fromFileUrl(uri))
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

export function uriOfPath(path: string): string {
  return toFileUrl(path).href;
}
