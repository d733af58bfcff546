/**
 * A thread that compiles a share of the templates. It touches no file, and
 * keeps each syntax tree from the first request to the second.
 *
 * @module
 */
import {
  type CompileOptions,
  ComponentIndex,
  parseAsync,
  type Signature,
  type Template,
} from "@ruitl/compiler";
import { type Outline, outlineOf, type Output, outputOf } from "./steps.ts";

/** Each request is answered with one result for each source, a batch at a time. */
export type Request =
  /** Gives each one's {@linkcode Outline}. */
  | { sources: [name: string, text: string][] }
  /** Gives each one's {@linkcode Output}, among these components. */
  | {
    signatures: [name: string, signatures: readonly Signature[]][];
    options: CompileOptions;
  };

const BATCH = 100;

const port = self as unknown as {
  onmessage(event: MessageEvent<Request>): void;
  postMessage(batch: (Outline | Output)[]): void;
};

const templates: [name: string, template: Template][] = [];

port.onmessage = ({ data }) => {
  if ("sources" in data) {
    return answer(data.sources, async ([name, text]) => {
      const template = await parseAsync(text);
      templates.push([name, template]);
      return outlineOf(template);
    });
  }
  const index = new ComponentIndex();
  for (const [name, signatures] of data.signatures) index.set(name, signatures);
  answer(
    templates,
    ([name, template]) => outputOf(template, name, index, data.options),
  );
};

async function answer<T>(
  items: T[],
  step: (item: T) => Promise<Outline> | Output,
): Promise<void> {
  while (items.length > 0) {
    const batch = [];
    for (const item of items.splice(0, BATCH)) batch.push(await step(item));
    port.postMessage(batch);
  }
}
