/** Finds routes and static files that would be written to the same path. @module */
import type { Wording } from "@ruitl/compiler";
import { LIST_NAME } from "./file_list.ts";
import { fileOf, routePathError } from "./route_path.ts";
import type { TemplateFrame } from "@ruitl/compiler/trace";

/** A route's diagnostic, before it is given a location. */
export interface RouteError extends Wording {
  code: string;
  /** The line of a template that threw, which is shown instead of the route. */
  frame?: TemplateFrame;
}

interface Claim {
  file: string;
  /** The route or static file that will be written there, as messages name it. */
  owner: string;
}

/** The files that a site will have. It keeps any two from colliding. */
export class OutputPaths {
  #files = new Map<string, Claim>();
  /** Each folder, with the first file in it. */
  #folders = new Map<string, Claim>();

  constructor() {
    this.#claim({ file: LIST_NAME, owner: "the list of built files" });
  }

  /** Records a file that is copied. Routes come after these. */
  addStatic(file: string): void {
    this.#claim({ file, owner: "a static file" });
  }

  /** Records a route, or tells why it cannot be written. */
  addRoute(path: string): RouteError | undefined {
    const error = routePathError(path);
    if (error) return { code: "invalid-route-path", ...error };
    const claim = { file: fileOf(path), owner: `the route ${path}` };
    const message = this.#clashOf(claim);
    if (message) return { code: "duplicate-route", message };
    this.#claim(claim);
  }

  #claim(claim: Claim): void {
    const key = keyOf(claim.file);
    this.#files.set(key, claim);
    for (const folder of foldersOf(key)) {
      if (!this.#folders.has(folder)) this.#folders.set(folder, claim);
    }
  }

  #clashOf({ file, owner }: Claim): string | undefined {
    const key = keyOf(file);
    const twin = this.#files.get(key);
    if (twin?.owner === owner) return `${owner} is listed twice`;
    if (twin) {
      const where = twin.file === file ? "" : " on macOS and Windows";
      return `${owner} and ${twin.owner} would both be ${file}${where}`;
    }
    const other = this.#folders.get(key) ??
      foldersOf(key).map((it) => this.#files.get(it)).find(Boolean);
    return other && `${owner} and ${other.owner} would need one name to be ` +
        `both a file and a folder: ${file} and ${other.file}`;
  }
}

/** The folders that lead to a file, from the outermost. */
export function foldersOf(file: string): string[] {
  return Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index));
}

/** Names that some file systems take for the same have the same key. */
function keyOf(file: string): string {
  return file.normalize().toLowerCase();
}
