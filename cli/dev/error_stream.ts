/** Finds the errors of templates in what the app writes to standard error. @module */
import { mapStack, type Trace } from "@ruitl/compiler/trace";
import { stripAnsiCode } from "@std/fmt/colors";
import { readIfAllowed } from "../compile/trace.ts";

/** An error has been printed in full once the stream is quiet for this long. */
const QUIET_MS = 30;
/** How much of the stream is searched for an error. */
const MAX_LENGTH = 100_000;

/** The line that opens a printed error, such as `error: Uncaught TypeError: …`. */
const HEADING = /^(?!\s|Caused by).*?\b\w*Error: (.*)/gm;
/** How the stack of a `RenderError` lists a component. */
const COMPONENT = /^ +in (\S+) \((.+\.ruitl)\)/gm;

/**
 * The app is any command in another process, so its errors reach us only as the
 * text that its server prints.
 */
export class ErrorStream {
  readonly #onTrace: (trace: Trace) => void;
  readonly #decoder = new TextDecoder();
  #text = "";
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onTrace: (trace: Trace) => void) {
    this.#onTrace = onTrace;
  }

  /** Takes a chunk, and gives it back with its stack frames pointing to templates. */
  write(bytes: Uint8Array): Uint8Array {
    const text = this.#decoder.decode(bytes, { stream: true });
    if (this.#text.length < MAX_LENGTH) this.#text += text;
    else this.flush();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), QUIET_MS);

    if (!text.includes("_ruitl.ts") || !isWhole(bytes)) return bytes;
    return new TextEncoder().encode(mapStack(text, readIfAllowed).stack);
  }

  /** Reports the first error of a template in what has been written since the last call. */
  flush(): void {
    clearTimeout(this.#timer);
    const text = stripAnsiCode(this.#text);
    this.#text = "";
    const headings = [...text.matchAll(HEADING)];
    for (const [i, { index, 1: message }] of headings.entries()) {
      const trace = traceOf(message, text.slice(index, headings[i + 1]?.index));
      if (trace) return this.#onTrace(trace);
    }
  }
}

function traceOf(message: string, printed: string): Trace | undefined {
  // Causes are printed last, and are nearest to the fault.
  const stacks = printed.split(/^\s*(?:Caused by|\[cause\])/m).reverse();
  const [frame] = mapStack(stacks.join("\n"), readIfAllowed).frames;
  const components = stacks.map((stack) =>
    [...stack.matchAll(COMPONENT)]
      .map(([, component, file]) => ({ component, file }))
  ).findLast((list) => list.length > 0) ?? [];
  if (frame || components.length > 0) return { message, frame, components };
}

/** Whether the bytes are UTF-8 from end to end, so that encoding gives them back. */
function isWhole(bytes: Uint8Array): boolean {
  return !new TextDecoder().decode(bytes).includes("\uFFFD");
}
