import type { HtmlBuffer } from "./output/html_buffer.ts";
import { blame, type ComponentInfo } from "./core/errors.ts";
import type { RenderOptions } from "./core/options.ts";
import { PageWriter } from "./output/page_writer.ts";
import { Render } from "./streaming/render.ts";
import {
  forbidsBody,
  responseCopies,
  responseInit,
} from "./streaming/response.ts";
import { progress, streamOf } from "./streaming/stream.ts";
import { decode, joinBytes } from "./core/utf8.ts";
import { iterate, SITE, WRITE } from "./core/values.ts";
import type { Writer } from "./core/writer.ts";

/** A component: a function from props to Html. */
export type Component<P> = (props: P) => Html;

/** Writes all of `page` that needs no waiting. */
function write(
  page: Html,
  options: RenderOptions | undefined,
  streams: boolean,
): PageWriter {
  const writer = new PageWriter(options, streams);
  try {
    writer.html(page);
  } catch (cause) {
    writer.lend();
    const error = blame(cause, writer.culprit(cause));
    options?.onError?.(error);
    throw error;
  }
  page[SITE].size = writer.length;
  return writer;
}

/** The bytes of a page that has marks, but must not wait. */
function assemble(writer: PageWriter, options: RenderOptions | undefined) {
  return joinBytes(new Render(writer, options).takeNow());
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
  declare readonly [SITE]: ComponentInfo;
  /** @internal */
  declare readonly [WRITE]: (w: Writer) => void;

  /** @internal */
  constructor(site: ComponentInfo, write: (w: Writer) => void) {
    this[SITE] = site;
    this[WRITE] = write;
  }

  /** The page as a string. Throws if the page has to wait. */
  render(options?: RenderOptions): string {
    const writer = write(this, options, false);
    return decode(writer.marks ? assemble(writer, options) : writer.lend());
  }

  /** The page as a string, once all its waits are over. */
  async renderAsync(options?: RenderOptions): Promise<string> {
    options?.signal?.throwIfAborted();
    const writer = write(this, options, false);
    if (!writer.marks) return decode(writer.lend());
    const render = new Render(writer, options);
    render.start();
    while (render.unfinished) await progress(render);
    if (render.failure) throw render.failure.error;
    options?.signal?.throwIfAborted();
    return decode(joinBytes(render.take(Infinity)));
  }

  /** The page as UTF-8. Throws if the page has to wait. */
  toBytes(options?: RenderOptions): Uint8Array<ArrayBuffer> {
    const writer = write(this, options, false);
    return writer.marks ? assemble(writer, options) : writer.finish();
  }

  /** Appends the page to `buffer`, or throws and leaves it as it was. */
  renderInto(buffer: HtmlBuffer, options?: RenderOptions): void {
    const writer = write(this, options, false);
    buffer.append(writer.marks ? assemble(writer, options) : writer.lend());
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
      const writer = write(this, options, true);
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
    // Read first: a getter in the options could render while the tape is lent.
    const init = responseInit(options);
    const writer = write(this, options, true);
    if (writer.marks) {
      const render = new Render(writer, options, true);
      if (!render.unfinished) {
        return new Response(joinBytes(render.takeNow()), init);
      }
      try {
        return new Response(streamOf(render), init);
      } catch (error) {
        render.stop();
        throw error;
      }
    }
    const body = responseCopies() ? writer.lend() : writer.finish();
    return new Response(body, init);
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
