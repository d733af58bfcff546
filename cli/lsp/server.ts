import { format } from "node:util";
import manifest from "../../deno.json" with { type: "json" };
import { CAPABILITIES } from "./capabilities.ts";
import { Editor } from "./protocol/mod.ts";
import { answerRequests } from "./requests.ts";
import { Session } from "./session.ts";

/** Serves an editor on standard input and output, and gives the exit code. */
export function serve(): Promise<number> {
  let session: Session | undefined;
  const editor = new Editor({
    initialize(params, editor) {
      answerRequests(session = new Session(editor, params));
      const serverInfo = { name: "ruitl", version: manifest.version };
      return { capabilities: CAPABILITIES, serverInfo };
    },
    stop: () => session?.stop(),
  });
  // A library that prints would corrupt the protocol.
  for (const method of ["log", "info", "debug"] as const) {
    console[method] = (...parts: unknown[]) => editor.log(format(...parts));
  }
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    editor.logFailure("Something", event.reason);
  });
  return editor.serve();
}
