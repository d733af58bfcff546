/** Makes and reads pages without the compiler, for the runtime's tests. @module */
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import * as $ from "./generated.ts";
import type { Html, RenderOptions } from "./mod.ts";
import { attributeKind } from "./tables.ts";

export const SEEDED = { seed: 20261221, numRuns: 300 };

/** A component's result, as generated code would make it. */
export function page(write: (w: $.Writer) => void, name = "Page"): Html {
  return $.html($.site(name, `${name}.ruitl`), write);
}

/** `<tag name={value}>`, as generated code would write it. */
export function withAttribute(tag: string, name: string, value: unknown): Html {
  return page((w) => {
    w.raw(`<${tag}`);
    w.attribute($.attribute(name, attributeKind(tag, name)), value as string);
    w.raw(">");
  });
}

export function decode(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
    .decode(bytes);
}

/** The page's text, which the string and the bytes must agree on. */
export function rendered(html: Html, options?: RenderOptions): string {
  const text = html.render(options);
  assertEquals(decode(html.toBytes(options)), text);
  return text;
}

export async function chunksOf(html: Html, options?: RenderOptions) {
  return (await Array.fromAsync(html.toChunks(options))).map(decode);
}

/** The text of a page that waits, which a string and a stream must agree on. */
export async function awaited(html: Html, options?: RenderOptions) {
  const text = await html.renderAsync(options);
  assertEquals((await chunksOf(html, options)).join(""), text);
  return text;
}

/** Lets everything that needs only promises to settle do so. */
export function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Reads a stream in the background, so that a test can see what has come. */
export function watch(stream: ReadableStream<Uint8Array>) {
  const seen = { text: "", ended: Promise.resolve() };
  seen.ended = (async () => {
    for await (const chunk of stream) seen.text += decode(chunk);
  })();
  return seen;
}

const TROUBLE = [
  ..."<>&\"'`=/\\ \t\n;:(){}[]#-é€😀\u2028\ufeff\x7f",
  ...["</script>", "</style>", "</title>", "</textarea>", "<!--", "-->"],
  ...["<script>", "<img src=x onerror=go()>", "&amp;", "&quot;", "&#39", "${"],
  ...["javascript:", "data:", "url(", "/*", "*/", "//", "]]>", "__proto__"],
];

/** Text that tries to be markup. A parser changes CR and NUL, so it has none. */
export const hostileText: fc.Arbitrary<string> = fc.array(
  fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ maxLength: 6 })),
  { maxLength: 16 },
).map((pieces) => pieces.join(""));
