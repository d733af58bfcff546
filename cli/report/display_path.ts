import { relative, resolve, SEPARATOR } from "@std/path";

/** A path for messages: relative to the working folder when that is near. */
export function displayPath(path: string): string {
  const short = relative(Deno.cwd(), resolve(path)).replaceAll(SEPARATOR, "/");
  return short.startsWith("../../../") ? path : short || ".";
}
