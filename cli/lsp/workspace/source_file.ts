import type { Span } from "@ruitl/compiler";
import type { Location } from "vscode-languageserver/node";
import { Text } from "./text.ts";

/** One version of a template or of a script. It is immutable. */
export class SourceFile extends Text {
  /** `version` is the editor's, and so is absent for a file on the disk. */
  constructor(
    readonly path: string,
    readonly uri: string,
    raw: string,
    readonly version?: number,
  ) {
    super(raw);
  }

  location(span: Span): Location {
    return { uri: this.uri, range: this.range(span) };
  }
}
