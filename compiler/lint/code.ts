/** Warnings for valid TypeScript that does not mean what it seems to. @module */
import type { Component, Scope } from "../analyze/mod.ts";
import {
  loopNames,
  lostClass,
  replaceWith,
  suspectExpression,
} from "../diagnostics/mod.ts";
import { type Span, spanOf, textOf } from "../source/mod.ts";
import {
  astOf,
  type Call,
  type Code,
  type For,
  type If,
  isDirective,
  type Value,
} from "../syntax/mod.ts";
import {
  isStringLike,
  namesIn,
  someNode,
  type TsNode,
} from "../typescript/mod.ts";
import type { LintContext } from "./context.ts";

/** After `$`, a value with such a name is no amount of money. */
const NON_CURRENCY_NAMES =
  /(?:name|title|text|label|message|description|email|url|slug)$/i;

/** Checks any piece of TypeScript in a component's markup. */
export function lintCode(
  context: LintContext,
  { ast }: Code,
  scope: Scope,
): void {
  const source = (span: Span) => textOf(context.text, span);
  const warn = (span: Span, message: string, fixed: string) =>
    context.report(suspectExpression(span, {
      message,
      help: `write \`${fixed}\``,
      fixes: [replaceWith(span, fixed)],
    }));
  switch (ast?.type) {
    case "TemplateLiteral":
      for (const part of ast.expressions) {
        if (
          part.type !== "LogicalExpression" || part.operator !== "&&" ||
          !isStringLike(part.right)
        ) continue;
        warn(
          part,
          "in a template literal, this prints `false` when the test fails",
          `${source(part.left)} ? ${source(part.right)} : ""`,
        );
      }
      return;
    case "UpdateExpression":
      return warn(
        ast,
        "a template changes nothing: count with `for item, i in items`",
        source(ast.argument),
      );
    case "BinaryExpression":
      if (ast.operator === "|") return lintFilter(context, ast, scope);
      if (
        ast.operator !== "in" || context.kindOf(ast.right, scope) !== "list"
      ) return;
      return warn(
        ast,
        "`in` looks for an index, and not for an item",
        `${source(ast.right)}.includes(${source(ast.left)})`,
      );
    case "CallExpression": {
      const [end, other] = ast.arguments;
      if (source(ast.callee) !== "range" || scope.has("range")) return;
      if (!end || other || end.type === "SpreadElement") return;
      return warn(
        ast,
        "`range` takes a start and an end",
        `range(0, ${source(end)})`,
      );
    }
    case "MemberExpression": {
      const field = /^this\.(?:props\.|state\.)?(.+)/.exec(source(ast))?.[1];
      if (field) {
        warn(ast, "a component has no `this`: its props are in scope", field);
      }
    }
  }
}

/** Reports `value | name`, where the name is a function's or is unknown. */
function lintFilter(
  context: LintContext,
  pipe: Extract<TsNode, { type: "BinaryExpression" }>,
  scope: Scope,
): void {
  const { left, right } = pipe;
  const filter = right.type === "CallExpression" ? right.callee : right;
  if (filter.type !== "Identifier" || !/^[a-z]/.test(filter.name)) return;
  const isFunction = filter === right &&
    context.kindOf(filter, scope) === "function";
  if (scope.has(filter.name) && !isFunction) return;
  const value = textOf(context.text, left);
  context.reportCause(
    suspectExpression(pipe, {
      message: "`|` is a bitwise or here, and not a filter",
      help: /^(?:safe|raw)$/.test(filter.name)
        ? `for raw HTML, write \`{!${value}}\``
        : `call a method of the value, or a function, as in \`${filter.name}(…)\``,
    }),
    ({ code, span }) =>
      code === "browser-global" && span.start === filter.start,
  );
}

/** Checks a value outside samples of code. */
export function lintValue(context: LintContext, value: Value): void {
  const { text } = context;
  const { start, expression } = value;
  const source = textOf(text, expression);
  if (
    text[start - 1] === "$" && /^[\w.]+$/.test(source) &&
    NON_CURRENCY_NAMES.test(source)
  ) {
    const span = { start: start - 1, end: value.end };
    context.report(suspectExpression(span, {
      message: "this `$` is printed before the value",
      help: `write \`{${source}}\`, or \`{"$"}{${source}}\` to keep it`,
      fixes: [replaceWith(span, `{${source}}`)],
    }));
  }
  const ast = astOf(expression);
  if (value.raw || !ast || !source.includes("</")) return;
  const tagged = new Set<TsNode>();
  someNode(ast, (node) => {
    if (node.type === "TaggedTemplateExpression") tagged.add(node.quasi);
    const isMarkup = node.type === "TemplateLiteral" && !tagged.has(node) &&
      node.expressions.length > 0 &&
      /^`\s*<(\w+)[^]*<\/\1>\s*`$/.test(textOf(text, node));
    if (!isMarkup) return false;
    context.report(suspectExpression(node, {
      message: "this is a string, so its tags are escaped and shown as text",
      help:
        "write the markup in a block, such as `for item in items { … }`, or in `ruitl { … }`",
    }));
    return true;
  });
}

