import {
  CancellationTokenSource,
  type ProgressToken,
  WorkDoneProgressCancelNotification,
  WorkDoneProgressCreateRequest,
} from "vscode-languageserver/node";
import { type Task, unlessCancelled } from "./cancellation.ts";
import type { Editor } from "./editor.ts";

/** Shows long work in the editor, whose user may cancel it. */
export class Progress {
  #running = new Map<ProgressToken, CancellationTokenSource>();

  constructor(readonly editor: Editor) {
    editor.onNotification(
      WorkDoneProgressCancelNotification.type,
      ({ token }) => this.#running.get(token)?.cancel(),
    );
  }

  /**
   * Runs `work` under the token that came with a request, or else under one
   * that the editor is asked for. The work does not wait for that answer.
   */
  async run<T>(
    title: string,
    source: CancellationTokenSource,
    given: ProgressToken | undefined,
    work: (task: Task) => Promise<T>,
  ): Promise<T> {
    const token = given ?? crypto.randomUUID();
    const asking = new CancellationTokenSource();
    let state: "waiting" | "begun" | "over" = "waiting";
    let shown = 0;
    const send = (value: object) =>
      this.editor.connection.sendNotification("$/progress", { token, value });
    const begin = () => {
      send({ kind: "begin", title, cancellable: true, percentage: 0 });
      // The editor keeps a token that it has made until that token ends.
      if (state === "over") send({ kind: "end" });
      else state = "begun";
    };
    const report = (done: number, total: number) => {
      const percentage = Math.floor(100 * done / total);
      if (state !== "begun" || percentage <= shown) return;
      shown = percentage;
      send({ kind: "report", percentage, message: `${done} of ${total}` });
    };
    const status = (message: string) => {
      if (state === "begun") send({ kind: "report", message });
    };
    const end = () => {
      if (state === "begun") send({ kind: "end" });
      state = "over";
      asking.cancel();
      this.#running.delete(token);
    };

    if (given !== undefined) begin();
    else if (this.editor.capabilities.window?.workDoneProgress) {
      this.editor.connection
        .sendRequest(
          WorkDoneProgressCreateRequest.type,
          { token },
          asking.token,
        )
        .then(begin, () => {});
    }
    this.#running.set(token, source);
    // A request's token is invalid after the response, and cancelling responds
    // at once. So the progress must end first.
    source.token.onCancellationRequested(end);
    try {
      const task = { token: source.token, report, status };
      return await unlessCancelled(work(task), source.token);
    } finally {
      end();
    }
  }
}
