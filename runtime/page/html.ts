/** `Html`, which a component returns, and the ways to render it. @module */
import {
  blame,
  COMPONENT,
  type ComponentInfo,
  decode,
  encode,
  handlePromises,
  type HtmlLike,
  iterate,
  joinBytes,
  type Piece,
  PROPS,
  refuse,
  type RenderOptions,
  withIds,
  WRITE,
} from "../core/mod.ts";
import { type HtmlBuffer, PageWriter, type Writer } from "../output/mod.ts";
import { progress, Render, streamOf } from "../streaming/mod.ts";
import { forbidsBody, responseCopies, responseInit } from "./response.ts";

/** A component: a function from props to Html. */
export type Component<P> = (props: P) => Html;

/** Below this size, joining strings costs less than a batch's calls to the engine. */
const SMALL_PAGE = 1000;

/** Writes all of `page` that needs no waiting. */
function write(
  page: Html,
  options: RenderOptions | undefined,
  streams: boolean,
  prefersString = false,
): PageWriter {
  const writer = new PageWriter(options, streams, prefersString);
  try {
    withIds(writer, () => writer.text(page));
  } catch (cause) {
    writer.discard();
    handlePromises(writer.held ?? []);
    const error = blame(cause, writer.unwound ?? []);
    options?.onError?.(error);
    throw error;
  }
  page[COMPONENT].size = writer.out.length;
  return writer;
}

/** The output of a page that must not wait. The next render may overwrite it. */
function borrow(writer: PageWriter, options: RenderOptions | undefined): Piece {
  return writer.marks
    ? join(new Render(writer, options).takeNow())
    : writer.out.borrow();
}

function join(pieces: Piece[]): Piece {
  return pieces.every((piece) => typeof piece === "string")
    ? pieces.join("")
    : joinBytes(pieces);
}

/**
 * Decodes a page, and notes the quicker way to its next string. ASCII is decoded
 * almost for free, but other text is better never encoded. The page's text may change,
 * so the choice lasts for only so many renders.
 */
function stringOf(output: Piece, info: ComponentInfo): string {
  const text = decode(output);
  if (text !== output) {
    info.stringRenders = text.length < output.length ? 100 : 0;
  }
  return text;
}

function prefersString(info: ComponentInfo): boolean {
  return info.size < SMALL_PAGE ||
    (info.stringRenders! > 0 && info.stringRenders!-- > 0);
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
export class Html implements HtmlLike {
  readonly #info: ComponentInfo;
  readonly #write: (w: Writer) => void;
  readonly #props: unknown;

  /** @internal */
  constructor(
    info: ComponentInfo,
    write: (w: Writer) => void,
    props?: unknown,
  ) {
    this.#info = info;
    this.#write = write;
    this.#props = props;
  }

  /** @internal */
  get [COMPONENT](): ComponentInfo {
    return this.#info;
  }

  /** @internal */
  get [PROPS](): unknown {
    return this.#props;
  }

  /** @internal */
  [WRITE](w: Writer): void {
    // The writer may come from an application's older copy of the runtime.
    if (!w.put) {
      refuse("this component needs @ruitl/runtime 0.3 or later: upgrade it");
    }
    this.#write(w);
  }

  /** The page as a string. Throws if the page has to wait. */
  render(options?: RenderOptions): string {
    const writer = write(this, options, false, prefersString(this.#info));
    return stringOf(borrow(writer, options), this.#info);
  }

  /** The page as a string, once all its waits are over. */
  async renderAsync(options?: RenderOptions): Promise<string> {
    options?.signal?.throwIfAborted();
    const writer = write(this, options, false, prefersString(this.#info));
    if (!writer.marks) return stringOf(writer.out.borrow(), this.#info);
    const render = new Render(writer, options);
    render.start();
    while (render.unfinished) await progress(render);
    if (render.failure) throw render.failure.error;
    options?.signal?.throwIfAborted();
    return decode(join(render.take(Infinity)));
  }

  /** The page as UTF-8. Throws if the page has to wait. */
  toBytes(options?: RenderOptions): Uint8Array<ArrayBuffer> {
    const writer = write(this, options, false);
    return encode(writer.marks ? borrow(writer, options) : writer.out.take());
  }

  /** Appends the page to `buffer`, or throws and leaves it as it was. */
  renderInto(buffer: HtmlBuffer, options?: RenderOptions): void {
    buffer.append(encode(borrow(write(this, options, false), options)));
  }

  /** A guess at the page's size: that of its component's last render. */
  lenHint(): number {
    return this.#info.size;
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
    // Read first: a getter in the options could render while the output is borrowed.
    const init = responseInit(options);
    const writer = write(this, options, true, this.#info.size < SMALL_PAGE);
    if (writer.marks) {
      const render = new Render(writer, options, true);
      if (!render.unfinished) {
        return new Response(join(render.takeNow()), init);
      }
      try {
        return new Response(streamOf(render), init);
      } catch (error) {
        render.stop();
        throw error;
      }
    }
    const body = responseCopies() ? writer.out.borrow() : writer.out.take();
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
