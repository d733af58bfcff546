/** Paths within a template folder, which always have `/` between parts. @module */

/** The generated file of a template: `ui/Card.ruitl` has `ui/Card_ruitl.ts`. */
export function outputPathOf(path: string): string {
  return path.replace(/\.ruitl$/, "_ruitl.ts");
}

/** The folder of a path, with its final `/`, or "" at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** The template that a specifier in `from` names, if it is within the folder. */
export function resolveSpecifier(
  from: string,
  specifier: string,
): string | undefined {
  if (!/^\.\.?\/.*\.ruitl$/.test(specifier)) return;
  const parts: string[] = [];
  for (const part of (folderOf(from) + unescape(specifier)).split("/")) {
    if (part === ".." && parts.pop() === undefined) return;
    if (part !== ".." && part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** How the module at `from` imports the one at `to`. */
export function specifierOf(from: string, to: string): string {
  const ours = from.split("/").slice(0, -1);
  const theirs = to.split("/");
  let shared = 0;
  while (shared < ours.length && ours[shared] === theirs[shared]) shared++;
  const up = "../".repeat(ours.length - shared) || "./";
  // A specifier is a URL, in which these would mean something else.
  return up +
    theirs.slice(shared).join("/").replace(/[%#?\\\t\n]/g, encodeURIComponent);
}

function unescape(specifier: string): string {
  try {
    return decodeURIComponent(specifier);
  } catch {
    return specifier;
  }
}
