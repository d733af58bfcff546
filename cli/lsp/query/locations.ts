/**
 * Maps locations in TypeScript's answers back to the user's own files.
 *
 * @module
 */
import { isGenerated, type Span } from "@ruitl/compiler";
import {
  DefinitionRequest,
  type Location,
  type LocationLink,
  type Range,
  TypeDefinitionRequest,
} from "vscode-languageserver/node";
import { askAt, type Query } from "./query.ts";
import {
  pathOfUri,
  readText,
  type Snapshot,
  type TemplateFile,
  uriOfPath,
} from "../workspace/mod.ts";
import { generatedFileOf, templateOf } from "../typescript/mod.ts";

/** A location in a source file, never in generated code. */
export interface SourceLocation extends Location {
  /** The editor's version of the file, if it is open. */
  version?: number;
  /** The same location as offsets, if it is in a template. */
  inTemplate?: { file: TemplateFile; span: Span };
}

export function locationIn(file: TemplateFile, span: Span): SourceLocation {
  const { uri, version } = file;
  return { uri, version, range: file.range(span), inTemplate: { file, span } };
}

/**
 * Returns a function that maps a module's ranges to source locations. Generated
 * code that was not copied from the template maps to nothing, or with `loose`,
 * to the construct that it was generated for.
 */
export function locationMapper(
  snapshot: Snapshot,
  uri: string,
  loose = false,
): (range: Range) => SourceLocation[] {
  const path = pathOfUri(uri);
  const file = templateOf(path, snapshot);
  if (file) {
    const generated = generatedFileOf(file, snapshot);
    return (range) => {
      const span = generated.span(range);
      const spans = loose
        ? [generated.originOf(span)]
        : generated.toSource(span);
      return spans.map((span) => locationIn(file, span));
    };
  }
  // Only Deno's own extension can open `deno:` addresses.
  if (!path) return () => [];
  const open = snapshot.scripts.get(path);
  const text = open?.text ?? readText(path);
  if (text === undefined || isGenerated(text)) return () => [];
  return (range) => [
    { uri: open?.uri ?? uriOfPath(path), version: open?.version, range },
  ];
}

/** Where TypeScript says that the name at a cursor, or its type, is defined. */
export async function definitionsOf(
  query: Query,
  offset: number,
  of: "name" | "type" = "name",
): Promise<SourceLocation[]> {
  const { type } = of === "name" ? DefinitionRequest : TypeDefinitionRequest;
  const answer = await askAt(query, type, offset);
  return [answer ?? []].flat().flatMap((one: Location | LocationLink) =>
    "uri" in one
      ? locationMapper(query.snapshot, one.uri, true)(one.range)
      : locationMapper(query.snapshot, one.targetUri, true)(
        one.targetSelectionRange,
      )
  );
}
