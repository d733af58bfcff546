/** Takes places in TypeScript's answers out of the generated code. @module */
import { isGenerated, type Span } from "@ruitl/compiler";
import {
  DefinitionRequest,
  type Location,
  type LocationLink,
  type Range,
  TypeDefinitionRequest,
} from "vscode-languageserver/node";
import { askAt, type Query } from "./query.ts";
import { readText } from "../workspace/disk.ts";
import type { Snapshot } from "../workspace/snapshot.ts";
import type { TemplateFile } from "../workspace/template_file.ts";
import { pathOfUri, uriOfPath } from "../workspace/uri.ts";
import { generatedOf } from "../typescript/generated_file.ts";
import { templateOf } from "../typescript/modules.ts";

/** A place in a file that somebody wrote. */
export interface Spot extends Location {
  /** The editor's version of the file, if it is open. */
  version?: number;
  /** The same place as an offset, if it is in a template. */
  inTemplate?: { file: TemplateFile; span: Span };
}

export function spotIn(file: TemplateFile, span: Span): Spot {
  const { uri, version } = file;
  return { uri, version, range: file.range(span), inTemplate: { file, span } };
}

/**
 * The places that ranges of a module stand for. For generated code that is no
 * copy, `loose` gives the construct that it was written for, instead of nothing.
 */
export function spotsFor(
  snapshot: Snapshot,
  uri: string,
  loose = false,
): (range: Range) => Spot[] {
  const path = pathOfUri(uri);
  const file = templateOf(path, snapshot);
  if (file) {
    const generated = generatedOf(file, snapshot);
    return (range) => {
      const span = generated.span(range);
      const spans = loose
        ? [generated.originOf(span)]
        : generated.toSource(span);
      return spans.map((span) => spotIn(file, span));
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
): Promise<Spot[]> {
  const { type } = of === "name" ? DefinitionRequest : TypeDefinitionRequest;
  const answer = await askAt(query, type, offset);
  return [answer ?? []].flat().flatMap((one: Location | LocationLink) =>
    "uri" in one
      ? spotsFor(query.snapshot, one.uri, true)(one.range)
      : spotsFor(query.snapshot, one.targetUri, true)(one.targetSelectionRange)
  );
}
