/**
 * Numbers the ids that `context.id()` gives.
 *
 * One counter would make an id depend on which wait finished first, and on which
 * were skipped for a fragment. So whatever may run late, or not at all, counts in
 * a sequence of its own, which is named after its place in the sequence around it.
 *
 * @module
 */
import { refuse } from "./errors.ts";

/** The ids of one stretch of a page that is always written in the same order. */
export class IdSequence {
  #ids = 0;
  #branches = 0;

  constructor(readonly prefix: string | undefined, readonly path = "") {}

  next(name: string): string {
    const id = `${name}-${this.path}${++this.#ids}`;
    return this.prefix ? `${this.prefix}-${id}` : id;
  }

  branch(): IdSequence {
    return new IdSequence(this.prefix, `${this.path}${++this.#branches}_`);
  }
}

/** Writing never waits, so only one writer is at work at any moment. */
let writing: { ids: IdSequence } | undefined;

/** Calls `work`, which takes any ids from `owner`. */
export function withIds<T>(owner: { ids: IdSequence }, work: () => T): T {
  const outer = writing;
  writing = owner;
  try {
    return work();
  } finally {
    writing = outer;
  }
}

export function nextId(name: string): string {
  if (!writing) refuse("context.id() works only while markup is being written");
  return writing.ids.next(name);
}
