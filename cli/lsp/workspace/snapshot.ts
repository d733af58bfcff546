import { ComponentIndex } from "@ruitl/compiler";
import { join, SEPARATOR } from "@std/path";
import type { Home, Layout } from "./layout.ts";
import type { TemplateFile } from "./template_file.ts";

/** The latest index of each template folder, and what it was made from. */
export type Indexes = Map<
  string,
  { index: ComponentIndex; keys: Map<string, string> }
>;

/** The templates of one template folder, by their paths within it. */
export class Tree {
  readonly files = new Map<string, TemplateFile>();
  readonly #indexes: Indexes;
  #index: ComponentIndex | undefined;

  constructor(readonly home: Home, indexes: Indexes) {
    this.#indexes = indexes;
  }

  nameOf({ path }: TemplateFile): string {
    const prefix = join(this.home.root, SEPARATOR);
    return path.slice(prefix.length).replaceAll(SEPARATOR, "/");
  }

  /** The same object for as long as no signature changes, so caches can tell. */
  get index(): ComponentIndex {
    return this.#index ??= this.#latestIndex() ?? this.#newIndex();
  }

  #latestIndex(): ComponentIndex | undefined {
    const latest = this.#indexes.get(this.home.root);
    const holds = latest?.keys.size === this.files.size &&
      this.files.entries()
        .every(([name, file]) => latest.keys.get(name) === file.offers().key);
    return holds ? latest.index : undefined;
  }

  #newIndex(): ComponentIndex {
    const index = new ComponentIndex();
    const keys = new Map<string, string>();
    for (const [name, file] of this.files) {
      index.set(name, file.offers().signatures);
      keys.set(name, file.offers().key);
    }
    this.#indexes.set(this.home.root, { index, keys });
    return index;
  }
}

/** An open TypeScript or JavaScript file. */
export interface Script {
  uri: string;
  version: number;
  languageId: string;
  text: string;
}

/** The workspace at one moment. Later edits do not reach it. */
export class Snapshot {
  readonly #indexes: Indexes;
  #trees: Map<string, Tree> | undefined;

  /** `files` and `scripts` are by absolute path. */
  constructor(
    readonly files: ReadonlyMap<string, TemplateFile>,
    readonly scripts: ReadonlyMap<string, Script>,
    readonly layout: Layout,
    indexes: Indexes,
  ) {
    this.#indexes = indexes;
  }

  /** The same, but for another version of one template. */
  with(file: TemplateFile): Snapshot {
    const files = new Map(this.files).set(file.path, file);
    return new Snapshot(files, this.scripts, this.layout, this.#indexes);
  }

  /** The template folder of one of its files. */
  treeOf(file: TemplateFile): Tree {
    this.#trees ??= this.#group();
    return this.#trees.get(this.layout.homeOf(file.path).root) as Tree;
  }

  #group(): Map<string, Tree> {
    const trees = new Map<string, Tree>();
    for (const file of this.files.values()) {
      const home = this.layout.homeOf(file.path);
      const tree = trees.get(home.root) ?? new Tree(home, this.#indexes);
      trees.set(home.root, tree);
      tree.files.set(tree.nameOf(file), file);
    }
    return trees;
  }
}
