/** Finds other template languages' tags, pairs them, and rewrites them. @module */
import {
  type Diagnostic,
  doubleBraces,
  type Fix,
  foreignTag,
  printedCode,
} from "../diagnostics/mod.ts";
import {
  annotatedKind,
  inBackticks,
  loopOver,
  translate,
} from "../lint/foreign/mod.ts";
import {
  ANY_TAG,
  CONTINUATION,
  TAG_FAMILIES,
  type TagContext,
  type TagFamily,
} from "./rules/mod.ts";
import {
  asOperand,
  type Edit,
  type Span,
  spanOf,
  startsLine,
  textOf,
} from "../source/mod.ts";
import type { StaticValue, Template } from "../syntax/mod.ts";
import { expressionOf } from "../typescript/mod.ts";
import { type Repair, touches } from "./repair.ts";
import { SoundParts } from "./sound_parts.ts";

interface Tag extends Span {
  family: TagFamily;
  /** What is between its delimiters. */
  inner: string;
}

interface Rewritten extends Tag {
  /** Its replacement, which is empty if there is only advice. */
  text: string;
  advice?: string;
  exact: boolean;
  /** The name of the loop's item, where the language leaves that implicit. */
  item?: string;
}

const IMPLICIT_INDEX =
  /loop(?:\.|->)(?:index|iteration|counter|first|last)|@(?:index|first|last)/;

/** One repair for each outermost tag, with all the tags in its block. */
export function findTags(
  template: Template,
  diagnostics: readonly Diagnostic[],
): Repair[] {
  const { text } = template;
  const sound = new SoundParts(template);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const tags = tagsIn(text, (at) => sound.has(at) || sound.has(at + 1));
  const repairs: Repair[] = [];
  for (const group of grouped(tags, text, text)) {
    const [first] = group;
    const extent = { start: first.start, end: group[group.length - 1].end };
    const isError = errors.some(({ span }) => touches(extent, span.start));
    // Braces that gave no error were read as something valid.
    if (!isError && text[first.start] === "{") continue;
    // In `style={{ … }}`, they hold an object with a slip of its own.
    if (first.advice && text.startsWith("={{", first.start - 1)) continue;
    const edits = group.map((tag) => editOf(tag, text));
    const advised = repairs.findLast(({ diagnostic }) =>
      !diagnostic.fixes?.length
    );
    if (advised && CONTINUATION.test(first.inner)) {
      advised.edits.push(...edits.map(({ span }) => ({ span, text: "" })));
    } else {
      repairs.push({
        diagnostic: describe(group, edits, isError, text),
        edits,
        extent,
      });
    }
  }
  return [
    ...repairs,
    ...sound.quoted.flatMap((value) => inQuotes(value, text) ?? []),
  ];
}

function tagsIn(text: string, isSound: (at: number) => boolean): Tag[] {
  let end = 0;
  return TAG_FAMILIES.flatMap((family) =>
    Array.from(text.matchAll(family.pattern), (match) => ({
      start: match.index,
      end: match.index + match[0].length,
      family,
      inner: match[1].trim(),
    }))
  ).sort((a, b) => a.start - b.start).filter((tag) => {
    if (tag.start < end || isSound(tag.start)) return false;
    end = tag.end;
    return true;
  });
}

