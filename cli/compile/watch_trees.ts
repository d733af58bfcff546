/** Compiles template folders again whenever they change. @module */
import { basename } from "@std/path";
import { isTemplatePath } from "../project/mod.ts";
import { isGeneratedPath } from "./generated_files.ts";
import {
  type TemplateTree,
  type Update,
  updateAll,
  type UpdateOptions,
} from "./tree.ts";
import { watchFiles, type WatchTargets } from "../watch/mod.ts";

/** Our own writes must not wake us, but a lost output has to be made again. */
function templateInterest(
  file: string,
): ReturnType<WatchTargets["interest"]> {
  if (isTemplatePath(file)) return "change";
  return isGeneratedPath(file) || basename(file) === "mod.ts"
    ? "removal"
    : "none";
}

/** Compiles now and after each change, until `signal` aborts. */
export async function watchTrees(
  trees: readonly TemplateTree[],
  options: UpdateOptions & { signal: AbortSignal },
  onUpdate: (update: Update) => void | Promise<void>,
): Promise<void> {
  const paths = trees.map((tree) => tree.root);
  const cssFiles = trees.flatMap((tree) => tree.cssFile ?? []);
  const targets: WatchTargets = {
    paths: [...paths, ...cssFiles],
    interest: (file) =>
      cssFiles.includes(file) ? "removal" : templateInterest(file),
  };
  const compile = updater(trees, options);
  for await (const _ of watchFiles(targets, options.signal)) {
    const update = await compile();
    if (update.changed) await onUpdate(update);
  }
}

/**
 * Gives a function that updates the trees. For its caller, the first update is
 * a change, and so is one that finds other diagnostics in the same text.
 */
export function updater(
  trees: readonly TemplateTree[],
  options?: UpdateOptions,
): () => Promise<Update> {
  let before: string | undefined;
  return async () => {
    const update = await updateAll(trees, options);
    const messages = update.diagnostics.map(({ message }) => message).join(
      "\n",
    );
    update.changed ||= messages !== before;
    before = messages;
    return update;
  };
}
