/** What the benchmark needs of a template engine. @module */
import type { Page, Props } from "./pages.ts";

/** A function from props to `T`, for each page. */
export type Pages<T> = { [P in Page]: (props: Props[P]) => T };

/** The three things that are measured of a page. */
export interface Renderer {
  string(): string;
  bytes(): Uint8Array;
  response(): Response;
}

/** Sets an engine up for one page. Nothing that it renders is kept. */
export type Engine = <P extends Page>(page: P, props: Props[P]) => Renderer;

/** Each has a module under `engines/`, which only its own process loads. */
export const ENGINES = [
  "RUITL",
  "Eta",
  "Pug",
  "Svelte",
  "Marko",
  "Preact",
  "Hono",
  "Kita",
];

export const HTML = { headers: { "content-type": "text/html; charset=utf-8" } };

const encoder = new TextEncoder();

/** An engine that renders strings, which are then encoded. */
export function stringEngine(own: Omit<Pages<string>, "foreign">): Engine {
  const pages: Pages<string> = { ...own, foreign: own.cards };
  return (page, props) => {
    const render = pages[page];
    return {
      string: () => render(props),
      bytes: () => encoder.encode(render(props)),
      response: () => new Response(render(props), HTML),
    };
  };
}

/** Imports code that a peer's compiler has made. */
export function importCode(code: string) {
  return import(
    URL.createObjectURL(new Blob([code], { type: "text/javascript" }))
  );
}
