/** A stand-in for `@std/fs/copy`. @module */
import { join, normalize, resolve, SEPARATOR } from "@std/path";
import { exists } from "./exists.ts";

export async function copy(
  src: string | URL,
  dest: string | URL,
  options: { overwrite?: boolean } = {},
): Promise<void> {
  const from = resolve(normalize(src));
  const to = resolve(normalize(dest));
  if (from === to) throw new Error("Source and destination cannot be the same");
  const info = await Deno.lstat(from);
  if (info.isDirectory && to.startsWith(from + SEPARATOR)) {
    throw new Error(
      `Cannot copy '${from}' to a subdirectory of itself: '${to}'`,
    );
  }
  if (!options.overwrite && await exists(to)) {
    throw new Deno.errors.AlreadyExists(`'${to}' already exists.`);
  }
  if (info.isFile) await Deno.copyFile(from, to);
  if (info.isSymlink) await Deno.symlink(await Deno.readLink(from), to);
  if (!info.isDirectory) return;
  await Deno.mkdir(to, { recursive: true });
  for await (const { name } of Deno.readDir(from)) {
    await copy(join(from, name), join(to, name), options);
  }
}