/** Rewrites the tags of `text`, which is all or part of `file`, block by block. */
function grouped(tags: Tag[], text: string, file: string): Rewritten[][] {
  const groups: Rewritten[][] = [];
  const open: Rewritten[] = [];
  for (const tag of tags) {
    const next = rewrite(tag, file, open.findLast(({ item }) => item)?.item);
    if (open.length > 0) groups[groups.length - 1].push(next);
    else groups.push([next]);
    const loop = open.findLast(({ text }) => text.startsWith("for "));
    const list = loop && asOperand(/ in (.+) \{$/.exec(loop.text)?.[1] ?? "");
    if (list) {
      next.text = next.text.replace(
        /\b(?:for)?loop\.last\b/g,
        `(i === ${list}.length - 1)`,
      );
    }
    if (next.text === "}") {
      const head = open.pop();
      if (head && IMPLICIT_INDEX.test(text.slice(head.end, tag.start))) {
        head.text = head.text.replace(/^(for (?:\w+|\[.*?\])) in/, "$1, i in");
      }
    } else if (/^[^}].*\{$/.test(next.text)) open.push(next);
  }
  if (open.length > 0) open[0].exact = false;
  return groups;
}

function rewrite(tag: Tag, file: string, item: string | undefined): Rewritten {
  const result: Rewritten = { ...tag, text: "", exact: true };
  let unreadable: string | undefined;
  const context: TagContext = {
    code(source, dialect = tag.family.dialect) {
      const { code, exact } = translate(source, dialect, item);
      result.exact &&= exact;
      if (!expressionOf(code)) unreadable = source;
      return code;
    },
    test(source, dialect) {
      // An empty list is false there and true here, so each operand's type matters.
      return context.code(source, dialect).replace(
        /(?<=^|&& |\|\| )(!?)([\w$.]+)(?=$| &&| \|\|)/g,
        (operand, negated, name) => {
          const kind = annotatedKind(name, file);
          result.exact &&= kind !== undefined;
          if (kind !== "list") return operand;
          return `${name}.length ${negated ? "===" : ">"} 0`;
        },
      );
    },
    loop: loopOver,
    isRecord: (code) => annotatedKind(code, file) === "record",
    implicit: (name) => result.item = name,
    guess: (text) => (result.exact = false, text),
  };
  const inner = tag.inner.replace(/\s*\n\s*/g, " ");
  for (const [pattern, row] of tag.family.rows) {
    const match = new RegExp(`^(?:${pattern.source})$`).exec(inner);
    if (!match) continue;
    if (typeof row === "string") result.text = row;
    else if ("advice" in row) result.advice = row.advice;
    else result.text = row(context, ...match.slice(1));
    if (unreadable !== undefined) {
      // The block keeps its shape, so that its other tags still pair up.
      result.text = result.text.endsWith("{")
        ? result.text.replace(/^((?:\} else )?).*/, "$1if true {")
        : "";
      result.advice =
        `write \`${unreadable}\` in TypeScript, in \`{…}\` or in the head of a block`;
      result.exact = false;
    }
    return result;
  }
  return { ...result, ...ANY_TAG };
}

/** Puts a tag's replacement in its place, with the white space that it needs there. */
function editOf(tag: Rewritten, source: string): Edit {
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

function describe(
  group: Rewritten[],
  edits: Edit[],
  isError: boolean,
  source: string,
): Diagnostic {
  const first = group.find(({ advice }) => advice) ?? group[0];
  const shown = first.text.replace(/^[^}].*\{$/, "$& … }");
  const help = first.advice ?? `write \`${shown}\``;
  const diagnostic =
    source.startsWith("{{", first.start) && first.text === `{${first.inner}}`
      ? doubleBraces(first, first.inner)
      : isError
      ? foreignTag(first, first.family.from, help)
      : printedCode(first, `this tag of ${first.family.from}`, help);
  if (first.advice) return diagnostic;
  const fix: Fix = {
    title: `Change to \`${shown}\``,
    edits,
    certain: group.every(({ exact }) => exact),
  };
  return { ...diagnostic, fixes: [fix] };
}

/** Tags in a quoted value are sent as written. They become a template literal. */
function inQuotes(value: StaticValue, file: string): Repair | undefined {
  const tags = grouped(tagsIn(value.text, () => false), value.text, file)
    .flat();
  // `quoted-braces` reports a value that has only `{{ name }}` in it.
  const isPlain = (tag: Rewritten) =>
    value.text[tag.start] === "{" && tag.text[0] === "{" &&
    !/\|| if /.test(tag.inner);
  if (tags.every(isPlain)) return;
  const advised = tags.find(({ advice }) => advice);
  if (advised?.advice) {
    const diagnostic = printedCode(
      value,
      `this tag of ${advised.family.from}`,
      advised.advice,
    );
    return {
      diagnostic,
      edits: [{ span: spanOf(value), text: '""' }],
      extent: value,
    };
  }
  let literal = "";
  let at = 0;
  const closers: string[] = [];
  for (const { start, end, text } of tags) {
    literal += inBackticks(value.text.slice(at, start));
    at = end;
    const [, chained, test] = /^(\} else )?if (.+) \{$/.exec(text) ?? [];
    if (test) {
      literal += `${chained ? "` : " : "${"}${
        test.includes("?") ? asOperand(test) : test
      } ? \``;
      if (!chained) closers.push('` : ""}');
    } else if (text === "} else {" && closers.pop()) {
      literal += "` : `";
      closers.push("`}");
    } else if (text === "}" && closers.length > 0) literal += closers.pop();
    else if (/^\{[^!/]/.test(text)) literal += `$${text}`;
    else return;
  }
  if (closers.length > 0) return;
  literal += inBackticks(value.text.slice(at));
  const fixed = tags.length === 1 && literal === `$${tags[0].text}`
    ? tags[0].text
    : `{\`${literal}\`}`;
  const edits = [{ span: spanOf(value), text: fixed }];
  const what = `this tag of ${tags[0].family.from}`;
  const fix = {
    title: `Change to \`${fixed}\``,
    edits,
    certain: tags.every(({ exact }) => exact),
  };
  const diagnostic = {
    ...printedCode(value, what, `write \`${fixed}\``),
    fixes: [fix],
  };
  return { diagnostic, edits, extent: value };
}
