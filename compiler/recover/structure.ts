/**
 * Finds a missing or spare end tag or brace. The parser notices one only where
 * the nesting runs out, but the indentation shows where it went wrong.
 *
 * @module
 */
import { isVoidElement } from "@ruitl/runtime/tables";
import {
  crossedClosers,
  type Diagnostic,
  didYouMean,
  replaceWith,
  strayBrace,
  strayEndTag,
  typo,
  unclosed,
  unclosedElement,
} from "../diagnostics/mod.ts";
import { COMMON_ELEMENTS, ENDED_BY } from "../html/mod.ts";
import {
  bracketEnd,
  type Edit,
  insertion,
  type Span,
  spanOf,
  textOf,
} from "../source/mod.ts";
import { type Element, type Template, walk } from "../syntax/mod.ts";
import type { Repair } from "./finder.ts";
import { SoundParts } from "./sound_parts.ts";

/** A line that is not blank, without the white space around it. */
interface Line extends Span {
  indent: string;
  text: string;
}

const UNBALANCED =
  /^(?:unclosed|unclosed-element|mismatched-tag|stray-end-tag|stray-brace|stray-clause|bad-top-level|misplaced-slot)$/;

/** Proposes closers to add, remove or rename, the likeliest first. */
export function* findUnbalanced(template: Template): Iterable<Repair> {
  const { text, diagnostics } = template;
  if (!diagnostics.some(({ code }) => UNBALANCED.test(code))) return;
  const sound = new SoundParts(template);
  const lines = Array.from(
    text.matchAll(/^([ \t]*)(\S(?:.*\S)?)/gm),
    (match) => ({
      start: match.index + match[1].length,
      end: match.index + match[0].length,
      indent: match[1],
      text: match[2],
    }),
  ).filter(({ start }) => !sound.has(start - 1));
  const extent = { start: 0, end: text.length };
  const proposals = [
    ...misspeltStartTags(template),
    ...slashlessEndTags(template),
    ...lines.flatMap((line) => unclosedOnLine(line) ?? []),
    ...lines.flatMap((_, i) => swappedClosers(lines, i) ?? []),
    ...lines.flatMap((_, i) =>
      missingCloser(lines, i) ?? spareCloser(lines, i) ?? []
    ),
    ...withinLine(template),
    ...misspelt(template),
  ];
  for (const diagnostic of proposals) {
    yield { diagnostic, edits: diagnostic.fixes?.[0].edits ?? [], extent };
  }
}

function withFix(
  diagnostic: Diagnostic,
  title: string,
  ...edits: Edit[]
): Diagnostic {
  return { ...diagnostic, fixes: [{ title, edits }] };
}

/** The line opens something, and the next one that is no deeper does not close it. */
function missingCloser(lines: Line[], index: number): Diagnostic | undefined {
  const { indent, text, start, end } = lines[index];
  const tag = /^<([A-Za-z][^\s/<>{}]*)/.exec(text)?.[1];
  const isBlock = text.endsWith("{");
  if (!isBlock && (!tag || text.includes(`</${tag}`) || text.endsWith("/>"))) {
    return;
  }
  if (
    tag && !isBlock && (isVoidElement(tag) || ENDED_BY.has(tag.toLowerCase()))
  ) return;
  let after = index + 1;
  // A start tag of several lines may end with a `>` at its own depth.
  while (
    lines[after]?.indent.length > indent.length || lines[after]?.text === ">"
  ) after++;
  const closer = isBlock ? "}" : `</${tag}>`;
  const next: Line | undefined = lines[after];
  if (next?.indent === indent && next.text.startsWith(closer)) return;
  const last = lines[after - 1];
  if (!isBlock && after === index + 2 && last.text.endsWith(closer)) return;
  const edit = insertion(
    last.end,
    after === index + 1 && !isBlock ? closer : `\n${indent}${closer}`,
  );
  const limit = spanOf(next ?? { start: last.end, end: last.end });
  const diagnostic = isBlock
    ? {
      ...unclosed({ start: end - 1, end }, "block", "}"),
      labels: [{ span: limit, text: "`}` must come before this" }],
    }
    : unclosedElement(
      { start, end: start + (text.indexOf(">") + 1 || text.length) },
      tag ?? "",
      limit,
    );
  return withFix(diagnostic, `Add \`${closer}\``, edit);
}

/** A block starts on the line and has its markup there, but no `}`. */
function unclosedOnLine({ text, start, end }: Line): Diagnostic | undefined {
  const at = text.indexOf("{ ");
  if (at === -1 || text.endsWith("{") || bracketEnd(text, at)) return;
  const brace = { start: start + at, end: start + at + 1 };
  return withFix(
    unclosed(brace, "block", "}"),
    "Add `}`",
    insertion(end, " }"),
  );
}

