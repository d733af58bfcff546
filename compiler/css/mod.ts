/**
 * Scoped CSS, read by PostCSS. This is a plugin, loaded only for a template that
 * has `ruitl:scoped`.
 *
 * @module
 */
import type { ChildNode, Container } from "postcss";
import { badCss } from "../diagnostics/mod.ts";
import type { Span } from "../source/mod.ts";
import type { CssScoper, ScopedCss } from "../syntax/mod.ts";
import { CssSyntaxError, parse } from "./postcss.ts";
import { scopeSelector } from "./selectors.ts";

/** The help for each of PostCSS's complaints that needs its own. */
const HELP: Record<string, string> = {
  "Unclosed block": "end it with `}`",
  "Unclosed bracket": "end it with `)` or `]`",
  "Unclosed comment": "end it with `*/`",
  "Unclosed string": "end it with a quote",
  "Missed semicolon": "add `;` between the declarations",
  "Unexpected }": "remove it",
};

/** Joins the lines of a value. A line break inside a string is always escaped. */
function oneLine(css: string): string {
  return css.replaceAll("\\\n", "").replace(/\s*\n\s*/g, " ");
}

function scope(
  text: string,
  { start, end }: Span,
  attribute: string,
): ScopedCss {
  const result: ScopedCss = { lines: [], compounds: [], diagnostics: [] };
  const { lines, diagnostics } = result;
  const at = (offset = 0, length = 1) => ({
    start: start + offset,
    end: start + offset + length,
  });

  function print(node: ChildNode, parent: Container): void {
    const offset = node.source?.start?.offset;
    if (node.type === "comment") return;
    const head = node.type === "decl"
      ? node.prop
      : node.type === "rule"
      ? node.selector
      : "";
    if (head.startsWith("//")) {
      diagnostics.push(
        badCss(at(offset, 2), "CSS has no `//` comments", "write `/* … */`"),
      );
    } else if (node.type === "decl") {
      if (parent.type === "root") {
        diagnostics.push(
          badCss(
            at(offset, head.length),
            "this declaration is outside any rule",
            "put it inside `selector { … }`",
          ),
        );
      }
      // An empty custom property needs its space in older browsers.
      lines.push(
        `${head}:${oneLine(node.value) || " "}${
          node.important ? "!important" : ""
        };`,
      );
    } else if (node.type === "atrule") {
      const prelude = `@${node.name}${
        node.params && ` ${oneLine(node.params)}`
      }`;
      if (node.nodes) block(prelude, node);
      else lines.push(`${prelude};`);
    } else if (
      "name" in parent &&
      /keyframes$|^font-feature-values$/i.test(`${parent.name}`)
    ) {
      block(oneLine(head), node);
    } else {
      // `raws` has the selector with its comments, whose offsets are the source's.
      const written = node.raws.selector?.raw ?? head;
      block(
        oneLine(scopeSelector(written, at(offset).start, attribute, result)),
        node,
      );
    }
  }

  function block(prelude: string, container: Container): void {
    lines.push(`${prelude}{`);
    container.each((child) => print(child, container));
    lines.push("}");
  }

  try {
    const root = parse(text.slice(start, end), { map: { prev: false } });
    root.each((node) => print(node, root));
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { reason, input } = error;
    const help = HELP[reason] ??
      "a rule is written `selector { property: value; }`";
    const message = `${reason[0].toLowerCase()}${reason.slice(1)} in this CSS`;
    diagnostics.push(badCss(at(input?.offset), message, help));
  }
  return result;
}

/** The plugin. */
export const css: CssScoper = { scope };
