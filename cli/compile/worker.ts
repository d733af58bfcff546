/**
 * A thread that compiles a share of the templates. It touches no file, and
 * keeps each syntax tree from the first request to the second.
 *
 * @module
 */
import {
  compile,
  type Compiled,
  ComponentIndex,
  parse,
  type Signature,
  type Template,
} from "@ruitl/compiler";
import { ALL_PLUGINS } from "@ruitl/compiler/editor";
import { type Outline, outlineOf } from "./outline.ts";

/** A compiled template, less the mappings, which are costly to send. */
export type Output = Pick<Compiled, "code" | "diagnostics">;

/** Each is answered with one result for each source, a batch at a time. */
export type Request =
  /** Gives each one's {@linkcode Outline}. */
  | { sources: [name: string, text: string][] }
  /** Gives each one's {@linkcode Output}, among these components. */
  | { offers: [name: string, signatures: readonly Signature[]][] };

const BATCH = 100;

const port = self as unknown as {
  onmessage(event: MessageEvent<Request>): void;
  postMessage(batch: (Outline | Output)[]): void;
};

const templates: [name: string, template: Template][] = [];

port.onmessage = ({ data }) => {
  if ("sources" in data) {
    return answer(data.sources, ([name, text]) => {
      const template = parse(text, ALL_PLUGINS);
      templates.push([name, template]);
      return outlineOf(template);
    });
  }
  const index = new ComponentIndex();
  for (const [name, signatures] of data.offers) index.set(name, signatures);
  answer(templates, ([name, template]) => {
    const { code, diagnostics } = compile(template, name, index);
    return { code, diagnostics };
  });
};

function answer<T>(items: T[], work: (item: T) => Outline | Output): void {
  while (items.length > 0) port.postMessage(items.splice(0, BATCH).map(work));
}
