/** Keeps one `deno lsp` in step with the workspace. @module */
import { ResponseError } from "vscode-languageserver/node";
import { cancelled, type Task, unlessCancelled } from "../protocol/mod.ts";
import type {
  Projection,
  Snapshot,
  TemplateFile,
  Workspace,
} from "../workspace/mod.ts";
import { type DenoLsp, documentOf, type Request } from "./deno_lsp.ts";
import { DiskChanges } from "./disk_changes.ts";
import { modulesFor } from "./modules.ts";
import type { Supervisor } from "./supervisor.ts";

/** With more changes than this, Deno is given time to apply them. */
const MANY_CHANGES = 8;

/** What a request is about. */
export interface RequestScope extends Task {
  snapshot: Snapshot;
  /** The templates that TypeScript must know as they are in the snapshot. */
  files: readonly TemplateFile[];
  /** A script to open for this request alone. */
  document?: Projection;
}

/** Sends requests to one child, each after the modules of its own snapshot. */
export class TypeScriptWorker {
  #queue: Promise<unknown> = Promise.resolve();
  #unanswered = new Set<Promise<unknown>>();
  #disk = new DiskChanges();
  #asked: DenoLsp | undefined;

  constructor(readonly supervisor: Supervisor, readonly workspace: Workspace) {}

  /** Gives `undefined` when TypeScript cannot answer, as opposed to `null`. */
  async ask<R>(scope: RequestScope, request: Request): Promise<R | undefined> {
    const { token } = scope;
    const sent = this.#queue.then(async () => {
      const child = await this.#prepare(scope, request);
      if (!child) return;
      const answer = unlessCancelled(
        child.request<R>(request, token),
        token,
      );
      const settled = answer.catch(() => {})
        .finally(() => this.#unanswered.delete(settled));
      this.#unanswered.add(settled);
      return { answer };
    });
    this.#queue = sent.catch(() => {});
    try {
      return await (await sent)?.answer;
    } catch (error) {
      if (token.isCancellationRequested) throw cancelled();
      const { editor } = this.supervisor;
      if (error instanceof ResponseError) {
        editor.log(`deno lsp gave no ${request.method}: ${error.message}`);
      } else editor.logFailure(request.method, error);
    }
  }

  /** Notes files that have come, changed or gone. */
  changedOnDisk(paths: readonly string[]): void {
    if (!this.#asked) return;
    for (const path of paths) this.#disk.note(path);
  }

  /** Has the next request go to a new child. */
  restart(): void {
    this.#disk.needsRestart = true;
  }

  async #prepare(
    scope: RequestScope,
    request: Request,
  ): Promise<DenoLsp | undefined> {
    const { files, snapshot, token } = scope;
    if (token.isCancellationRequested) throw cancelled();
    if (this.#disk.needsRestart) {
      await this.#whenIdle(scope);
      this.supervisor.retire();
    }
    const child = this.supervisor.childFor(this.#folders());
    if (child !== this.#asked) this.#disk = new DiskChanges();
    this.#asked = child;
    if (!child) return;
    const held = [...child.modules.keys()];
    const fromTemplates = await modulesFor(files, held, snapshot, scope);
    const modules = new Map([...this.#disk.modules, ...fromTemplates]);
    if (scope.document) modules.set(scope.document.uri, scope.document);
    await unlessCancelled(child.ready, token);
    const document = documentOf(request);
    for (const [uri, { text }] of fromTemplates) {
      const mustOpen = uri === document || child.modules.has(uri);
      if (!mustOpen && this.#disk.provides(uri, text)) modules.delete(uri);
    }
    const stale = [...new Set([...held, ...modules.keys()])]
      .filter((uri) => child.modules.get(uri)?.text !== modules.get(uri)?.text);
    if (stale.length > 0) await this.#whenIdle(scope);
    for (const uri of stale) child.set(uri, modules.get(uri));
    this.#disk.tell(child);
    if (stale.length > MANY_CHANGES) {
      await unlessCancelled(child.catchUp(request), token);
    }
    return child;
  }

  /** Deno may apply a change before it answers an earlier request. */
  #whenIdle({ token }: Task): Promise<unknown> {
    return unlessCancelled(Promise.all(this.#unanswered), token);
  }

  /** Deno finds a `deno.json`, and callers, only within its folders. */
  #folders(): string[] {
    const projects = this.workspace.externalRoots()
      .flatMap(({ project }) => project ?? []);
    return [...new Set([...this.workspace.folders, ...projects])];
  }
}
