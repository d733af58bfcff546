/** Immutable views of the workspace, grouped by template folder. @module */
import { ComponentIndex, type Template } from "@ruitl/compiler";
import { join, SEPARATOR } from "@std/path";
import { readText } from "./disk.ts";
import type { Layout, TemplateRoot } from "./layout.ts";
import { SourceFile } from "./source_file.ts";
import type { TemplateFile } from "./template_file.ts";
import { uriOfPath } from "./uri.ts";

/** The latest index of each template folder, and what it was made from. */
export type Indexes = Map<
  string,
  { index: ComponentIndex; keys: Map<string, string> }
>;

/** The templates of one template folder, by their paths within it. */
export class TemplateFolder {
  readonly files = new Map<string, TemplateFile>();
  readonly #indexes: Indexes;
  #index: ComponentIndex | undefined;

  constructor(readonly location: TemplateRoot, indexes: Indexes) {
    this.#indexes = indexes;
  }

  nameOf({ path }: TemplateFile): string {
    const prefix = join(this.location.root, SEPARATOR);
    return path.slice(prefix.length).replaceAll(SEPARATOR, "/");
  }

  templateAt(name: string): Template | undefined {
    return this.files.get(name)?.template;
  }

  /**
   * Stays the same object until a signature changes, so caches can compare it.
   */
  get index(): ComponentIndex {
    return this.#index ??= this.#latestIndex() ?? this.#newIndex();
  }

  #latestIndex(): ComponentIndex | undefined {
    const latest = this.#indexes.get(this.location.root);
    const holds = latest?.keys.size === this.files.size &&
      this.files.entries()
        .every(([name, file]) => latest.keys.get(name) === file.exports().key);
    return holds ? latest.index : undefined;
  }

  #newIndex(): ComponentIndex {
    const index = new ComponentIndex();
    const keys = new Map<string, string>();
    for (const [name, file] of this.files) {
      index.set(name, file.exports().signatures);
      keys.set(name, file.exports().key);
    }
    this.#indexes.set(this.location.root, { index, keys });
    return index;
  }
}

/** The workspace at one moment. Later edits do not change it. */
export class Snapshot {
  readonly #indexes: Indexes;
  #folders: Map<string, TemplateFolder> | undefined;

  /** `files` and `scripts` are by absolute path. */
  constructor(
    readonly files: ReadonlyMap<string, TemplateFile>,
    readonly scripts: ReadonlyMap<string, SourceFile>,
    readonly layout: Layout,
    indexes: Indexes,
  ) {
    this.#indexes = indexes;
  }

  /** A copy that holds another version of one template. */
  with(file: TemplateFile): Snapshot {
    const files = new Map(this.files).set(file.path, file);
    return new Snapshot(files, this.scripts, this.layout, this.#indexes);
  }

  /** A script as the editor has it, or else as the disk does. */
  scriptAt(path: string): SourceFile | undefined {
    const open = this.scripts.get(path);
    const raw = open ? undefined : readText(path);
    return raw === undefined
      ? open
      : new SourceFile(path, uriOfPath(path), raw);
  }

  /** The template folder of one of its files. */
  folderOf(file: TemplateFile): TemplateFolder {
    this.#folders ??= this.#group();
    return this.#folders.get(
      this.layout.rootOf(file.path).root,
    ) as TemplateFolder;
  }

  #group(): Map<string, TemplateFolder> {
    const folders = new Map<string, TemplateFolder>();
    for (const file of this.files.values()) {
      const location = this.layout.rootOf(file.path);
      const folder = folders.get(location.root) ??
        new TemplateFolder(location, this.#indexes);
      folders.set(location.root, folder);
      folder.files.set(folder.nameOf(file), file);
    }
    return folders;
  }
}
