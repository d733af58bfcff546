/** Cancelling requests and other long work. @module */
import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
} from "vscode-languageserver/node";
import { inSlices } from "../../time_slices.ts";

/** How long work may block the thread before it yields to waiting messages. */
const SLICE_MS = 10;

/** What a cancelled request is answered with. */
export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
}

/** Settles as `work` does, unless it is cancelled first. */
export function unlessCancelled<T>(
  work: Promise<T>,
  token: CancellationToken,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (token.isCancellationRequested) reject(cancelled());
    const listener = token.onCancellationRequested(() => reject(cancelled()));
    work.then(resolve, reject).finally(() => listener.dispose());
  });
}

/** Long work: its cancellation token, and where it reports progress. */
export interface Task {
  token: CancellationToken;
  report?(done: number, total: number): void;
  /** Names a step whose length is not known. */
  status?(message: string): void;
}

/** Visits each item, with pauses in which other messages are handled. */
export function runTask<T>(
  items: readonly T[],
  task: Task,
  visit: (item: T) => void,
): Promise<void> {
  return inSlices(items, SLICE_MS, (item) => {
    if (task.token.isCancellationRequested) throw cancelled();
    visit(item);
  }, (done, total) => task.report?.(done, total));
}

/** Whether an error is only a cancellation. */
export function isCancellation(error: unknown): boolean {
  return error instanceof ResponseError &&
    error.code === LSPErrorCodes.RequestCancelled;
}
