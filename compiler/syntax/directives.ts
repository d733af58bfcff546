/** The `ruitl:` attributes, which tell the compiler something and are not sent. @module */
import type { Attribute, Element, Expression } from "./ast.ts";

/** Every directive, and an example of its use. */
export const DIRECTIVES = {
  "ruitl:asset": '<img ruitl:asset src="./logo.svg" alt="">',
  "ruitl:class": '<p class="p-2" ruitl:class={twMerge} {...attrs}>…</p>',
  "ruitl:content": "<script ruitl:content={json(data)}></script>",
  "ruitl:head": "<title ruitl:head>{title}</title>",
  "ruitl:omit-empty": "<footer ruitl:omit-empty>{children}</footer>",
  "ruitl:once": '<script ruitl:once src="/chart.js"></script>',
  "ruitl:scoped": "<style ruitl:scoped>h2 { margin: 0 }</style>",
  "ruitl:tag": "<h2 ruitl:tag={level}>…</h2>",
  "ruitl:verbatim": "<pre ruitl:verbatim>…</pre>",
  "ruitl:wrap": "<a ruitl:wrap={href} href={href}>…</a>",
  "ruitl:xml": '<rss ruitl:xml version="2.0">…</rss>',
} as const;

/** The name of a directive. */
export type Directive = keyof typeof DIRECTIVES;

/** Whether an attribute's name is that of a directive. */
export function isDirective(name: string): name is Directive {
  return Object.hasOwn(DIRECTIVES, name);
}

/** An element's directive of this name, if it has one. */
export function directiveOf(
  { attributes }: Pick<Element, "attributes">,
  name: Directive,
): Attribute | undefined {
  return attributes.find((item): item is Attribute =>
    item.kind === "attribute" && item.name.text === name
  );
}

/** The expression in the braces of an element's directive, if it has both. */
export function directiveValue(
  element: Pick<Element, "attributes">,
  name: Directive,
): Expression | undefined {
  const value = directiveOf(element, name)?.value;
  return value?.kind === "dynamic" ? value.expression : undefined;
}
