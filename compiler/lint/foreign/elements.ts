/** Elements that mean something only to another framework, a row for each. @module */
import { callOf, raw } from "../../diagnostics/mod.ts";

/** An element as a row sees it. */
export interface FoundElement {
  isEmpty: boolean;
  /** The names of its attributes. */
  names: string[];
  /** An attribute's value as an expression, if the element has the attribute. */
  code(name: string): string | undefined;
  /** The source of its attributes but these, with a space before each. */
  others(...except: string[]): string;
  /** Whether a pattern fits anywhere in the file. */
  mentions(pattern: RegExp): boolean;
  /** Whether the file declares this variable in a way that makes it a string. */
  isTagName(name: string): boolean;
}

/** One kind of foreign element. */
export interface ElementRow {
  name: RegExp;
  from: string;
  /** What replaces its start and end tags, or advice, or nothing if it is in order. */
  to(found: FoundElement): [open: string, close: string] | string | undefined;
}

/** A real `<slot>` belongs to a web component's template. */
const WEB_COMPONENT = /<template(?! (?:#|v-))|shadow/i;

/** Signs that the page runs Vue in the browser. */
const VUE = /createApp|vue[@./]|\bid="app"/i;

const chosenBy = (attribute: string): ElementRow["to"] => ({ code, others }) =>
  code(attribute) &&
    [`<div ruitl:tag={${code(attribute)}}${others(attribute)}>`, "</div>"] ||
  undefined;

const slot = (name?: string): [string, string] | undefined =>
  !name ? undefined : name === "default" ? ["", ""] : [`slot ${name} { `, " }"];

/** The first row whose name fits is used. */
export const ELEMENT_ROWS: readonly ElementRow[] = [
  {
    name: /^slot$/,
    from: "Vue, Svelte or Astro",
    to({ code, isEmpty, mentions }) {
      if (mentions(WEB_COMPONENT)) return;
      const name = code("name")?.slice(1, -1) ?? "children";
      return isEmpty
        ? [`{${name}}`, ""]
        : [`if ${name} { {${name}} } else { `, " }"];
    },
  },
  {
    name: /^(?:(?:React\.)?Fragment|svelte:fragment|ng-container)$/,
    from: "React, Svelte or Astro",
    to({ code, names }) {
      const html = code("set:html");
      if (html) return [raw(html), ""];
      return slot(code("slot")?.slice(1, -1)) ??
        (names.every((name) => name === "key") ? ["", ""] : undefined);
    },
  },
  {
    name: /^template$/,
    from: "Vue",
    to: ({ names, mentions }) =>
      mentions(VUE)
        ? undefined
        : slot(/^(?:#|v-slot:)(\w+)$/.exec(names[0])?.[1]),
  },
  { name: /^svelte:element$/, from: "Svelte", to: chosenBy("this") },
  { name: /^component$/, from: "Vue", to: chosenBy(":is") },
  {
    name: /^(?:svelte:head|Head|Helmet|Teleport)$/,
    from: "Svelte, React or Vue",
    to: ({ mentions }) =>
      mentions(/<Html\b/)
        ? undefined
        : "remove it, and put `ruitl:head` on each element that belongs in the head",
  },
  {
    name: /^svelte:(?:component|self)$/,
    from: "Svelte",
    to: () => "call the component: `@Name(…)`",
  },
  {
    name: /^(?:Suspense|Await)$/,
    from: "React or Vue",
    to: () => "write `await value = promise { … } pending { … }`",
  },
  {
    name: /^(?:router-link|nuxt-link|RouterLink|NuxtLink|NavLink)$/,
    from: "a router of Vue or React",
    to: ({ code, others, mentions }) => {
      const href = code("to") ?? code(":to");
      if (href && !mentions(VUE)) {
        return [
          `<a href={${href}}${others("to", ":to")}>`,
          "</a>",
        ];
      }
    },
  },
  {
    name: /^text$/,
    from: "Razor",
    to: ({ names, mentions }) =>
      names.length === 0 && !mentions(/<svg|<tspan/) && mentions(/\bif \(/)
        ? ["", ""]
        : undefined,
  },
  {
    name: /^(?:[Tt]ransition|transition-group|keep-alive|KeepAlive)$/,
    from: "Vue",
    to: ({ mentions }) => mentions(VUE) ? undefined : ["", ""],
  },
  {
    name: /^Show$/,
    from: "Solid",
    to: ({ code }) =>
      code("when") && [`if ${code("when")} { `, " }"] || undefined,
  },
  {
    name: /^partial$/,
    from: "Razor",
    to: ({ code }) =>
      code("name") && [callOf(String(code("name"))), ""] || undefined,
  },
];
