/** Reads a user's text file, whatever its encoding and line ends. @module */
import {
  type DecodedSource,
  decodeSource,
  MAX_SOURCE_BYTES,
} from "@ruitl/compiler";
import { onFile } from "./file_error.ts";
import {
  displayPath,
  locateDiagnostics,
  plainError,
  UserError,
} from "../report/mod.ts";

/** A decoded file. `encodeSource(newText, source)` saves it in the same encoding. */
export type Source = Omit<DecodedSource, "error">;

/**
 * Reads a text file in any encoding and line ends that templates may have.
 * Throws {@linkcode UserError} if it is unreadable, too large or not text.
 */
export function readSource(path: string, info?: Deno.FileInfo): Source {
  const bytes = onFile("read", path, () => {
    const { size } = info ?? Deno.statSync(path);
    if (size <= MAX_SOURCE_BYTES) return Deno.readFileSync(path);
    const limit = `${MAX_SOURCE_BYTES / 2 ** 20} MiB`;
    const message = `${displayPath(path)} is over the limit of ${limit}`;
    throw new UserError(plainError("file-too-large", message, { path }));
  });
  return sourceOf(bytes, path);
}

/** Like {@linkcode readSource}, for bytes at hand, such as standard input's. */
export function sourceOf(bytes: Uint8Array, path: string): Source {
  const { error, ...source } = decodeSource(bytes);
  if (error) throw new UserError(locateDiagnostics(path, source.text, [error]));
  return source;
}
