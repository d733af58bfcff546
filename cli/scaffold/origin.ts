/**
 * Decides whether a new project takes RUITL from JSR or from a local copy.
 *
 * @module
 */
import { fromFileUrl, join, resolve } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { tryStat } from "../fs/mod.ts";

/** Where a new project gets RUITL from. */
export interface Origin {
  version: string;
  /** The clone or `dist/` to link to. Without it, the packages come from JSR. */
  checkout?: string;
}

/** Where the running CLI came from. */
export function ownOrigin(): Origin {
  const { version } = manifest;
  const here = new URL(import.meta.url);
  if (here.protocol !== "file:" || Deno.build.standalone) return { version };
  // In `dist/`, this module is part of the one file at the top.
  const isBundled = !here.pathname.endsWith("/cli/scaffold/origin.ts");
  const top = resolve(fromFileUrl(new URL(isBundled ? "." : "../..", here)));
  // Neither the published package on disk nor a stray bundle has the runtime.
  const hasRuntime = tryStat(join(top, "runtime", "deno.json"));
  return hasRuntime ? { version, checkout: top } : { version };
}
