/** Finds and rewrites the version in each file that states it. @module */
import { join } from "@std/path";
import { PACKAGES } from "./checkout.ts";

/** A package's own version, and those of our other packages that it imports. */
const IN_JSON = /(?<="version": "|"jsr:@ruitl\/\w+@\^?)\d[^"]*/g;
const IN_TOML = /(?<=^version = ")[^"]+/gm;

/** The VS Code extension takes its version from the root when it is packaged. */
const PLACES: [file: string, version: RegExp][] = [
  ...PACKAGES.map((it): [string, RegExp] => [join(it, "deno.json"), IN_JSON]),
  ["editors/tree-sitter/tree-sitter.json", IN_JSON],
  ["editors/zed/extension.toml", IN_TOML],
  ["editors/zed/Cargo.toml", IN_TOML],
  ["editors/zed/Cargo.lock", /(?<=name = "zed-ruitl"\r?\nversion = ")[^"]+/g],
];

/** One file that states the version. */
export interface Manifest {
  file: string;
  /** Each time that it is stated. */
  versions: string[];
  /** The file's text with another version. */
  withVersion(version: string): string;
}

/** The manifests of the checkout at `root`. */
export function readManifests(root: string): Manifest[] {
  return PLACES.map(([file, pattern]) => {
    const text = Deno.readTextFileSync(join(root, file));
    const versions = text.match(pattern);
    if (!versions) throw new Error(`${file} has no version`);
    return { file, versions, withVersion: (it) => text.replace(pattern, it) };
  });
}
