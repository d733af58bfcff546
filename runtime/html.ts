import type { HtmlBuffer } from "./buffer.ts";
import { ByteWriter } from "./byte_writer.ts";
import { blame, type Site } from "./errors.ts";
import type { RenderOptions } from "./options.ts";
import { Render } from "./render.ts";
import { forbidsBody, respond, responseCopies } from "./response.ts";
import { progress, streamOf } from "./stream.ts";
import { StringWriter } from "./string_writer.ts";
import { joinBytes } from "./utf8.ts";
import { iterate, SITE, WRITE } from "./values.ts";
import type { BaseWriter, Writer } from "./writer.ts";

/** A component: a function from props to Html. */
export type Component<P> = (props: P) => Html;

/** Writes all of `page` that needs no waiting. */
function write<W extends BaseWriter>(
  page: Html,
  writer: W,
  options: RenderOptions | undefined,
): W {
  try {
    writer.html(page);
  } catch (cause) {
    writer.finish();
    const error = blame(cause, writer.culprit(cause));
    options?.onError?.(error);
    throw error;
  }
  page[SITE].size = writer.length;
  return writer;
}

/** The bytes of a page that must not wait. */
function bytesOf(writer: ByteWriter, options: RenderOptions | undefined) {
  return writer.marks
    ? joinBytes(new Render(writer, options).takeNow())
    : writer.finish();
}

/**
 * A description of some HTML, which is what a component returns. Nothing is
 * rendered until one of its methods is called, and each call renders afresh.
 *
 * @example
 * ```ts
 * import { html } from "@ruitl/runtime";
 *
 * const page = html`<h1>${"Tea & cake"}</h1>`;
 * page.render(); // <h1>Tea &amp; cake</h1>
 * page.toResponse({ status: 404 });
 * ```
 */
export class Html {
  /** @internal */
  declare readonly [SITE]: Site;
  /** @internal */
  declare readonly [WRITE]: (w: Writer) => void;

  /** @internal */
  constructor(site: Site, write: (w: Writer) => void) {
    this[SITE] = site;
    this[WRITE] = write;
  }

  /** The page as a string. Throws if the page has to wait. */
  render(options?: RenderOptions): string {
    const writer = write(this, new StringWriter(options, false), options);
    return writer.marks
      ? new Render(writer, options).takeNow().join("")
      : writer.finish();
  }

  /** The page as a string, once all its waits are over. */
  async renderAsync(options?: RenderOptions): Promise<string> {
    options?.signal?.throwIfAborted();
    const writer = write(this, new StringWriter(options, false), options);
    if (!writer.marks) return writer.finish();
    const render = new Render(writer, options);
    render.start();
    while (render.unfinished) await progress(render);
    if (render.failure) throw render.failure.error;
    options?.signal?.throwIfAborted();
    return render.take(Infinity).join("");
  }

  /** The page as UTF-8. Throws if the page has to wait. */
  toBytes(options?: RenderOptions): Uint8Array<ArrayBuffer> {
    const writer = write(this, new ByteWriter(options, false), options);
    return bytesOf(writer, options);
  }

  /** Appends the page to `buffer`, or throws and leaves it as it was. */
  renderInto(buffer: HtmlBuffer, options?: RenderOptions): void {
    const writer = write(this, new ByteWriter(options, false), options);
    if (writer.marks) return buffer.append(bytesOf(writer, options));
    buffer.append(writer.peek());
    writer.release();
  }

  /** A guess at the page's size: that of its component's last render. */
  lenHint(): number {
    return this[SITE].size;
  }

  /** The page as chunks of UTF-8, each given as soon as it exists. */
  toChunks(options?: RenderOptions): AsyncIterable<Uint8Array<ArrayBuffer>> {
    return {
      [Symbol.asyncIterator]: () =>
        iterate(this.toStream(options)) as AsyncIterator<
          Uint8Array<ArrayBuffer>
        >,
    };
  }

  /** The page as a stream of UTF-8. A failure errors the stream. */
  toStream(options?: RenderOptions): ReadableStream<Uint8Array<ArrayBuffer>> {
    try {
      const writer = write(this, new ByteWriter(options, true), options);
      return streamOf(new Render(writer, options, true));
    } catch (error) {
      return new ReadableStream({ start: (stream) => stream.error(error) });
    }
  }

  /**
   * The page as a `text/html` response, which streams only if the page waits.
   * An error before the first wait is thrown, so the server can answer 500.
   */
  toResponse(options?: RenderOptions & ResponseInit): Response {
    if (forbidsBody(options?.status)) return new Response(null, options);
    const writer = write(this, new ByteWriter(options, true), options);
    if (writer.marks) {
      const render = new Render(writer, options, true);
      if (!render.unfinished) {
        return respond(joinBytes(render.takeNow()), options);
      }
      try {
        return respond(streamOf(render), options);
      } catch (error) {
        render.stop();
        throw error;
      }
    }
    if (!responseCopies()) return respond(writer.finish(), options);
    const response = respond(writer.peek(), options);
    writer.release();
    return response;
  }

  /** The same as `render()`. */
  toString(): string {
    return this.render();
  }

  /** The same as `render()`, for `JSON.stringify` and `json`. */
  toJSON(): string {
    return this.render();
  }

  /** Tells Hono's `html` helper and JSX not to escape this again. */
  get isEscaped(): true {
    return true;
  }
}
