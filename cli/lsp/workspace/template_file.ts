import {
  parse,
  type Signature,
  signaturesOf,
  type Template,
} from "@ruitl/compiler";
import { ALL_PLUGINS, type Outline, outlineOf } from "@ruitl/compiler/editor";
import { Text } from "./text.ts";

/** One version of a template. It is immutable, so it caches its tree. */
export class TemplateFile extends Text {
  #template: Template | undefined;
  #exports: { signatures: Signature[]; key: string } | undefined;

  /** `version` is the editor's, and so is absent for a file on the disk. */
  constructor(
    readonly path: string,
    readonly uri: string,
    raw: string,
    readonly version?: number,
  ) {
    super(raw);
  }

  get template(): Template {
    return this.#template ??= parse(this.text, ALL_PLUGINS);
  }

  get outline(): Outline {
    return outlineOf(this.template);
  }

  /** Its components' signatures, and a key that changes whenever they do. */
  exports(): { signatures: Signature[]; key: string } {
    if (this.#exports) return this.#exports;
    const signatures = signaturesOf(this.template);
    return this.#exports = { signatures, key: JSON.stringify(signatures) };
  }
}
