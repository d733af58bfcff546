import { fromFileUrl, join, resolve } from "@std/path";
import manifest from "../../deno.json" with { type: "json" };
import { tryStat } from "../paths.ts";

/** Where a new project gets RUITL from. */
export interface Origin {
  version: string;
  /** The clone to link to. Without it, the packages come from JSR. */
  checkout?: string;
}

/** Where this very program came from. */
export function ownOrigin(): Origin {
  const { version } = manifest;
  const top = new URL("../..", import.meta.url);
  if (top.protocol !== "file:" || Deno.build.standalone) return { version };
  const checkout = resolve(fromFileUrl(top));
  // The published package, unpacked on disk, does not hold the other three.
  const isClone = tryStat(join(checkout, "runtime", "deno.json"));
  return isClone ? { version, checkout } : { version };
}
