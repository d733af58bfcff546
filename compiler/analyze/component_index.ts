/** Finds a template folder's components by name. @module */
import { folderOf, resolveSpecifier } from "../source/mod.ts";
import type { Reference, Signature } from "./signature.ts";

/** A component and the file that declares it. */
export interface IndexEntry {
  /** Its template's path, from the template folder. */
  path: string;
  /** What it takes. */
  signature: Signature;
}

/** The components of one template folder, by paths relative to it. */
export class ComponentIndex {
  readonly #byPath = new Map<string, readonly Signature[]>();
  readonly #byName = new Map<string, Map<string, Signature>>();

  /** Records what a file declares, in place of what it declared before. */
  set(path: string, signatures: readonly Signature[]): void {
    this.delete(path);
    this.#byPath.set(path, signatures);
    for (const signature of signatures) {
      const paths = this.#byName.get(signature.name) ?? new Map();
      this.#byName.set(signature.name, paths.set(path, signature));
    }
  }

  /** A copy that can be changed without changing this. */
  clone(): ComponentIndex {
    const copy = new ComponentIndex();
    for (const [path, signatures] of this.#byPath) copy.set(path, signatures);
    return copy;
  }

  /** Forgets a file. */
  delete(path: string): void {
    for (const { name } of this.#byPath.get(path) ?? []) {
      const paths = this.#byName.get(name);
      paths?.delete(path);
      if (paths?.size === 0) this.#byName.delete(name);
    }
    this.#byPath.delete(path);
  }

  /** Whether the folder has this template. */
  has(path: string): boolean {
    return this.#byPath.has(path);
  }

  /** Every component, in no particular order. */
  *entries(): Iterable<IndexEntry> {
    for (const [path, signatures] of this.#byPath) {
      for (const signature of signatures) yield { path, signature };
    }
  }

  /** The name of every public component, each once. */
  names(): Iterable<string> {
    return [...this.#byName.keys()].filter((name) =>
      this.named(name).length > 0
    );
  }

  /** The public components of one name, in order of their paths. */
  named(name: string): IndexEntry[] {
    return this.#all(name).filter(({ signature }) => !signature.isPrivate);
  }

  /** The files that have a private component of this name. */
  privateOwners(name: string): string[] {
    return this.#all(name).flatMap(({ path, signature }) =>
      signature.isPrivate ? path : []
    );
  }

  #all(name: string): IndexEntry[] {
    return Array.from(
      this.#byName.get(name) ?? [],
      ([path, signature]) => ({ path, signature }),
    ).sort((a, b) => a.path < b.path ? -1 : 1);
  }

  /**
   * What a reference in the file `from` means: the component in that file,
   * else in its folder, else anywhere. More than one result is an ambiguity.
   */
  resolve(from: string, reference: Reference): IndexEntry[] {
    const hash = reference.lastIndexOf("#");
    const name = reference.slice(hash + 1);
    const path = hash === -1
      ? from
      : resolveSpecifier(from, reference.slice(0, hash));
    const signature = path && this.#byName.get(name)?.get(path);
    if (signature && (path === from || !signature.isPrivate)) {
      return [{ path, signature }];
    }
    if (hash !== -1) return [];
    const all = this.named(name);
    const callable = all.filter(({ signature }) => signature.hasBody);
    const near = callable.filter(({ path }) =>
      folderOf(path) === folderOf(from)
    );
    return [near, callable].find((list) => list.length > 0) ?? all;
  }

  /** The fragments that a call is sure to reach, at any depth, sorted. */
  fragmentsOf(from: string, reference: Reference): string[] {
    const fragments = new Set<string>();
    const seen = new Set<Signature>();
    const queue = this.resolve(from, reference);
    for (const { path, signature } of queue) {
      if (seen.has(signature)) continue;
      seen.add(signature);
      for (const name of signature.fragments) fragments.add(name);
      for (const call of signature.calls) {
        queue.push(...this.resolve(path, call));
      }
    }
    return [...fragments].sort();
  }
}
