// What both grammars are checked against: the compiler's reading of every template there is.
import { decodeSource, parse } from "@ruitl/compiler";
import { walk as walkFiles } from "@std/fs";
import { relative } from "@std/path";
import type { Node, Template } from "../compiler/syntax/ast.ts";
import { walk } from "../compiler/syntax/walk.ts";
import { CHECKOUT } from "../tests/support/mod.ts";

/** A template with no syntax error. */
export interface Sample {
  name: string;
  template: Template;
}

/** Keeps the texts that the compiler parses with no error. */
export function validSamples(
  texts: Iterable<[name: string, text: string]>,
): Sample[] {
  return Array.from(texts, ([name, text]) => ({ name, template: parse(text) }))
    .filter(({ template }) =>
      template.diagnostics.every((d) => d.severity !== "error")
    );
}

/** The valid `.ruitl` files of this repository. */
export async function repositorySamples(): Promise<Sample[]> {
  const texts = new Map<string, string>();
  const skip = [/[\\/](?:\.git|dist|node_modules|target)$/];
  for await (
    const { path } of walkFiles(CHECKOUT, {
      exts: [".ruitl"],
      includeDirs: false,
      skip,
    })
  ) {
    const { text, error } = decodeSource(await Deno.readFile(path));
    if (!error) texts.set(relative(CHECKOUT, path), text);
  }
  return validSamples(texts);
}

/** Every node of markup, parents first. */
export function nodesOf(template: Template): Node[] {
  const nodes: Node[] = [];
  walk(template.declarations, (node) => nodes.push(node));
  return nodes;
}

/** The text with all but the chosen characters blanked, so that a diff shows where they are. */
export function only(
  text: string,
  isChosen: (offset: number) => boolean,
): string {
  return text.replace(
    /\S/g,
    (character, offset) => isChosen(offset) ? character : "·",
  );
}

/** Whether an offset is in any of the spans. */
export function within(
  spans: { start: number; end: number }[],
): (offset: number) => boolean {
  const covered = new Set<number>();
  for (const { start, end } of spans) {
    for (let i = start; i < end; i++) covered.add(i);
  }
  return (offset) => covered.has(offset);
}
