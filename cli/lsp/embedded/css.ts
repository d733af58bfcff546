/** Asks the CSS language service about the content of a `<style>`. @module */
import type { Span } from "@ruitl/compiler";
import { directiveOf } from "@ruitl/compiler/editor";
import type { CompletionItem, Hover, Range } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { CursorContext } from "../syntax/mod.ts";

const GLOBAL = {
  name: ":global",
  description: "Lets part of a selector match elements outside this component.",
};

/** The service is loaded when first needed, since its data is large. */
async function serviceFor(isScoped: boolean) {
  const css = await import("vscode-css-languageservice");
  const data = { version: 1.1 as const, pseudoClasses: [GLOBAL] };
  return css.getCSSLanguageService({
    customDataProviders: isScoped ? [css.newCSSDataProvider(data)] : [],
  });
}

/** The content of a `<style>`, as a document of its own. */
export class StyleSheet {
  readonly #document: TextDocument;

  private constructor(
    css: string,
    readonly start: number,
    readonly isScoped: boolean,
  ) {
    this.#document = TextDocument.create("style.css", "css", 0, css);
  }

  /** The style sheet that a cursor is in, if it is in one. */
  static at(
    text: string,
    { nodes }: CursorContext,
    offset: number,
  ): StyleSheet | undefined {
    const element = nodes.findLast((node) => node.kind === "element");
    if (element?.name.text.toLowerCase() !== "style" || element.xml) return;
    const start = element.startTag.end;
    const end = element.endTag?.start ?? element.end;
    if (offset < start || offset > end) return;
    const isScoped = !!directiveOf(element, "ruitl:scoped");
    return new StyleSheet(text.slice(start, end), start, isScoped);
  }

  async complete(offset: number): Promise<CompletionItem[]> {
    const { service, parameters } = await this.#prepare(offset);
    return service.doComplete(...parameters).items;
  }

  async hover(offset: number): Promise<Hover | null> {
    const { service, parameters } = await this.#prepare(offset);
    return service.doHover(...parameters);
  }

  /** Where a range in one of the answers is in the template. */
  span({ start, end }: Range): Span {
    return {
      start: this.start + this.#document.offsetAt(start),
      end: this.start + this.#document.offsetAt(end),
    };
  }

  async #prepare(offset: number) {
    const service = await serviceFor(this.isScoped);
    const document = this.#document;
    const position = document.positionAt(offset - this.start);
    const tree = service.parseStylesheet(document);
    return { service, parameters: [document, position, tree] as const };
  }
}
