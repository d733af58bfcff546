import type {
  CancellationToken,
  ClientCapabilities,
  RequestType,
  TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { type Generated, generatedOf } from "../typescript/generated_file.ts";
import type { TypeScript } from "../typescript/typescript.ts";
import type { Snapshot, Tree } from "../workspace/snapshot.ts";
import type { TemplateFile } from "../workspace/template_file.ts";
import type { Task } from "../protocol/cancellation.ts";

/** What it takes to answer a request about one template. */
export interface Query extends Task {
  snapshot: Snapshot;
  file: TemplateFile;
  token: CancellationToken;
  typescript: TypeScript;
  capabilities: ClientCapabilities;
}

export function treeOf({ snapshot, file }: Query): Tree {
  return snapshot.treeOf(file);
}

export function codeOf({ snapshot, file }: Query): Generated {
  return generatedOf(file, snapshot);
}

/** The same query, about another template or another version of this one. */
export function about(query: Query, file: TemplateFile): Query {
  const isKnown = query.snapshot.files.get(file.path) === file;
  const snapshot = isKnown ? query.snapshot : query.snapshot.with(file);
  return { ...query, file, snapshot };
}

/** A place in the generated code, as a request names it. */
export function positionIn(
  generated: Generated,
  offset: number,
): TextDocumentPositionParams {
  const { uri } = generated;
  return { textDocument: { uri }, position: generated.position(offset) };
}

/** Asks TypeScript about a place in the template, if it has TypeScript there. */
export async function askAt<R, E>(
  query: Query,
  type: RequestType<TextDocumentPositionParams, R, E>,
  offset: number,
): Promise<R | undefined> {
  const generated = codeOf(query);
  const at = generated.toGenerated(offset);
  if (at === undefined) return;
  const subject = { ...query, files: [query.file] };
  return await query.typescript.ask(subject, type, positionIn(generated, at));
}

/** TypeScript's words without the name under which the runtime is imported. */
export function withoutInternals(text: string): string {
  return text.replace(/(?<![\w$])\$+\.(?=[A-Z])/g, "")
    .replace(/^\(alias\) |\nimport \w+$/gm, "");
}
