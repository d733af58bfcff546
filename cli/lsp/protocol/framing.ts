/** Messages on byte streams, each behind a `Content-Length` header. @module */
import { Buffer } from "node:buffer";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  type Message,
} from "vscode-languageserver/node";

const HEADER_END = "\r\n\r\n";
const LENGTH = /^[^]*content-length: *(\d{1,9}) *(?:\r\n|$)/i;

/**
 * Reads messages, and skips one whose header is malformed. The library's reader
 * never recovers from that, because it reads the body as the next header.
 */
export class FrameReader extends AbstractMessageReader {
  #chunks: Uint8Array[] = [];
  #size = 0;
  #wanted: number | undefined;

  /** `last` is delivered when the input ends, after all that came before it. */
  constructor(
    readonly input: ReadableStream<Uint8Array>,
    readonly last?: Message,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    this.#read(deliver).catch((error) => this.fireError(error)).then(() => {
      if (this.last) deliver(this.last);
    });
    return { dispose() {} };
  }

  async #read(deliver: DataCallback): Promise<void> {
    for await (const chunk of this.input) {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      if (this.#size < (this.#wanted ?? 0)) continue;
      for (const body of this.#bodies()) {
        try {
          deliver(JSON.parse(body));
        } catch (error) {
          this.fireError(error);
        }
      }
    }
  }

  *#bodies(): Generator<string> {
    let rest = Buffer.concat(this.#chunks);
    while (rest.length >= (this.#wanted ?? 0)) {
      if (this.#wanted !== undefined) {
        yield rest.toString("utf8", 0, this.#wanted);
        rest = rest.subarray(this.#wanted);
      }
      this.#wanted = undefined;
      const end = rest.indexOf(HEADER_END);
      if (end === -1) break;
      const length = LENGTH.exec(rest.toString("latin1", 0, end))?.[1];
      if (length) this.#wanted = Number(length);
      else this.fireError(new SyntaxError("a header has no Content-Length"));
      rest = rest.subarray(end + HEADER_END.length);
    }
    this.#chunks = [rest];
    this.#size = rest.length;
  }
}

/** Writes messages in order, and drops them once the output has closed. */
export class FrameWriter extends AbstractMessageWriter {
  /** Settles when all that has been written so far is out. */
  flushed: Promise<void> = Promise.resolve();
  #output: WritableStreamDefaultWriter<Uint8Array>;

  constructor(output: WritableStream<Uint8Array>) {
    super();
    this.#output = output.getWriter();
  }

  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    const header = `Content-Length: ${Buffer.byteLength(body)}${HEADER_END}`;
    this.flushed = this.#output.write(new TextEncoder().encode(header + body))
      .catch(() => {});
    return this.flushed;
  }

  end(): void {
    this.#output.close().catch(() => {});
  }
}
