/** Where the version is written. @module */
import { join } from "@std/path";
import { PACKAGES } from "./checkout.ts";

const IN_JSON = /(?<="version": ")[^"]+/;
const IN_TOML = /(?<=^version = ")[^"]+/m;

/** The VS Code extension takes its version from the root when it is packaged. */
const PLACES: [file: string, version: RegExp][] = [
  ...PACKAGES.map((it): [string, RegExp] => [join(it, "deno.json"), IN_JSON]),
  ["editors/tree-sitter/tree-sitter.json", IN_JSON],
  ["editors/zed/extension.toml", IN_TOML],
  ["editors/zed/Cargo.toml", IN_TOML],
  ["editors/zed/Cargo.lock", /(?<=name = "zed-ruitl"\r?\nversion = ")[^"]+/],
];

/** One file that states the version. */
export interface Manifest {
  file: string;
  version: string;
  /** The file's text with another version. */
  withVersion(version: string): string;
}

/** The manifests of the checkout at `root`. */
export function readManifests(root: string): Manifest[] {
  return PLACES.map(([file, pattern]) => {
    const text = Deno.readTextFileSync(join(root, file));
    const version = pattern.exec(text)?.[0];
    if (!version) throw new Error(`${file} has no version`);
    return { file, version, withVersion: (it) => text.replace(pattern, it) };
  });
}
