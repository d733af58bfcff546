/** Finds samples of code whose braces were read as values. @module */
import { sampleBraces } from "../diagnostics/mod.ts";
import { insertion, touches } from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import type { Repair } from "./finder.ts";

const SAMPLE =
  /<(pre|code|textarea|kbd|samp)(?=[\s>])((?:[^<>"{]|"[^"]*"|\{[^{}]*\})*)>([^]*?)<\/\1\s*>/gi;
/** All that the element holds is one value, so the slip is inside that. */
const ONE_VALUE =
  /^\s*(?:<code[^<>]*>)?\s*\{(?:[\w$]+[.(]|`|\{ *[\w$.]+ *\}\}\s*$)/;

/** Proposes `ruitl:verbatim` for each sample that has braces and an error. */
export function* findSamples(
  { text, diagnostics }: Template,
): Iterable<Repair> {
  for (const match of text.matchAll(SAMPLE)) {
    const [whole, tag, attributes, content] = match;
    const extent = { start: match.index, end: match.index + whole.length };
    const brace = content.search(/[{}]/);
    if (brace === -1 || attributes.includes("ruitl:verbatim")) continue;
    if (ONE_VALUE.test(content) && !(tag === "code" && content[1] === "{")) {
      continue;
    }
    if (!diagnostics.some(({ span }) => touches(extent, span.start))) continue;
    const nameEnd = extent.start + 1 + tag.length;
    const start = nameEnd + attributes.length + 1 + brace;
    const edits = [insertion(nameEnd, " ruitl:verbatim")];
    const fix = { title: "Add `ruitl:verbatim`", edits };
    const diagnostic = sampleBraces({ start, end: start + 1 }, tag, fix);
    yield { diagnostic, edits, extent };
  }
}
