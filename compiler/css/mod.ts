/**
 * Scoped CSS, read by PostCSS. This is a plugin, loaded only for a template that
 * has `ruitl:scoped`.
 *
 * @module
 */
import type { AtRule, ChildNode, Container } from "postcss";
import { badCss, tooDeep } from "../diagnostics/mod.ts";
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

const MAX_DEPTH = 500;

/** Joins the lines of a value. A line break inside a string is always escaped. */
function oneLine(css: string): string {
  return css.replaceAll("\\\n", "").replace(/\s*\n\s*/g, " ");
}

function scope(
  text: string,
  { start, end }: Span,
  attribute: string,
  parentSelector?: (at: Span) => string,
): ScopedCss {
  const result: ScopedCss = {
    lines: [],
    compounds: [],
    properties: [],
    keyframes: [],
    diagnostics: [],
  };
  const { lines, diagnostics } = result;
  let depth = 0;
  /** Whether the innermost `@scope` has the style's parent as its root. */
  let inParentScope = false;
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
      // PostCSS takes the `*` or `_` that hides a property for white space.
      const hack = /[*_]$/.exec(node.raws.before ?? "")?.[0] ?? "";
      if (!hack && parent.type === "rule") {
        result.properties.push({ ...at(offset, head.length), name: head });
      }
      // An empty custom property needs its space in older browsers.
      lines.push(
        `${hack}${head}:${oneLine(node.value) || " "}${
          node.important ? "!important" : ""
        };`,
      );
    } else if (node.type === "atrule") atRule(node);
    else if (
      "name" in parent &&
      /keyframes$|^font-feature-values$/i.test(`${parent.name}`)
    ) {
      block(oneLine(head), node);
    } else {
      // `raws` has the selector with its comments, whose offsets are the source's.
      const written = node.raws.selector?.raw ?? head;
      block(
        oneLine(
          scopeSelector(written, {
            start: at(offset).start,
            attribute,
            inParentScope,
          }, result),
        ),
        node,
      );
    }
  }

  function atRule(node: AtRule): void {
    const { name } = node;
    const span = at(node.source?.start?.offset, name.length + 1);
    const outer = inParentScope;
    let params = oneLine(node.params);
    if (/^scope$/i.test(name)) {
      // With no root it means the style's parent, but the style moves to the head.
      inParentScope = !params.startsWith("(");
      if (inParentScope && parentSelector) {
        params = `(${parentSelector(span)}) ${params}`.trim();
      }
    }
    const first = lines.length;
    const prelude = `@${name}${params && ` ${params}`}`;
    if (node.nodes) block(prelude, node);
    else lines.push(`${prelude};`);
    inParentScope = outer;
    if (/^keyframes$/i.test(name)) {
      const css = lines.slice(first + 1).join("").replace(/\s/g, "");
      result.keyframes.push({ name: params.replace(/["']/g, ""), span, css });
    }
  }

  function block(prelude: string, container: Container): void {
    if (depth === MAX_DEPTH) {
      diagnostics.push(
        tooDeep(at(container.source?.start?.offset), "this rule is", MAX_DEPTH),
      );
      return;
    }
    lines.push(`${prelude}{`);
    depth++;
    container.each((child) => print(child, container));
    depth--;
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
