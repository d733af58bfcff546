/** One handler for every runtime: `/<way to render>?text=<index>`. */
import {
  type Component,
  ComponentContext,
  type Html,
  HtmlBuffer,
} from "@ruitl/runtime";
import { TEXTS } from "./texts.ts";

const NUMBERS = [0, -0, 7, -42, 2 ** 31, 2 ** 53, 0.1, 1e21, NaN];

let released = false;

/** Polls, because on Workers one request may not settle another's promise. */
async function release(): Promise<string> {
  while (!released) await new Promise((resolve) => setTimeout(resolve, 5));
  return "Late & last";
}

async function* rows() {
  yield* [1, 2, 3];
}

async function joined(chunks: AsyncIterable<Uint8Array<ArrayBuffer>>) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return new Blob(all);
}

function buffered(page: Html, context: ComponentContext) {
  const buffer = new HtmlBuffer(16);
  page.renderInto(buffer, { context });
  return buffer.bytes().slice();
}

/** `pages` is what Pages.ruitl compiles to. */
export async function answer(
  { Article, Feed }: Record<string, Component<Record<string, unknown>>>,
  request: Request,
): Promise<Response> {
  const context = ComponentContext.fromRequest(request).withNonce("n0nce");
  const text = TEXTS[Number(context.query.get("text"))];
  const article = Article({ text, numbers: NUMBERS });
  const feed = () => Feed({ text, late: release(), rows: rows() });
  switch (context.path) {
    case "/response":
      return article.toResponse({ context });
    case "/string":
      return new Response(article.render({ context }));
    case "/bytes":
      return new Response(article.toBytes({ context }));
    case "/buffer":
      return new Response(buffered(article, context));
    case "/chunks":
      return new Response(await joined(article.toChunks({ context })));
    case "/fragment":
      return article.toResponse({ fragment: "numbers" });
    case "/async":
      released = true;
      return new Response(await feed().renderAsync({ context }));
    case "/stream":
      released = false;
      return feed().toResponse({ context });
    default:
      released = true;
      return new Response("released");
  }
}
