/** Turns an error that a page threw into a diagnostic. @module */
import { diagnosticOf, mapStack } from "@ruitl/compiler/trace";
import { fromFileUrl } from "@std/path";
import { isInside, tryStat } from "../fs/mod.ts";
import { displayPath, UserError } from "../report/mod.ts";
import { runtimeHint } from "../project/mod.ts";
import { isGeneratedPath } from "../compile/mod.ts";
import { readIfAllowed } from "../compile/trace.ts";
import type { ThrownError } from "./render_program.ts";
import type { RouteError } from "./output_paths.ts";

/**
 * What was thrown, with the line of the project at `root` that threw it in
 * place of a stack. Throws {@linkcode UserError} if the runtime is missing,
 * which would fail every page alike.
 */
export function explain(
  { message, stack, components = [] }: ThrownError,
  root: string,
): RouteError {
  if (message.startsWith('Import "@ruitl/runtime')) {
    const [hint] = runtimeHint(root);
    if (hint) throw new UserError({ ...hint, severity: "error" });
  }
  // A module that cannot be loaded has its place at the end of the message.
  const short = message.replace(/\n +at file:.*/g, "").trim()
    .replace(/file:\/\/[^\s"']+/g, (url) => {
      const path = pathIn(url);
      return path ? displayPath(path) : url;
    });
  const place = placeIn(stack, root) ?? placeIn(message, root);
  const placed = short.replace(/$/m, () => place ? ` (at ${place})` : "");
  const [frame] = mapStack(stack, readIfAllowed).frames;
  return { ...diagnosticOf({ message: placed, components }), frame };
}

function placeIn(stack: string, root: string): string | undefined {
  const frames = stack.matchAll(/^ +at .*?(file:\/\/.*?)(:\d+:\d+)\)?$/gm);
  for (const [, url, position] of frames) {
    const path = pathIn(url);
    if (
      path && isInside(path, root) && !isGeneratedPath(path) && tryStat(path)
    ) {
      return displayPath(path) + position;
    }
  }
}

/** The path of a `file:` URL, or undefined if the URL is malformed. */
function pathIn(url: string): string | undefined {
  try {
    return fromFileUrl(url);
  } catch {
    return undefined;
  }
}
