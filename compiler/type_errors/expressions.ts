/** What may go wrong in any expression, wherever it stands. @module */
import { importAdvice, outlineOf, PRELUDE } from "../analyze/mod.ts";
import { type Diagnostic, didYouMean, suggestion } from "../diagnostics/mod.ts";
import {
  type Advice,
  maybeNull,
  unknownField,
  unknownName,
} from "../diagnostics/types.ts";
import { contains, textOf } from "../source/mod.ts";
import { blocksOf } from "../syntax/mod.ts";
import {
  fieldsOf,
  isAbsent,
  isSameSpan,
  listOf,
  membersOf,
  quotedIn,
  whenPresent,
} from "./read/mod.ts";
import {
  fallback,
  isPromise,
  type MappedError,
  onlyAbsence,
  quote,
  waitFor,
} from "./mapped_error.ts";

const NO_NAME = [2304, 2503, 2552, 2584, 2833, 18004];
const NO_FIELD = [2339, 2353, 2551, 2561];
const MAYBE_NULL = [2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049];
/** Bounds the search for a suggestion in a very large component. */
const MAX_CANDIDATES = 300;

export function name(error: MappedError): Diagnostic | undefined {
  const { code, span, quoted: [name], template, declaration } = error;
  if (!NO_NAME.includes(Number(code))) return;
  if (code === 2584) {
    return unknownName(span, name, {
      help:
        "a template runs on the server; code for the browser goes in `<script>`",
    });
  }
  const outline = outlineOf(template);
  const advice = importAdvice(name, outline.freeTypes.has(name));
  if (advice) return unknownName(span, name, { help: advice });
  if (name === "scoped") {
    return unknownName(span, name, {
      help:
        "`scoped` exists only in a component that has a `<style ruitl:scoped>`",
    });
  }
  const isWhole = outline.components.some(({ whole, definition }) =>
    whole && definition === declaration
  );
  const isCapital = (word: string) => /^[A-Z]/.test(word);
  const alike = [
    ...Iterator.from(error.scope?.names() ?? []).take(MAX_CANDIDATES),
    ...outline.top.types.keys(),
    ...PRELUDE,
  ]
    .filter((other) => isCapital(other) === isCapital(name));
  const guess = didYouMean(name, alike) ?? error.guess;
  if (guess) return unknownName(span, name, suggestion(span, guess));
  const inBody = declaration?.kind === "ruitl" &&
    contains(declaration.body, span);
  const help = !inBody || isCapital(name)
    ? "import it, or declare it in this file"
    : isWhole
    ? `if it is a prop, write \`props.${name}\`; otherwise import it or declare it`
    : "add it to the props, declare it with `const`, or import it";
  return unknownName(span, textOf(template.text, span), { help });
}

export function field(error: MappedError): Diagnostic | undefined {
  const { code, span, quoted: [name, type], declaration } = error;
  if (!NO_FIELD.includes(Number(code)) || type === undefined) return;
  // Only a pattern gets this error for a value that may be missing.
  const absent = membersOf(type).filter(isAbsent);
  const [node] = error.nodes;
  if (absent.length > 0 && whenPresent(type) !== type) {
    const source = node?.kind === "const" ? quote(error, node.value) : "…";
    const at = node?.kind === "const" && contains(node.pattern, span)
      ? node.value
      : span;
    return maybeNull(
      at,
      source === "…" ? "the value that this takes apart" : `\`${source}\``,
      listOf(absent, "or"),
      { help: fallback(source) },
    );
  }
  const isProps = declaration && "name" in declaration &&
    type.replace(/<.*/, "") === `${declaration.name.text}Props`;
  const owner = isProps
    ? "props"
    : type.replace(/^typeof (?:import\("(.*)"\))?/, "$1");
  return unknownField(span, owner, name, fieldAdvice(error, name, type));
}

function fieldAdvice(error: MappedError, name: string, type: string): Advice {
  const { span, lines, modules } = error;
  const fields = fieldsOf(type, modules);
  const isList = /\[\]$/.test(type);
  const guess = error.guess ?? didYouMean(name, fields) ??
    ((isList || type === "string") && /^(?:size|len|count|lenght)$/.test(name)
      ? "length"
      : /^(?:Readonly)?(?:Map|Set)</.test(type) && /^(?:length|len)$/.test(name)
      ? "size"
      : undefined);
  if (guess) return suggestion(span, guess);
  if (isPromise(type)) return { help: waitFor("…") };
  if (/^(?:URLSearchParams$|Headers$|FormData$|(?:Readonly)?Map<)/.test(type)) {
    return { help: `to look up a key, write \`get("${name}")\`` };
  }
  if (isList) {
    return {
      help: "this is a list; take one item of it, or loop over it with `for`",
    };
  }
  const lacking = quotedIn(lines[1] ?? "")[1];
  if (lacking) {
    return {
      help:
        `it may be \`${lacking}\`; narrow it first, with \`match\` or \`if\``,
    };
  }
  return {
    help: fields.length > 0
      ? `it has ${fields.length > 1 ? "" : "only "}${listOf(fields, "and")}`
      : "correct the name, or add the field to the type",
  };
}

export function absence(error: MappedError): Diagnostic | undefined {
  const { code, span, quoted, template, nodes } = error;
  const absent = MAYBE_NULL.includes(Number(code))
    ? listOf(quoted.slice(Number(code) > 18000 ? 1 : 0), "or")
    : code === 2345 && onlyAbsence(error);
  if (!absent) return;
  const source = quote(error, span);
  const value = source === "…" ? "this" : `\`${source}\``;
  const next = template.text[span.end];
  const test = `test it first with \`if let Some(value) = ${source} { … }\``;
  if (nodes[0]?.kind === "call" && span.end <= nodes[0].name.end) {
    return maybeNull(span, value, absent, {
      help: `put the call inside \`if ${source} { … }\``,
    });
  }
  if (wasNarrowed(error)) {
    return maybeNull(span, value, absent, {
      help: "a test of a field is forgotten in a call's body or an `await`; " +
        `keep the value with \`if let Some(value) = ${source} { … }\``,
    });
  }
  if (/[.[(]/.test(next ?? "")) {
    const at = { start: span.end, end: span.end };
    const text = next === "." ? "?" : "?.";
    const orTest = nodes.length > 0 ? `, or ${test}` : "";
    return maybeNull(span, value, absent, {
      help: `write \`${source}?.\`${orTest}`,
      fixes: [{ title: "Use `?.`", edits: [{ span: at, text }] }],
    });
  }
  const looped = nodes[0]?.kind === "for" &&
    isSameSpan(nodes[0].iterable, span);
  const help = looped
    ? `write \`${source} ?? []\`, or ${test}`
    : nodes.length > 0
    ? fallback(source)
    : `give it a fallback, as in \`${source} ?? …\``;
  return maybeNull(span, value, absent, { help });
}

/** Whether an `if` has tested this very field, outside a block that runs later. */
function wasNarrowed(
  { nodes, span, template: { text } }: MappedError,
): boolean {
  const source = textOf(text, span);
  const later = nodes.findIndex((node) =>
    (node.kind === "call" || node.kind === "await" ||
      (node.kind === "for" && node.awaits)) &&
    blocksOf(node).some((block) => contains(block, span))
  );
  return later >= 0 &&
    nodes.slice(later).some((node) =>
      node.kind === "if" &&
      node.branches.some(({ test, body }) =>
        contains(body, span) && textOf(text, test).includes(source)
      )
    );
}
