import {
  parse,
  type Signature,
  signaturesOf,
  type Template,
} from "@ruitl/compiler";
import { ALL_PLUGINS, type Outline, outlineOf } from "@ruitl/compiler/editor";
import { Text } from "./text.ts";

/** One version of a template. It never changes, so what it works out is kept. */
export class TemplateFile extends Text {
  #template: Template | undefined;
  #offers: { signatures: Signature[]; key: string } | undefined;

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

  /** What other files can know of it, and a key that changes when that does. */
  offers(): { signatures: Signature[]; key: string } {
    if (this.#offers) return this.#offers;
    const signatures = signaturesOf(this.template);
    return this.#offers = { signatures, key: JSON.stringify(signatures) };
  }
}
