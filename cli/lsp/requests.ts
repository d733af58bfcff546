/** Which feature answers which request. @module */
import * as lsp from "vscode-languageserver/node";
import { Completer } from "./completion/mod.ts";
import { quickFixes } from "./diagnostics/mod.ts";
import {
  definition,
  documentSymbols,
  flatSymbols,
  foldingRanges,
  formatting,
  hover,
  signatureHelp,
  typeDefinition,
  workspaceSymbols,
} from "./features/mod.ts";
import { prepareRename, references, rename } from "./references/mod.ts";
import type { Task } from "./protocol/mod.ts";
import type { Query } from "./query/mod.ts";
import type { Session } from "./session.ts";
import { documentPath, type TemplateFile } from "./workspace/mod.ts";

interface AboutDocument {
  textDocument: lsp.TextDocumentIdentifier;
}

type AtCursor<P, R> = (
  query: Query,
  offset: number,
  params: P,
) => Promise<NoInfer<R> | undefined>;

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
  route.cursor(lsp.HoverRequest.type, hover);
  route.cursor(lsp.SignatureHelpRequest.type, signatureHelp);
  route.cursor(lsp.DefinitionRequest.type, definition);
  route.cursor(lsp.TypeDefinitionRequest.type, typeDefinition);
  route.cursor(lsp.PrepareRenameRequest.type, prepareRename);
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
  editor.onRequest(lsp.CodeActionRequest.type, async (params, { token }) => {
    const query = await route.query(params, { token });
    return query &&
      quickFixes(query, params, publisher.typeErrorsOf(query.file));
  });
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

  async query(params: AboutDocument, task: Task): Promise<Query | undefined> {
    const { workspace, typescript, editor: { capabilities } } = this.session;
    const path = pathIn(params);
    const snapshot = await workspace.snapshot();
    const file = snapshot.files.get(path);
    return file && { ...task, snapshot, file, typescript, capabilities };
  }

  /** For a request about one file alone, which need not wait for the index. */
  file<P extends AboutDocument, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: (file: TemplateFile) => NoInfer<R>,
  ): void {
    const { editor, workspace } = this.session;
    editor.onRequest(type, async (params, { token }) => {
      const file = workspace.buffers.templates.get(pathIn(params)) ??
        (await this.query(params, { token }))?.file;
      return file && answer(file);
    });
  }

  cursor<P extends lsp.TextDocumentPositionParams, R, E>(
    type: lsp.RequestType<P, R, E>,
    answer: AtCursor<P, R>,
  ): void {
    this.session.editor.onRequest(
      type,
      (params, { token }) => this.#atCursor(params, { token }, answer),
    );
  }

  /** For a request that searches the whole project. It shows progress. */
  long<
    P extends lsp.TextDocumentPositionParams & lsp.WorkDoneProgressParams,
    R,
    E,
  >(
    type: lsp.RequestType<P, R, E>,
    title: string,
    answer: AtCursor<P, R>,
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
    answer: AtCursor<P, R>,
  ): Promise<R | undefined> {
    if (!lsp.Position.is(params?.position)) throw missing("position");
    const query = await this.query(params, task);
    return query && answer(query, query.file.offset(params.position), params);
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
