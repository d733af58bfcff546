import {
  parse,
  type Signature,
  signaturesOf,
  type Span,
  type Template,
} from "@ruitl/compiler";
import { ALL_PLUGINS, type Outline, outlineOf } from "@ruitl/compiler/editor";
import { SourceFile } from "./source_file.ts";

/** One version of a template. It is immutable, so it caches its tree. */
export class TemplateFile extends SourceFile {
  #template: Template | undefined;
  #exports: { signatures: Signature[]; key: string } | undefined;

  get template(): Template {
    return this.#template ??= parse(this.text, ALL_PLUGINS);
  }

  get outline(): Outline {
    return outlineOf(this.template);
  }

  /** Another version of it, in which `span` holds `text`. */
  withEdit({ start, end }: Span, text: string): TemplateFile {
    const edited = this.text.slice(0, start) + text + this.text.slice(end);
    return new TemplateFile(this.path, this.uri, edited);
  }

  /** Its components' signatures, and a key that changes whenever they do. */
  exports(): { signatures: Signature[]; key: string } {
    if (this.#exports) return this.#exports;
    const signatures = signaturesOf(this.template);
    return this.#exports = { signatures, key: JSON.stringify(signatures) };
  }
}
