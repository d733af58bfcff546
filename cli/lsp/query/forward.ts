/**
 * The one way to pass a request on. It finds the language at the cursor, asks
 * that language's service, and maps the answer back to the user's files.
 *
 * @module
 */
import {
  DefinitionRequest,
  type Location,
  type RequestType,
  TypeDefinitionRequest,
} from "vscode-languageserver/node";
import { askService, embeddedAt } from "../embedded/mod.ts";
import { GeneratedFile } from "../typescript/mod.ts";
import {
  languageOf,
  Projection,
  type SourceFile,
  TemplateFile,
  uriOfPath,
} from "../workspace/mod.ts";
import { inSources } from "./map_answer.ts";
import { generatedCodeOf, type Query } from "./query.ts";

/**
 * Asks about an offset in the user's file. There is no answer for prose, or for a
 * request that the language's service does not know.
 */
export async function forward<P, R, E>(
  query: Query<SourceFile>,
  type: RequestType<P, R, E>,
  offset: number,
): Promise<R | undefined> {
  const document = documentAt(query, offset);
  const at = document?.toGenerated(offset);
  if (!document || at === undefined) return;
  const answer = await send(query, document, type, document.params(at) as P);
  return inSources(answer, query.snapshot, document, DEFINITIONS.has(type));
}

const DEFINITIONS = new Set<unknown>(
  [DefinitionRequest.type, TypeDefinitionRequest.type],
);

/** Where the name at a cursor, or its type, is defined. */
export async function definitionsOf(
  query: Query<SourceFile>,
  offset: number,
  type = DefinitionRequest.type,
): Promise<Location[]> {
  // Mapping turns each link into a location.
  return [await forward(query, type, offset) ?? []].flat() as Location[];
}

/** The document that stands for the file at an offset. */
export function documentAt(
  { file, snapshot }: Query<SourceFile>,
  offset: number,
): Projection {
  if (file instanceof TemplateFile) {
    return embeddedAt(file, offset) ?? generatedCodeOf({ file, snapshot });
  }
  const { path, text } = file;
  const whole = { start: 0, end: text.length };
  return new Projection(file, uriOfPath(path), languageOf(path), text, [
    { source: whole, generated: whole },
  ]);
}

/**
 * Sends a request to a document's service, and does not map the answer. `files`
 * are the templates that TypeScript must know as they are in the editor.
 */
export function send<P, R, E>(
  { snapshot, typescript, token, report, status }: Query<SourceFile>,
  document: Projection,
  type: RequestType<P, R, E>,
  params: NoInfer<P>,
  files?: readonly TemplateFile[],
): Promise<R | undefined> {
  if (document.languageId === "html" || document.languageId === "css") {
    return askService(document, type, params);
  }
  const scope = { snapshot, token, report, status };
  return typescript.ask(
    document instanceof GeneratedFile
      ? { ...scope, files: files ?? [document.template] }
      : { ...scope, files: files ?? [], document },
    type,
    params,
  );
}

/** Asks TypeScript about all of a template's generated code. */
export function askAboutCode<P, R, E>(
  query: Query,
  type: RequestType<P, R, E>,
): Promise<R | undefined> {
  const code = generatedCodeOf(query);
  const range = code.range({ start: 0, end: code.text.length });
  const params = { textDocument: { uri: code.uri }, range };
  return send(query, code, type, params as P);
}
