/** Tells whether a change in other templates can affect one that is compiled. @module */
import { answerTo, type ComponentIndex, type Lookups } from "./analyze/mod.ts";
import { hash } from "./codegen/mod.ts";

/** What compiling a template read from the index. It is plain data. */
export interface Dependencies {
  /** The templates that it refers to directly. */
  paths: string[];
  /** The lookups that it made. */
  queries: string[];
  /** A hash of their results. */
  results: string;
}

/** The dependencies of a template that has just been compiled. */
export function dependenciesOf(lookups: Lookups): Dependencies {
  const queries = [...lookups.queries];
  const results = hashResults(queries, lookups.path, lookups.index);
  return { paths: [...lookups.paths], queries, results };
}

/** Whether the template at `path` would read the same from this index. */
export function dependenciesAreUnchanged(
  { queries, results }: Dependencies,
  path: string,
  index: ComponentIndex,
): boolean {
  return results === hashResults(queries, path, index);
}

function hashResults(
  queries: readonly string[],
  path: string,
  index: ComponentIndex,
): string {
  return hash(JSON.stringify(queries.map((it) => answerTo(it, path, index))));
}