/** Reports `if a = b`. */
export function lintCondition(context: LintContext, { branches }: If): void {
  for (const { test, pattern } of branches) {
    const { ast } = test;
    if (
      pattern || ast?.type !== "AssignmentExpression" || ast.operator !== "="
    ) continue;
    const between = { start: ast.left.end, end: ast.right.start };
    context.report(suspectExpression(test, {
      message: "this condition assigns, and does not compare",
      help: "write `===`",
      fixes: [{ ...replaceWith(between, " === "), title: "Change to `===`" }],
    }));
  }
}

/** Reports the two names of a loop when they are in another language's order. */
export function lintLoop(
  context: LintContext,
  { pattern, index, iterable, keyword }: For,
): void {
  if (!index || pattern.ast?.type !== "Identifier") return;
  const isIndex = (name: string) =>
    /^(?:[ijn]|idx|index|_)$|(?:Index|Idx)$/.test(name);
  if (isIndex(index.text)) return;
  const first = pattern.ast.name;
  const list = textOf(context.text, iterable);
  const counted = /^enumerate\((.+)\)$/.exec(list)?.[1];
  const object = /^(.+)\.items\(\)$/.exec(list)?.[1];
  const head = object
    ? `[${first}, ${index.text}] ${keyword} Object.entries(${object})`
    : /^Object\.entries\(.*\)$|\.entries\(\)$/.test(list) &&
        !/^(?:entry|pair)$/.test(first)
    ? `[${first}, ${index.text}] ${keyword} ${list}`
    : /^(?:k,v|key,val(?:ue)?)$/.test(`${first},${index.text}`)
    ? `[${first}, ${index.text}] ${keyword} Object.entries(${list})`
    : counted || /^(?:i|idx|index)$/.test(first) && !list.startsWith("range(")
    ? `${index.text}, ${first} ${keyword} ${counted ?? list}`
    : undefined;
  if (!head) return;
  const fix = replaceWith({ start: pattern.start, end: iterable.end }, head);
  context.report(loopNames(index, index.text, `for ${head}`, fix));
}

/** Reports `text={name}` in a call, which passes the object `{ name }`. */
export function lintArguments(
  context: LintContext,
  call: Call,
  scope: Scope,
): void {
  for (const item of call.arguments) {
    if (item.kind === "argument") {
      lintQuotedHoles(context, item.value, scope);
      if (isDirective(item.name.text)) {
        context.report(suspectExpression(item.name, {
          message: `\`${item.name.text}\` does nothing in a call`,
          help: "a directive belongs on an element",
        }));
      }
    }
    if (item.kind !== "argument" || item.separator !== "=") continue;
    const inner = /^\{(\w+)\}$/.exec(textOf(context.text, item.value))?.[1];
    if (!inner) continue;
    const fixed = `${item.name.text}: ${inner}`;
    context.report(suspectExpression(item.value, {
      message: `this passes an object with the field \`${inner}\``,
      help:
        `write \`${fixed}\`, or \`${item.name.text}: { ${inner} }\` for the object`,
      fixes: [replaceWith(item, fixed)],
    }));
  }
}

/** Reports `@Button(class: "a", ...attrs)`, where `attrs` may have a class too. */
export function lintLostClass(
  context: LintContext,
  call: Call,
  scope: Scope,
  component: Component,
): void {
  const { rest, props } = component;
  const source = (span: Span) => textOf(context.text, span);
  if (
    !rest || rest.type && !/^HtmlAttributes\b[^&]*$/.test(source(rest.type))
  ) return;
  const name = rest.name.text;
  if (
    scope.owner(name) !== component.scope ||
    props.some((one) => one.name === "class")
  ) return;
  const spread = call.arguments.find((item) =>
    item.kind === "spread" && source(item.expression) === name
  );
  const own = call.arguments.filter((item) => item.kind === "argument").find((
    item,
  ) => item.name.text === "class");
  const ast = own && astOf(own.value);
  if (!spread || !own || !ast) return;
  // A constant of the markup may have joined the two already.
  const mayJoin = (use: string) =>
    use === name ||
    scope.has(use) && scope.lookup(use) !== component.scope.lookup(use);
  if (namesIn(ast).values.some((use) => mayJoin(use.name))) return;
  const joined = `class: [${source(ast)}, ${name}.class]`;
  const isFirst = own.start < spread.start;
  const [first, second] = isFirst ? [own, spread] : [spread, own];
  const edits = [{ span: spanOf(first), text: `...${name}` }, {
    span: spanOf(second),
    text: joined,
  }];
  const fixed = `...${name}, ${joined}`;
  context.report(
    lostClass(own, name, isFirst, fixed, {
      title: `Change to \`${fixed}\``,
      edits,
    }),
  );
}

/** Warns of `"row-${id}"`, whose quotes keep the value from being filled in. */
export function lintQuotedHoles(
  context: LintContext,
  span: Span,
  scope: Scope,
): void {
  const inner = /^(["'])((?:(?!\1)[^`\\])*)\1$/.exec(textOf(context.text, span))
    ?.[2];
  const hole = inner && /\$\{([^{}]+)\}/.exec(inner)?.[1];
  if (!hole || !context.readsVariable(hole, scope)) return;
  context.report(suspectExpression(span, {
    message: `in quotes, \`\${${hole}}\` is text`,
    help: "put the string in backticks",
    fixes: [replaceWith(span, `\`${inner}\``)],
  }));
}
