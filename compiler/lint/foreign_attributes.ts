/** Warnings for attributes that only another framework would act on. @module */
import type { Scope } from "../analyze/mod.ts";
import {
  adviceOf,
  foreignAttribute,
  replacementOf,
  ruleFor,
} from "../diagnostics/mod.ts";
import { contains, matchAt, textOf } from "../source/mod.ts";
import { astOf, type Attribute, type Element } from "../syntax/mod.ts";
import { expressionOf } from "../typescript/mod.ts";
import { FRAMEWORKS } from "./attribute_rules.ts";
import {
  type LintContext,
  loadsClientLibrary,
  readsOnlyVariables,
} from "./context.ts";
import { codeOf, replaceAttribute } from "./edits.ts";

/** Most names are like this, and no rule fits one. */
const ORDINARY = /^(?!v-|ruitl-|(?:key|ref|scoped|verbatim)$)[a-z-]+$/;
const AFTER_BLOCK = /(?<=\}\s*)</y;

/** The rule for an attribute, if it is some framework's. */
export function foreignRuleFor({ name, value }: Attribute) {
  if (ORDINARY.test(name.text)) return;
  for (const framework of FRAMEWORKS) {
    const found = ruleFor(framework.rules, name.text) ??
      (value?.kind === "dynamic" &&
        ruleFor(framework.rules, `${name.text}={}`));
    if (found) return { framework, ...found };
  }
}

/** Warns of another framework's attribute. Returns true if it warned. */
export function lintForeignAttribute(
  context: LintContext,
  element: Element,
  attribute: Attribute,
  scope: Scope,
): boolean {
  const found = foreignRuleFor(attribute);
  if (!found) return false;
  const { framework, rule, groups } = found;
  const { text } = context;
  const { name } = attribute;
  const tag = element.name.text.toLowerCase();
  // A custom element may have any attribute.
  if (tag.includes("-") && /^(?!className)\w+$/.test(name.text)) return false;
  const code = framework.mayRunInBrowser
    ? codeForServer(context, element, attribute, scope)
    : codeOf(text, attribute);
  if (code === undefined) return false;
  const value = text.slice(name.end, attribute.end);
  const to = replacementOf(rule, { ...groups, code, value }, {
    tag,
    isRecord: (list) => context.kindOf(expressionOf(list), scope) === "record",
  });
  if (to === undefined) return false;
  const origin = framework.name
    ? `comes from ${framework.name}`
    : "means nothing here";
  const advice = tag === "select" && to.startsWith("value=")
    ? { help: "put `selected={…}` on each `<option>`" }
    : adviceOf(rule, ...replaceAttribute(text, element, attribute, to));
  context.reportCause(
    foreignAttribute(name, {
      message: `\`${name.text}\` ${origin}, and is sent as written`,
      ...advice,
    }),
    ({ code, span }) => code !== "duplicate-name" && contains(attribute, span),
  );
  return true;
}

/**
 * The code in an attribute such as `v-if`, unless it is meant for the browser.
 * It is not if it reads the template's variables, and no library is in sight.
 */
function codeForServer(
  context: LintContext,
  element: Element,
  { name, value }: Attribute,
  scope: Scope,
): string | undefined {
  if (context.hasElement(loadsClientLibrary)) return;
  // An `else` can be a block only once its `if` is one.
  const followsBlock = matchAt(AFTER_BLOCK, context.text, element.start);
  if (name.text.startsWith("v-else") && !followsBlock) return;
  if (!value) return "";
  if (value.kind === "dynamic") {
    // A value of unknown type may be code, as js`…` gives.
    const isData = !name.text.startsWith(":") ||
      context.kindOf(astOf(value.expression), scope);
    return isData ? textOf(context.text, value.expression) : undefined;
  }
  const code = value.text.replace(/\$\{([^{}]*)\}(?![^`]*`)/g, "$1").trim();
  const subject = code.replace(
    /^(?:let )?(?:\w+|\(.*?\)|\{.*?\}|\[.*?\]) (?:in|of|:) |;.*/g,
    "",
  );
  const isCount = /^\d+$/.test(subject) && subject !== code;
  return isCount || readsOnlyVariables(expressionOf(subject), scope)
    ? code
    : undefined;
}
