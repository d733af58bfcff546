/** The context of one request. @module */
import { withoutInternals } from "@ruitl/compiler/check";
import type { ClientCapabilities } from "vscode-languageserver/node";
import type { Task } from "../protocol/mod.ts";
import type { View } from "../syntax/mod.ts";
import {
  type GeneratedFile,
  generatedFileOf,
  type TypeScript,
} from "../typescript/mod.ts";
import {
  type Snapshot,
  type SourceFile,
  TemplateFile,
  type TemplateFolder,
} from "../workspace/mod.ts";

/** What any request is answered from. */
export interface Context extends Task {
  snapshot: Snapshot;
  typescript: TypeScript;
  capabilities: ClientCapabilities;
}

/** A request about one file, which is a template unless the type says otherwise. */
export interface Query<File extends SourceFile = TemplateFile>
  extends Context, Pick<View, "imported"> {
  file: File;
}

export function isAboutTemplate(query: Query<SourceFile>): query is Query {
  return query.file instanceof TemplateFile;
}

export function folderOf({ snapshot, file }: View): TemplateFolder {
  return snapshot.folderOf(file);
}

export function generatedCodeOf({ snapshot, file }: View): GeneratedFile {
  return generatedFileOf(file, snapshot);
}

/** The same query, about another template or another version of this one. */
export function withFile(query: Query, file: TemplateFile): Query {
  const isKnown = query.snapshot.files.get(file.path) === file;
  const snapshot = isKnown ? query.snapshot : query.snapshot.with(file);
  return { ...query, file, snapshot };
}

/** TypeScript's text for a hover, without generated names or notes on imports. */
export function forDisplay(text: string): string {
  return withoutInternals(text).replace(/^\(alias\) |\nimport \w+$/gm, "");
}
