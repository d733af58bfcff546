/** Keeps imports, and the paths of assets, right when files are moved. @module */
import { outputPathOf } from "@ruitl/compiler";
import { dirname, join, relative, SEPARATOR } from "@std/path";
import {
  type RenameFilesParams,
  WillRenameFilesRequest,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { isInside } from "../../fs/mod.ts";
import { specifierOf } from "@ruitl/compiler/editor";
import {
  type Context,
  distinct,
  editsIn,
  type FileEdit,
  inSources,
  workspaceEdit,
} from "../query/mod.ts";
import { pathsIn, unquoted } from "../syntax/mod.ts";
import { pathOfUri, type TemplateFile, uriOfPath } from "../workspace/mod.ts";

interface Move {
  from: string;
  to: string;
}

export async function followMoves(
  context: Context,
  { files }: RenameFilesParams,
): Promise<WorkspaceEdit | undefined> {
  const moves = files.flatMap(({ oldUri, newUri }) => {
    const [from, to] = [oldUri, newUri].map(pathOfUri);
    return from && to ? { from, to } : [];
  });
  const edits = distinct([
    ...[...context.snapshot.files.values()]
      .flatMap((file) => relativePaths(file, moves)),
    ...await inScripts(context, moves),
  ]);
  return edits.length > 0 ? workspaceEdit(context, edits) : undefined;
}

function relativePaths(file: TemplateFile, moves: Move[]): FileEdit[] {
  const moved = (path: string) => {
    const move = moves.find(({ from }) =>
      from === path || isInside(path, from)
    );
    return move ? join(move.to, relative(move.from, path)) : path;
  };
  const portable = (path: string) => path.replaceAll(SEPARATOR, "/");
  return pathsIn(file).flatMap((written) => {
    const target = /^\.\.?\//.test(written.text) &&
      pathOfUri(new URL(written.text, uriOfPath(file.path)).href);
    if (!target) return [];
    const [from, to] = [file.path, target].map(moved);
    if (relative(dirname(from), to) === relative(dirname(file.path), target)) {
      return [];
    }
    const suffix = /[?#].*/.exec(written.text)?.[0] ?? "";
    const newText = specifierOf(portable(from), portable(to)) + suffix;
    return { ...file.location(unquoted(file.text, written)), newText };
  });
}

/** Scripts import a template by its generated file, which their own server does not see move. */
async function inScripts(context: Context, moves: Move[]): Promise<FileEdit[]> {
  const { snapshot, typescript } = context;
  const files = moves.flatMap(({ from }) => snapshot.files.get(from) ?? []);
  if (files.length === 0) return [];
  const generated = (path: string) => uriOfPath(outputPathOf(path));
  const answer = await typescript.ask(
    { ...context, files },
    WillRenameFilesRequest.type,
    {
      files: moves.filter(({ from }) => snapshot.files.has(from))
        .map(({ from, to }) => ({
          oldUri: generated(from),
          newUri: generated(to),
        })),
    },
  );
  return inSources(editsIn(answer), snapshot) ?? [];
}
