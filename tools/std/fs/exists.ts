/** A stand-in for `@std/fs/exists`. @module */
export async function exists(
  path: string | URL,
  options: { isDirectory?: boolean; isFile?: boolean } = {},
): Promise<boolean> {
  try {
    const info = await Deno.stat(path);
    return (!options.isDirectory || info.isDirectory) &&
      (!options.isFile || info.isFile);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    // `@std` takes a refusal by the file system as a sign of something there.
    if (error instanceof Deno.errors.PermissionDenied) return true;
    throw error;
  }
}
