/**
 * The context of one request, and shortcuts for asking TypeScript about it.
 *
 * @module
 */
import { withoutInternals } from "@ruitl/compiler/check";
import type {
  CancellationToken,
  ClientCapabilities,
  RequestType,
  TextDocumentPositionParams,
} from "vscode-languageserver/node";
import {
  type GeneratedFile,
  generatedFileOf,
  type TypeScript,
} from "../typescript/mod.ts";
import type {
  Snapshot,
  TemplateFile,
  TemplateFolder,
} from "../workspace/mod.ts";
import type { Task } from "../protocol/mod.ts";

/** Everything that a feature needs to answer a request about one template. */
export interface Query extends Task {
  snapshot: Snapshot;
  file: TemplateFile;
  token: CancellationToken;
  typescript: TypeScript;
  capabilities: ClientCapabilities;
}

export function folderOf({ snapshot, file }: Query): TemplateFolder {
  return snapshot.folderOf(file);
}

export function generatedCodeOf({ snapshot, file }: Query): GeneratedFile {
  return generatedFileOf(file, snapshot);
}

/** The same query, about another template or another version of this one. */
export function withFile(query: Query, file: TemplateFile): Query {
  const isKnown = query.snapshot.files.get(file.path) === file;
  const snapshot = isKnown ? query.snapshot : query.snapshot.with(file);
  return { ...query, file, snapshot };
}

/** An offset in the generated code, as the parameters of a request. */
export function positionIn(
  generated: GeneratedFile,
  offset: number,
): TextDocumentPositionParams {
  const { uri } = generated;
  return { textDocument: { uri }, position: generated.position(offset) };
}

/** Asks TypeScript about an offset in the template. Markup gives no answer. */
export async function askAt<R, E>(
  query: Query,
  type: RequestType<TextDocumentPositionParams, R, E>,
  offset: number,
): Promise<R | undefined> {
  const generated = generatedCodeOf(query);
  const at = generated.toGenerated(offset);
  if (at === undefined) return;
  const scope = { ...query, files: [query.file] };
  return await query.typescript.ask(scope, type, positionIn(generated, at));
}

/** TypeScript's text for a hover, without generated names or notes on imports. */
export function forDisplay(text: string): string {
  return withoutInternals(text).replace(/^\(alias\) |\nimport \w+$/gm, "");
}
