/** Turns the file system's errors into one-line diagnostics. @module */
import {
  displayPath,
  type PlainDiagnostic,
  plainError,
  UserError,
} from "../report/mod.ts";

/** What was being done to a path. It completes "cannot …". */
export type FileAction = "read" | "write" | "write in" | "remove" | "create";

const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EEXIST: "it already exists",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file is where a folder should be",
  EROFS: "the file system is read-only",
};

/** One clear line for an error from the file system. */
export function fileDiagnostic(
  action: FileAction,
  path: string,
  cause: unknown,
): PlainDiagnostic {
  const message = `cannot ${action} ${displayPath(path)}: ${reasonOf(cause)}`;
  return plainError(`cannot-${action.split(" ")[0]}`, message, { path });
}

/** Runs `operation`; its failure becomes a {@linkcode UserError} of one line. */
export function onFile<T>(
  action: FileAction,
  path: string,
  operation: () => T,
): T {
  try {
    return operation();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(fileDiagnostic(action, path, error));
  }
}

function reasonOf(cause: unknown): string {
  if (!(cause instanceof Error)) return String(cause);
  const known = "code" in cause && REASONS[String(cause.code)];
  return known || cause.message.replace(/ \(os error \d+\).*/s, "");
}
