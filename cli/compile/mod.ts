/**
 * Compiles a project's template folders: only what has changed, on several
 * threads if that pays, and writes the generated files.
 *
 * @module
 */
export { writeAstFiles } from "./ast_files.ts";
export { isGeneratedPath } from "./generated_files.ts";
export { packageNameAt, projectTrees, treeOptions } from "./project_trees.ts";
export { TemplateFile } from "./template_file.ts";
export { TemplateTree, type Update, updateAll } from "./tree.ts";
export { updater, watchTrees } from "./watch_trees.ts";
export { gatherCss } from "./css_file.ts";
