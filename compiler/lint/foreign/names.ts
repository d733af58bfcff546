/** Names that other languages and frameworks have in scope, and RUITL does not. @module */
import type { Dialect } from "./expression.ts";

/** The dialect whose rows rewrite an expression that reads the name, or else advice. */
export const FOREIGN_NAMES: readonly [
  name: RegExp,
  from: string,
  to: Dialect | { advice: string },
][] = [
  [/^(?:True|False|len|str)$/, "Python or Go", "python"],
  [/^(?:nil|fmt|strconv|strings|templ)$/, "Go", "python"],
  [/^(?:Model|ViewBag)$/, "Razor", "razor"],
  [/^(?:loop|forloop)$/, "Jinja or Liquid", {
    advice: "name the index in the loop's head: `for item, i in items`",
  }],
  [
    /^(?:use[A-Z]\w*|create(?:Signal|Memo|Effect)|\$(?:state|derived|effect)|computed)$/,
    "React, Svelte or Vue",
    {
      advice:
        "a page is rendered once, on the server: use a prop, or a plain `const`",
    },
  ],
  [
    /^(?:Astro|\$props|\$\$props|\$\$restProps|\$attrs|defineProps|locals)$/,
    "Astro, Svelte, Vue or EJS",
    {
      advice:
        "declare the props as parameters: `ruitl Name(title: string, ...rest) { … }`",
    },
  ],
  [/^(?:\$slots|\$\$slots)$/, "Vue or Svelte", {
    advice: "a slot is a prop: write `if children { … }`",
  }],
  [/^(?:clsx|cn|classNames|classnames)$/, "React", {
    advice: 'import it, or pass an array: `class={["a", on && "b"]}`',
  }],
];
