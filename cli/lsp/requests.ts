/** Which feature answers which request. @module */
import { isGenerated } from "@ruitl/compiler";
import * as lsp from "vscode-languageserver/node";
import { Completer } from "./completion/mod.ts";
import { quickFixes } from "./diagnostics/mod.ts";
import {
  CLOSING_TAG,
  closingTag,
  definition,
  documentSymbols,
  flatSymbols,
  foldingRanges,
  followMoves,
  formatting,
  highlights,
  hover,
  inlayHints,
  IS_MARKUP,
  isMarkup,
  linkedTags,
  semanticTokens,
  signatureHelp,
  typeDefinition,
  workspaceSymbols,
} from "./features/mod.ts";
import { prepareRename, references, rename } from "./references/mod.ts";
import type { Task } from "./protocol/mod.ts";
import { isAboutTemplate, type Query } from "./query/mod.ts";
import type { Session } from "./session.ts";
import {
  documentPath,
  isScriptPath,
  type SourceFile,
  type TemplateFile,
} from "./workspace/mod.ts";

interface AboutDocument {
  textDocument: lsp.TextDocumentIdentifier;
}

type Answer<R> = NoInfer<R> | undefined | Promise<NoInfer<R> | undefined>;

type AtCursor<P, R, File extends SourceFile> = (
  query: Query<File>,
  offset: number,
  params: P,
) => Answer<R>;

export function answerRequests(session: Session): void {
  const { editor, workspace, publisher } = session;
  const route = new Router(session);
  const completer = new Completer();
  const nests = editor.capabilities.textDocument?.documentSymbol
    ?.hierarchicalDocumentSymbolSupport;

  route.file(
    lsp.DocumentSymbolRequest.type,
    nests ? documentSymbols : flatSymbols,
  );
  route.file(lsp.FoldingRangeRequest.type, foldingRanges);
  route.file(lsp.DocumentFormattingRequest.type, formatting);
  route.template(lsp.SemanticTokensRequest.type, semanticTokens);
  route.template(lsp.InlayHintRequest.type, inlayHints);
  route.template(
    lsp.CodeActionRequest.type,
    (query, params) =>
      quickFixes(query, params, publisher.typeErrorsOf(query.file)),
  );
  route.cursor(lsp.DocumentHighlightRequest.type, highlights);
  route.cursor(lsp.LinkedEditingRangeRequest.type, linkedTags);
  route.cursor(CLOSING_TAG, closingTag);
  route.cursor(IS_MARKUP, isMarkup);
  route.cursor(lsp.HoverRequest.type, hover);
  route.cursor(lsp.SignatureHelpRequest.type, signatureHelp);
  route.anyCursor(lsp.DefinitionRequest.type, definition);
  route.cursor(lsp.TypeDefinitionRequest.type, typeDefinition);
  route.anyCursor(lsp.PrepareRenameRequest.type, prepareRename);
  route.cursor(
    lsp.CompletionRequest.type,
    (query, offset, { context }) => completer.complete(query, offset, context),
  );
  route.long(
    lsp.ReferencesRequest.type,
    "Finding references",
    (query, offset, { context }) =>
      references(query, offset, context?.includeDeclaration ?? true),
  );
  route.long(
    lsp.RenameRequest.type,
    "Renaming",
    (query, offset, { newName }) => rename(query, offset, newName, editor),
  );
  editor.onRequest(
    lsp.CompletionResolveRequest.type,
    (item, { token }) => completer.resolve(item, token),
  );
  editor.onRequest(
    lsp.WillRenameFilesRequest.type,
    async (params, { token }) =>
      followMoves(await session.context({ token }), params),
  );
  editor.onRequest(
    lsp.WorkspaceSymbolRequest.type,
    async ({ query }) => workspaceSymbols(await workspace.snapshot(), query),
  );
}

/**
 * Registers handlers. Each takes its snapshot before its first `await`, so it
 * sees the text that the request was sent for.
 */
class Router {
  constructor(readonly session: Session) {}

  /** For a request about one template alone, which need not wait for the index. */
  file<P extends AboutDocument, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: (file: TemplateFile) => NoInfer<R>,
  ): void {
    const { editor, workspace } = this.session;
    editor.onRequest(type, async (params) => {
      const path = pathIn(params);
      const file = workspace.buffers.templates.get(path) ??
        (await workspace.snapshot()).files.get(path);
      return file && answer(file);
    });
  }

  template<P extends AboutDocument, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: (query: Query, params: P) => Answer<R>,
  ): void {
    this.session.editor.onRequest(type, async (params, { token }) => {
      const query = await this.#query(params, { token });
      if (query && isAboutTemplate(query)) return answer(query, params);
    });
  }

  /** For a request about a place in a template. */
  cursor<P extends lsp.TextDocumentPositionParams, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: AtCursor<P, R, TemplateFile>,
  ): void {
    this.anyCursor(
      type,
      (query, ...rest) =>
        isAboutTemplate(query) ? answer(query, ...rest) : undefined,
    );
  }

  /** For a request about a place in a template or in a script. */
  anyCursor<P extends lsp.TextDocumentPositionParams, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: AtCursor<P, R, SourceFile>,
  ): void {
    this.session.editor.onRequest(
      type,
      (params, { token }) => this.#atCursor(params, { token }, answer),
    );
  }

  /** The same for a request that searches the whole project. It shows progress. */
  long<
    P extends lsp.TextDocumentPositionParams & lsp.WorkDoneProgressParams,
    R,
    E,
  >(
    type: lsp.RequestType<P, R, E>,
    title: string,
    answer: AtCursor<P, R, SourceFile>,
  ): void {
    const { editor, progress } = this.session;
    editor.onRequest(type, (params, source) =>
      progress.run(
        title,
        source,
        params?.workDoneToken,
        (task) => this.#atCursor(params, task, answer),
      ));
  }

  async #atCursor<P extends lsp.TextDocumentPositionParams, R>(
    params: P,
    task: Task,
    answer: AtCursor<P, R, SourceFile>,
  ): Promise<R | undefined> {
    if (!lsp.Position.is(params?.position)) throw missing("position");
    const query = await this.#query(params, task);
    return query && answer(query, query.file.offset(params.position), params);
  }

  /** Generated files get no answers, since nothing in them is the user's to change. */
  async #query(
    params: AboutDocument,
    task: Task,
  ): Promise<Query<SourceFile> | undefined> {
    const path = pathIn(params);
    const context = await this.session.context(task);
    const { snapshot } = context;
    const file = isScriptPath(path)
      ? snapshot.scriptAt(path)
      : snapshot.files.get(path);
    if (!file || isScriptPath(path) && isGenerated(file.text)) return;
    return { ...context, file };
  }
}

function pathIn(params: AboutDocument): string {
  if (!lsp.TextDocumentIdentifier.is(params?.textDocument)) {
    throw missing("textDocument");
  }
  return documentPath(params.textDocument.uri);
}

function missing(field: string): lsp.ResponseError {
  const message = `the request needs a valid \`${field}\``;
  return new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, message);
}
