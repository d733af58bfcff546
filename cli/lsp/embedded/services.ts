/** Answers requests with the language services for HTML and CSS. @module */
import * as html from "vscode-html-languageservice";
import type {
  RequestType,
  TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Projection } from "../workspace/mod.ts";
import { HTMX } from "./htmx.ts";

/** The services' function for each request. Both take the same arguments. */
const FUNCTIONS: Partial<
  Record<string, "doComplete" | "doHover" | "findDocumentHighlights">
> = {
  "textDocument/completion": "doComplete",
  "textDocument/hover": "doHover",
  "textDocument/documentHighlight": "findDocumentHighlights",
};

const GLOBAL = {
  name: ":global",
  description: "Lets part of a selector match elements outside this component.",
};

const htmlService = html.getLanguageService({
  customDataProviders: [html.newHTMLDataProvider("htmx", HTMX)],
});

/** Gives `undefined` for a request that the services do not know. */
export async function askService<P, R, E>(
  { uri, languageId, text }: Projection,
  { method }: RequestType<P, R, E>,
  params: P,
): Promise<R | undefined> {
  const name = FUNCTIONS[method];
  if (!name) return;
  const document = TextDocument.create(uri, languageId, 0, text);
  const { position } = params as TextDocumentPositionParams;
  if (languageId === "html") {
    const tree = htmlService.parseHTMLDocument(document);
    return htmlService[name](document, position, tree) as R;
  }
  // It is loaded when first needed, since its data is large.
  const css = await import("vscode-css-languageservice");
  const scoped = { version: 1.1 as const, pseudoClasses: [GLOBAL] };
  const service = css.getCSSLanguageService({
    customDataProviders: uri.endsWith(".scoped.css")
      ? [css.newCSSDataProvider(scoped)]
      : [],
  });
  const tree = service.parseStylesheet(document);
  return service[name](document, position, tree) as R;
}