/** The line only closes something, and the last one that is no deeper did not open it. */
function spareCloser(lines: Line[], index: number): Diagnostic | undefined {
  const line = lines[index];
  const [closer, tag] = /^(?:\}|<\/([^\s>]+)>)$/.exec(line.text) ?? [];
  if (!closer || index === 0) return;
  let before = index - 1;
  while (before > 0 && lines[before].indent.length > line.indent.length) {
    before--;
  }
  const { indent, text } = lines[before];
  const opens = tag
    ? text === ">" || text.startsWith(`<${tag}`) && !text.endsWith(closer)
    : text.endsWith("{");
  if (indent === line.indent && opens) return;
  const span = { start: lines[index - 1].end, end: line.end };
  const diagnostic = tag
    ? strayEndTag(line, tag, isVoidElement(tag))
    : strayBrace(line);
  return withFix(diagnostic, `Remove \`${closer}\``, { span, text: "" });
}

/** An end tag and a `}` on lines of their own, in the wrong order. */
function swappedClosers(lines: Line[], index: number): Diagnostic | undefined {
  const [first, second]: (Line | undefined)[] = lines.slice(index, index + 2);
  if (
    !first || !second?.indent ||
    !/^(?:\}<\/\S+>|<\/\S+>\})$/.test(first.text + second.text)
  ) return;
  return withFix(
    crossedClosers(first, first.text, second.text),
    "Swap the two lines",
    { span: spanOf(first), text: second.text },
    { span: spanOf(second), text: first.text },
  );
}

/** Each end tag that did not match, with the name and start tag of the open element. */
function mismatches({ text, diagnostics }: Template) {
  return diagnostics.filter(({ code }) => code === "mismatched-tag").flatMap(
    (error) => {
      const startTag = error.labels?.[0].span;
      const open = startTag && /^<([^\s/>]+)/.exec(textOf(text, startTag))?.[1];
      return open
        ? { error, startTag, open, found: textOf(text, error.span) }
        : [];
    },
  );
}

/** Of two names that differ, the one that HTML does not have is the slip. */
function* misspeltStartTags(template: Template): Iterable<Diagnostic> {
  for (const { startTag, open, found } of mismatches(template)) {
    const name = found.slice(2, -1);
    if (COMMON_ELEMENTS.has(open) || !COMMON_ELEMENTS.has(name)) continue;
    if (open.length > 1 && !didYouMean(open, [name])) continue;
    const start = startTag.start + 1;
    const span = { start, end: start + open.length };
    yield typo(span, {
      message: `\`<${open}>\` is closed by \`${found}\``,
      help: `did you mean \`<${name}>\`?`,
      fixes: [replaceWith(span, name)],
    });
  }
}

function* misspelt(template: Template): Iterable<Diagnostic> {
  for (const { error, open, found } of mismatches(template)) {
    const { start, end } = error.span;
    const closer = `</${open}>`;
    if (template.text.startsWith(closer, end)) {
      const span = { start, end: end + closer.length };
      yield withFix(error, "Swap the end tags", { span, text: closer + found });
    }
    yield withFix(error, `Change to \`${closer}\``, {
      span: error.span,
      text: closer,
    });
  }
}

/** Slips that indentation cannot show. */
function* withinLine(template: Template): Iterable<Diagnostic> {
  const { text } = template;
  for (const { error, startTag, open, found } of mismatches(template)) {
    const { span } = error;
    const isInline = !text.slice(startTag.end, span.start).includes("\n");
    if (isInline) {
      const edit = insertion(span.start, `</${open}>`);
      yield withFix(
        unclosedElement(startTag, open, span),
        `Add \`</${open}>\``,
        edit,
      );
    }
    yield strayEndTag(span, found.slice(2, -1), false);
  }
  for (const element of unendedElements(template)) {
    const { name: { text: name }, startTag, start, end } = element;
    const source = textOf(text, element).trimEnd();
    if (textOf(text, element).includes("\n")) continue;
    yield withFix(
      unclosedElement(startTag, name, { start: end, end }),
      `Add \`</${name}>\``,
      insertion(start + source.length, `</${name}>`),
    );
  }
}

/** In `<b>bold<b>`, the second tag was meant to end the first. */
function* slashlessEndTags(template: Template): Iterable<Diagnostic> {
  const { text } = template;
  for (const { name, nodes, start } of unendedElements(template)) {
    const twin = nodes.filter((node) => node.kind === "element").find((
      { startTag },
    ) => textOf(text, startTag) === `<${name.text}>`);
    if (!twin || text.slice(start, twin.start).includes("\n")) continue;
    yield typo(twin.startTag, {
      message: "this end tag has no `/`, and so starts another element",
      help: `write \`</${name.text}>\``,
      fixes: [replaceWith(twin.startTag, `</${name.text}>`)],
    });
  }
}

/** The elements that need an end tag, and have none. */
function unendedElements({ declarations }: Template): Element[] {
  const found: Element[] = [];
  walk(declarations, (node) => {
    if (node.kind !== "element" || node.endTag || node.selfClosing) return;
    const name = node.name.text.toLowerCase();
    if (!isVoidElement(name) && !ENDED_BY.has(name)) found.push(node);
  });
  return found;
}
