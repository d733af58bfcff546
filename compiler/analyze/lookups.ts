/**
 * Records what one file looks up in the index, which makes its dependencies.
 *
 * @module
 */
import type { ComponentIndex, IndexEntry } from "./component_index.ts";
import type { Reference } from "./signature.ts";

const FRAGMENTS = "fragments of ";
const PRIVATE = "private ";
const FILE = "file ";

/**
 * One file's view of the index. It records each query, so that a later run
 * can ask them again and see, without parsing the file, whether it is stale.
 */
export class Lookups {
  readonly queries = new Set<string>();
  /** The templates that the queries led to. */
  readonly paths = new Set<string>();

  constructor(readonly index: ComponentIndex, readonly path: string) {}

  resolve(reference: Reference): IndexEntry[] {
    this.queries.add(reference);
    const found = this.index.resolve(this.path, reference);
    for (const { path } of found) this.paths.add(path);
    return found;
  }

  fragmentsOf(reference: Reference): string[] {
    this.queries.add(FRAGMENTS + reference);
    return this.index.fragmentsOf(this.path, reference);
  }

  privateOwners(name: string): string[] {
    this.queries.add(PRIVATE + name);
    return this.index.privateOwners(name);
  }

  has(path: string): boolean {
    this.queries.add(FILE + path);
    this.paths.add(path);
    return this.index.has(path);
  }
}

/** Makes a recorded query again, for the file at `path`. */
export function answerTo(
  query: string,
  path: string,
  index: ComponentIndex,
): unknown {
  if (query.startsWith(FILE)) return index.has(query.slice(FILE.length));
  if (query.startsWith(PRIVATE)) {
    return index.privateOwners(query.slice(PRIVATE.length));
  }
  if (query.startsWith(FRAGMENTS)) {
    return index.fragmentsOf(path, query.slice(FRAGMENTS.length));
  }
  return index.resolve(path, query);
}
