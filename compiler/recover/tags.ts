/** Finds other template languages' tags, pairs them, and rewrites them. @module */
import {
  type Diagnostic,
  doubleBraces,
  foreignTag,
  printedCode,
  replacementOf,
  ruleFor,
} from "../diagnostics/mod.ts";
import {
  type Edit,
  type Span,
  spanOf,
  startsLine,
  textOf,
  touches,
} from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import {
  expressionOf,
  isReference,
  readsDifferentlyElsewhere,
  unwrap,
} from "../typescript/mod.ts";
import type { Repair } from "./finder.ts";
import { SoundParts } from "./sound_parts.ts";
import { TAG_FAMILIES } from "./tag_rules.ts";

interface Tag extends Span {
  /** The languages that have such a tag. */
  from: string;
  /** What is between its delimiters. */
  inner: string;
  /** Its replacement. With `advice`, this shows only whether it opens a block. */
  text: string;
  /** What to write, if there is no mechanical replacement. */
  advice?: string;
  certain: boolean;
}

/** A tag that only continues or ends one that got advice, and so needs none itself. */
const CONTINUATION = /^(?:end|[/:]|when\b|els|\})/;

/** Liquid gives every list these fields. */
const LIQUID_FIELD = /\.(?:size|first|last)\b/;

/** One repair for each outermost tag, with all the tags in its block. */
export function findTags(
  template: Template,
  diagnostics: readonly Diagnostic[],
): Repair[] {
  const { text } = template;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const repairs: Repair[] = [];
  let advised: Repair | undefined;
  for (const block of blocksOf(tagsIn(template))) {
    const [first] = block;
    const extent = { start: first.start, end: block[block.length - 1].end };
    const isError = errors.some(({ span }) => touches(extent, span.start));
    // Braces that gave no error were read as something valid.
    if (!isError && text[first.start] === "{") continue;
    // In `style={{ … }}`, they hold an object with a slip of its own.
    const isValue = text[first.start - 1] === "=";
    if (isValue && first.advice && /^[^|?]*:/.test(first.inner)) continue;
    const removal = block.map((tag) => ({
      span: spanOf(tag),
      text: isValue ? '""' : "",
    }));
    if (advised && CONTINUATION.test(first.inner)) {
      advised.edits.push(...removal);
      continue;
    }
    const diagnostic = describe(block, isError, text);
    const [fix] = diagnostic.fixes ?? [];
    repairs.push({ diagnostic, edits: fix?.edits ?? removal, extent });
    if (!fix) advised = repairs.at(-1);
  }
  return repairs;
}

function tagsIn(template: Template): Tag[] {
  const sound = new SoundParts(template);
  let end = 0;
  return TAG_FAMILIES.flatMap((family) =>
    Array.from(
      template.text.matchAll(family.pattern),
      (match) => ({ family, match }),
    )
  ).sort((a, b) => a.match.index - b.match.index).flatMap(
    ({ family, match }) => {
      const start = match.index;
      if (start < end || sound.has(start) || sound.has(start + 1)) return [];
      end = start + match[0].length;
      const inner = match[1].trim().replace(/\s*\n\s*/g, " ");
      return {
        start,
        end,
        from: family.from,
        inner,
        ...rewrite(inner, family),
      };
    },
  );
}

function rewrite(
  inner: string,
  { rules }: typeof TAG_FAMILIES[number],
): Pick<Tag, "text" | "advice" | "certain"> {
  const { rule, groups } = ruleFor(rules, inner)!;
  const withCode = (code: string) =>
    replacementOf(rule, { ...groups, code, value: code }, undefined) ?? "";
  const source = groups.code ?? groups.value;
  if (source === undefined) {
    return { text: withCode(""), advice: rule.help, certain: !!rule.certain };
  }
  const ast = expressionOf(source);
  if (ast && !readsDifferentlyElsewhere(ast)) {
    return {
      text: withCode(textOf(source, unwrap(ast))),
      certain: !!rule.certain &&
        (!groups.value || isReference(ast) && !LIQUID_FIELD.test(source)),
    };
  }
  const text = withCode("value");
  const form = shown(text).replace("value", "…");
  const advice =
    `write \`${form}\`, with \`${source}\` rewritten in TypeScript` +
    (/(?<!\|)\|(?!\|)/.test(source) ? ", where a filter is a call" : "");
  return { text, advice, certain: false };
}

/** Each outermost tag, with the tags that its block holds. */
function blocksOf(tags: Tag[]): Tag[][] {
  const blocks: Tag[][] = [];
  let depth = 0;
  for (const tag of tags) {
    if (depth > 0) blocks[blocks.length - 1].push(tag);
    else blocks.push([tag]);
    if (tag.text === "}") depth = Math.max(0, depth - 1);
    else if (/^[^}].*\{$/.test(tag.text)) depth++;
  }
  if (depth > 0) blocks[blocks.length - 1][0].certain = false;
  return blocks;
}

function shown(text: string): string {
  return text.replace(/\{$/, "{ … }");
}

function describe(block: Tag[], isError: boolean, source: string): Diagnostic {
  const [first] = block;
  const written = shown(first.text);
  // Most of these languages take an empty list for false.
  const caution = first.text.startsWith("if ") && !first.certain
    ? "; an empty list is true here, so test its `length`"
    : "";
  const help = first.advice ?? `write \`${written}\`${caution}`;
  const diagnostic =
    source.startsWith("{{", first.start) && first.text === `{${first.inner}}`
      ? doubleBraces(first, first.inner)
      : isError
      ? foreignTag(first, first.from, help)
      : printedCode(first, `this tag of ${first.from}`, help);
  const other = block.find(({ advice }) => advice);
  if (other) {
    const labels = [{ span: spanOf(other), text: other.advice ?? "" }];
    return { ...diagnostic, fixes: [], ...other !== first && { labels } };
  }
  const edits = block.map((tag) => editOf(tag, source));
  const certain = block.every((tag) => tag.certain);
  const title = `Change to \`${written}\``;
  return { ...diagnostic, fixes: [{ title, edits, certain }] };
}

/** Puts a tag's replacement in its place, with the white space that it needs there. */
function editOf(tag: Tag, source: string): Edit {
  let { text } = tag;
  const isSpace = (at: number) => /\s/.test(source.charAt(at));
  const trims = /^\{[{%][-~]/.test(textOf(source, tag));
  const isInProse = (at: number) => !trims && /[^\s>%]/.test(source.charAt(at));
  // Within a line, a space at a block's edge would be dropped.
  const inLine = /^ +[^\s]/;
  if (
    text.endsWith("{") && inLine.test(source.slice(tag.end, tag.end + 9)) &&
    isInProse(tag.start - 1)
  ) text += ' {" "}';
  if (
    text.startsWith("}") &&
    /\S $/.test(source.slice(tag.start - 2, tag.start)) &&
    isInProse(tag.start - 2)
  ) {
    return {
      span: { start: tag.start - 1, end: tag.end },
      text: `{" "} ${text}${text.endsWith("{") ? " " : ""}`,
    };
  }
  if (text.endsWith("{") && !isSpace(tag.end)) text += " ";
  if (text.startsWith("}") && !isSpace(tag.start - 1)) text = ` ${text}`;
  // A keyword that touches a word would be part of it.
  if (/^\w/.test(text) && /[\p{L}\p{N}]/u.test(source.charAt(tag.start - 1))) {
    text = `{""}${text}`;
  }
  if (text.startsWith("const ") && !startsLine(source, tag.start)) {
    text = `\n${text}`;
  }
  return { span: spanOf(tag), text };
}
