/** Finds markup inside expressions, as JSX has it, and turns it into blocks. @module */
import { isVoidElement } from "@ruitl/runtime/tables";
import { markupInExpression, not } from "../diagnostics/mod.ts";
import {
  asOperand,
  bracketEnd,
  type Edit,
  indentAt,
  insertion,
  matchAt,
  type Span,
  startsLine,
  stringEnd,
  textOf,
  touches,
} from "../source/mod.ts";
import type { Template } from "../syntax/mod.ts";
import { expressionOf, type TsNode, unwrap } from "../typescript/mod.ts";
import type { Repair } from "./finder.ts";
import { SoundParts } from "./sound_parts.ts";

/** Where code starts: a value, a call's arguments, a constant's value or a function's body. */
const CODE_START =
  /\{(?!\s*[<@])|(?<==)\{|(?<=@[\w.]+)\(|(?<=^[ \t]*(?:export )?const [^=\n]{1,200})=(?!>)/gm;
const MARKUP_AS_OPERAND =
  /(?<!ruitl ?\(\s*)(?<=(?:=>|=\{|&&|\|\||[?:(,=[]|\breturn)\s*(?:\/\/.*\n\s*)?)(?:<[A-Za-z>]|@\p{Lu}[\w.]*\()/uy;
const FUNCTION_BODY = /(?<=\bfunction\b.{0,500}|=> *)\{/y;
const TAG = /<(\/?)([A-Za-z][^\s/<>{}]*|(?=>))/y;
/** These keep the search short, whatever the file holds. */
const REACH = 10_000;
const MAX_STARTS = 300;
const MAX_UNCLOSED = 5;

/** Stands for a piece of markup, so that the code around it can be parsed. */
const PLACEHOLDER = "ǂ";

/** Proposes blocks for `.map`, `&&` and `? :`, and `ruitl { … }` for the rest. */
export function* findJsx(template: Template): Iterable<Repair> {
  const { text, diagnostics } = template;
  const sound = new SoundParts(template);
  const starts = text.matchAll(CODE_START).map(({ index }) => index)
    .filter((at) => !sound.has(at) && !sound.has(at + 1)).take(MAX_STARTS);
  let unclosed = 0;
  for (const start of starts) {
    const scan = scanCode(text, start);
    if (scan === "unclosed") {
      if (++unclosed === MAX_UNCLOSED) return;
      continue;
    }
    if (!scan || scan.markup.length === 0) continue;
    const { markup, end, masked } = scan;
    const extent = { start, end };
    if (!diagnostics.some(({ span }) => touches(extent, span.start))) continue;
    const isValue = text[start] === "{" && text[start - 1] !== "=";
    const ast = isValue ? expressionOf(masked.slice(1, -1)) : undefined;
    // Braces that hold no expression are a block's, unless they are a function's.
    if (isValue && !ast && !matchAt(FUNCTION_BODY, text, start)) continue;
    const blocks = ast && asBlocks(ast, masked.slice(1));
    const gaps = blocks ? blocks.split(/ǂ+/) : [];
    const asBlock = gaps.length === markup.length + 1;
    const edits = asBlock ? fillGaps(text, extent, markup, gaps) : wrap(markup);
    const shown = asBlock ? gaps.join("…").replace(/\s+/g, " ") : "ruitl { … }";
    const at = asBlock ? start : markup[0].start;
    // Blocks keep none of the code's comments.
    const fix = {
      title: `Change to \`${shown}\``,
      edits,
      certain: !asBlock || !/\/[/*]/.test(masked),
    };
    // After `{!`, an expression would be taken for raw HTML.
    const canWrap = asBlock && !/^\{\s*!/.test(masked);
    const diagnostic = markupInExpression(
      { start: at, end: at + 1 },
      `write \`${shown}\`${
        canWrap ? ", or wrap the markup in `ruitl { … }`" : ""
      }`,
    );
    const wrapper = { title: "Change to `ruitl { … }`", edits: wrap(markup) };
    yield {
      diagnostic: { ...diagnostic, fixes: canWrap ? [fix, wrapper] : [fix] },
      edits,
      extent,
      holdsMarkup: true,
    };
  }
}

/** Reads code from its opening bracket or `=`, noting the markup in it. */
function scanCode(text: string, start: number) {
  const markup: Span[] = [];
  const endsAtLine = text[start] === "=";
  let masked = "";
  let depth = 0;
  for (let at = start; at < Math.min(text.length, start + REACH);) {
    const char = text[at];
    if ("<@".includes(char) && matchAt(MARKUP_AS_OPERAND, text, at)) {
      const end = char === "<" ? elementEnd(text, at) : callEnd(text, at);
      if (!end) return;
      markup.push({ start: at, end });
      masked += PLACEHOLDER.repeat(end - at);
      at = end;
      continue;
    }
    if (char === "<" && text[at + 1] === "/") return;
    const end = stringEnd(text, at) ?? at + 1;
    masked += text.slice(at, end);
    at = end;
    if ("([{".includes(char)) depth++;
    else if (")]}".includes(char)) depth--;
    if (depth <= 0 && (!endsAtLine || ";\n".includes(char))) {
      return { markup, end, masked };
    }
  }
  return "unclosed";
}

function callEnd(text: string, start: number): number | undefined {
  const end = bracketEnd(text, text.indexOf("(", start));
  return end && text.startsWith(" { ", end) || text.startsWith(" {\n", end)
    ? bracketEnd(text, Number(end) + 1)
    : end;
}

function elementEnd(text: string, start: number): number | undefined {
  const limit = Math.min(text.length, start + REACH);
  let depth = 0;
  let open: string | undefined;
  for (let at = start; at < limit;) {
    TAG.lastIndex = at;
    const tag = open === undefined ? TAG.exec(text) : null;
    if (tag) {
      open = tag[1] + tag[2];
      at = TAG.lastIndex;
    } else if (text[at] === "{") at = bracketEnd(text, at) ?? limit;
    else if (open === undefined) at++;
    else if (text[at] !== ">") at = stringEnd(text, at) ?? at + 1;
    else {
      const isVoid = open === open.toLowerCase() && isVoidElement(open);
      if (open.startsWith("/")) depth--;
      else if (text[at - 1] !== "/" && !isVoid) depth++;
      open = undefined;
      at++;
      if (depth <= 0) return at;
    }
  }
}

/** The blocks that print what an expression gives, if blocks can. */
function asBlocks(whole: TsNode, masked: string): string | undefined {
  const source = (node: Span) => textOf(masked, node);
  const code = (node: TsNode) => {
    if (source(node).includes(PLACEHOLDER)) isPossible = false;
    return source(unwrap(node));
  };
  const otherwise = (body: string) =>
    !body
      ? ""
      : /^if [^]*\}$/.test(body)
      ? ` else ${body}`
      : ` else { ${body} }`;
  const choice = (test: string, yes: string, no: string) =>
    yes ? `if ${test} { ${yes} }${otherwise(no)}` : `if ${not(test)} { ${no} }`;
  let isPossible = true;

  function statements([first, ...rest]: TsNode[]): string {
    if (!first) return "";
    if (first.type === "BlockStatement") return statements(first.body);
    if (first.type === "ReturnStatement") {
      return first.argument ? convert(first.argument) : "";
    }
    if (first.type === "VariableDeclaration") {
      return `${code(first).replace(/;?$/, ";")}\n${statements(rest)}`;
    }
    if (
      first.type !== "IfStatement" ||
      !/\breturn\b/.test(source(first.consequent))
    ) {
      isPossible = false;
      return "";
    }
    const no = statements(first.alternate ? [first.alternate] : rest);
    return choice(code(first.test), statements([first.consequent]), no);
  }

  function convert(wrapped: TsNode): string {
    const inner = unwrap(wrapped);
    const node = inner.type === "ChainExpression" ? inner.expression : inner;
    const text = source(node);
    if (/^ǂ+$/.test(text)) return text;
    if (/^(?:null|undefined|false|""|'')$/.test(text)) return "";
    if (!text.includes(PLACEHOLDER)) return `{${code(node)}}`;
    if (node.type === "ConditionalExpression") {
      return choice(
        code(node.test),
        convert(node.consequent),
        convert(node.alternate),
      );
    }
    if (node.type === "LogicalExpression" && node.operator === "&&") {
      return `if ${code(node.left)} { ${convert(node.right)} }`;
    }
    if (
      node.type === "CallExpression" && node.callee.type === "MemberExpression"
    ) {
      const { object, property, optional } = node.callee;
      const [callback] = node.arguments;
      if (
        source(property) === "map" && callback &&
        callback.type === "ArrowFunctionExpression" &&
        callback.params.length < 3
      ) {
        const mayBeAbsent = optional || inner !== node;
        const list = mayBeAbsent
          ? `${asOperand(code(object))} ?? []`
          : code(object);
        const names = callback.params.map((one) =>
          one.type === "Identifier" ? one.name : source(one)
        );
        const { body } = callback;
        const inside = body.type === "BlockStatement"
          ? statements([body])
          : convert(body);
        return `for ${names.join(", ") || "_"} in ${list} { ${inside} }`;
      }
    }
    isPossible = false;
    return "";
  }

  const blocks = convert(whole);
  return isPossible ? blocks : undefined;
}

/** Replaces the code between the pieces of markup, keeping each on its line. */
function fillGaps(
  text: string,
  whole: Span,
  markup: Span[],
  gaps: string[],
): Edit[] {
  const outer = indentAt(text, whole.start);
  return gaps.map((gap, i) => {
    const [before, after]: (Span | undefined)[] = [markup[i - 1], markup[i]];
    const inner = after && startsLine(text, after.start)
      ? indentAt(text, after.start)
      : undefined;
    gap = gap.replace(
      /(?<=;)\n(?![ \t])|(?<=\{) (?=const )/g,
      `\n${inner ?? outer}`,
    );
    if (inner !== undefined) gap = `${gap.trimEnd()}\n${inner}`;
    if (before && startsLine(text, before.start)) {
      gap = `\n${outer}${gap.trimStart()}`;
    }
    if (i === 0 && /[\p{L}\p{N}]/u.test(text.charAt(whole.start - 1))) {
      gap = `{""}${gap}`;
    }
    const span = {
      start: before?.end ?? whole.start,
      end: after?.start ?? whole.end,
    };
    return { span, text: gap };
  });
}

function wrap(markup: Span[]): Edit[] {
  return markup.flatMap(({ start, end }) => [
    insertion(start, "ruitl { "),
    insertion(end, " }"),
  ]);
}
