/** Spells RUITL's constructs, for the fixes that other languages' syntax gets. @module */
import { asOperand, outermost, splitOutermost } from "../source/mod.ts";

/** A file's or a tag's name as a component's: `partials/nav-bar.html` is `NavBar`. */
export function componentName(path: string): string {
  const stem = path.replace(/["']/g, "").replace(
    /\.(?:html|[a-z]{2,3}|liquid|twig)$/,
    "",
  );
  return (stem.split(/[/.]/).at(-1) ?? "")
    .replace(/(?:^[-_]*|[-_]+)(\w)/g, (_, letter) => letter.toUpperCase());
}

/** A call, from arguments written as `a=1 b=2`, `a: 1, b: 2` or an object. */
export function callOf(
  name: string,
  list = "",
  value = (code: string) => code,
): string {
  const items = splitOutermost(
    list.trim().replace(/^\{([^]*)\}$/, "$1"),
    /,|\s+(?=[\w-]+=)/g,
  ).map((item) => {
    const [, key, code] = /^["']?([\w-]+)["']?\s*[:=]\s*([^]+)/.exec(item) ??
      [];
    return key ? `${key}: ${value(code)}` : item;
  });
  return `@${componentName(name)}(${items.join(", ")})`;
}

/** The head of a loop. `names` is the item, and then any index. */
export function loopOver(iterable: string, names: string): string {
  const list = splitOutermost(names.replace(/^\(([^]*)\)$/, "$1"), /,/g)
    .map((name) => name.replace(/^(\w+):.*/, "$1"));
  if (list.length === 0) list.push("_");
  return `for ${list.join(", ")} in ${iterable} {`;
}

/** The negation of a condition. */
export function not(test: string): string {
  return /^![\w$.]+$/.test(test) ? test.slice(1) : `!${asOperand(test)}`;
}

/** A value that is printed without escaping. */
export function raw(code: string): string {
  return `{!${asOperand(code)}}`;
}

/** Text as the inside of a template literal. */
export function inBackticks(text: string): string {
  return text.replace(/[`\\]|\$(?=\{)/g, "\\$&");
}

/** Strings and values that stand side by side, or with `+` between, as one attribute value. */
export function joined(parts: string): string {
  const pieces = outermost(parts).matchAll(/"_*"|'_*'|\{_*\}|[\w$.]+/g);
  const literal = Array.from(pieces, ({ index, 0: { length } }) => {
    const piece = parts.slice(index, index + length);
    const inner = piece.slice(1, -1);
    if (/^["']/.test(piece)) return inBackticks(inner);
    return `\${${piece.startsWith("{") ? inner : piece}}`;
  });
  return `{\`${literal.join("")}\`}`;
}
