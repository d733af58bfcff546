/**
 * Attributes that mean something only to another framework, and what RUITL has
 * for each. To teach the compiler another, add a row.
 *
 * @module
 */
import { asOperand } from "../../source/mod.ts";
import { loopOver, not, raw } from "../../diagnostics/mod.ts";

/** What to do in place of an attribute. */
export type Replacement =
  /** Keep its value, under another name. */
  | { rename: string }
  /** Write another attribute, or with `""`, none. */
  | { attribute: string }
  /** Make this the element's content. */
  | { content: string }
  /** Put the element in the block that has this head. */
  | { block: string }
  /** Add an item to the element's `class`. */
  | { class: string }
  /** Add a field to the element's `style`. */
  | { style: string }
  | { advice: string };

/** An attribute as a row sees it. */
export interface Found {
  name: string;
  /** What the pattern's group captured of the name. */
  part: string;
  /** The value as an expression. For quoted code, it is what is inside the quotes. */
  code: string;
  /** The element's name, in lower case. */
  tag: string;
  /** Whether the file shows that an expression is an object, and no list. */
  isRecord(code: string): boolean;
}

/** One kind of foreign attribute. */
export interface AttributeRow {
  name: RegExp;
  /** The framework that has it. Without one, it is a misspelling of our own. */
  from?: string;
  /**
   * `quoted-code`: a library may run this in the browser, so it counts only if
   * its quoted code reads the template's variables and no such library is in
   * sight. `braces`: it counts only with a value in braces.
   */
  only?: "quoted-code" | "braces";
  /** Gives nothing if the attribute is in order here. */
  to(found: Found): Replacement | undefined;
}

const SERVER = "a page is rendered once, on the server";
const remove = () => ({ attribute: "" });
const field = ({ code, tag }: Found): Replacement =>
  tag === "textarea"
    ? { content: `{${code}}` }
    : tag === "select"
    ? { advice: "put `selected={…}` on each `<option>`" }
    : { attribute: `value={${code}}` };
const html = ({ code, tag }: Found): Replacement =>
  tag === "script" || tag === "style"
    ? {
      advice:
        "write `ruitl:content={json(data)}`, or `ruitl:content={trusted(code)}`",
    }
    : { content: raw(code.replace(/^\{\s*__html:\s*([^]*?),?\s*\}$/, "$1")) };
const text = ({ code }: Found) => ({ content: `{${code}}` });
const bound = ({ part, code }: Found) => ({ attribute: `${part}={${code}}` });
const handler = ({ part }: Found) => ({
  advice:
    `${SERVER}: write the browser's code as \`on${part.toLowerCase()}="…"\`, ` +
    "or with values in it, as {js`…`}",
});
const loop = ({ code, isRecord }: Found) => {
  const [, names = "item", list = code] =
    /^(?:let )?(.+?) (?:in|of|:) ([^;]+)/.exec(code) ?? [];
  if (isRecord(list)) {
    const [value, key = "_"] = names.match(/\w+/g) ?? [];
    return { block: loopOver(`Object.entries(${list})`, `[${key}, ${value}]`) };
  }
  return {
    block: loopOver(
      /^\d+$/.test(list) ? `range(1, ${Number(list) + 1})` : list,
      names,
    ),
  };
};

/** The first row whose name fits is used. Letter case counts. */
export const ATTRIBUTE_ROWS: readonly AttributeRow[] = [
  { name: /^className$/, from: "React", to: () => ({ rename: "class" }) },
  { name: /^htmlFor$/, from: "React", to: () => ({ rename: "for" }) },
  {
    name: /^defaultValue$/,
    from: "React",
    to: (found) => found.tag === "input" ? { rename: "value" } : field(found),
  },
  {
    name: /^defaultChecked$/,
    from: "React",
    to: () => ({ rename: "checked" }),
  },
  {
    name:
      /^(httpEquiv|acceptCharset|(?:stroke|fill|clip|stop|text|font|aria|data)[A-Z][a-z]+)$/,
    from: "React",
    to: ({ part }) => ({ rename: part.replace(/[A-Z]/, "-$&").toLowerCase() }),
  },
  {
    name: /^(?:dangerouslySetInnerHTML|innerHTML)$/,
    from: "React or Solid",
    to: html,
  },
  {
    name: /^(?:xlink|xml)([A-Z][a-z]+)$/,
    from: "React",
    to: ({ name }) => ({ rename: name.replace(/[A-Z]/, ":$&").toLowerCase() }),
  },
  { name: /^(?:textContent|innerText)$/, from: "Solid", to: text },
  { name: /^classList$/, from: "Solid", to: ({ code }) => ({ class: code }) },
  { name: /^(?:key|ref)$/, from: "React", only: "braces", to: remove },
  { name: /^suppress[A-Z]\w+Warning$/, from: "React", to: remove },

  {
    name: /^scoped$/,
    from: "Vue",
    to: ({ tag }) => tag === "style" ? { rename: "ruitl:scoped" } : undefined,
  },
  {
    name: /^v-pre$/,
    from: "Vue",
    only: "quoted-code",
    to: () => ({ attribute: "ruitl:verbatim" }),
  },
  {
    name:
      /^(?:ruitl[-._]|(?=verbatim))(content|head|once|scoped|tag|verbatim|xml)$/,
    to: ({ part }) => ({ rename: `ruitl:${part}` }),
  },
  {
    name: /^\.\.\.([\w.]+)$/,
    to: ({ part }) => ({ attribute: `{...${part}}` }),
  },

  { name: /^set:html$/, from: "Astro", to: html },
  { name: /^set:text$/, from: "Astro", to: text },
  { name: /^class:list$/, from: "Astro", to: ({ code }) => ({ class: code }) },
  {
    name: /^is:raw$/,
    from: "Astro",
    to: () => ({ attribute: "ruitl:verbatim" }),
  },
  { name: /^is:(?:inline|global)$/, from: "Astro", to: remove },
  {
    name: /^define:vars$/,
    from: "Astro",
    to: ({ tag }) => ({
      advice: tag === "style"
        ? 'put `style={{ "--name": value }}` on an element'
        : "give the script its values with ruitl:content={js`… ${value} …`}",
    }),
  },
  {
    name: /^(?:client:(?:load|idle|visible|media|only)|server:defer)$/,
    from: "Astro",
    to: () => ({ advice: `remove it: ${SERVER}` }),
  },

  {
    name: /^class:([\w-]+)$/,
    from: "Svelte",
    to: ({ part, code }) => ({ class: `{ "${part}": ${code || part} }` }),
  },
  {
    name: /^style:([\w-]+)$/,
    from: "Svelte",
    to: ({ part, code }) => ({ style: `"${part}": ${code || part}` }),
  },
  {
    name: /^bind:(value)$/,
    from: "Svelte",
    to: (found) => field({ ...found, code: found.code || "value" }),
  },
  {
    name: /^bind:(checked|open)$/,
    from: "Svelte",
    to: (found) => bound({ ...found, code: found.code || found.part }),
  },
  { name: /^on:(\w+)/, from: "Svelte", only: "braces", to: handler },
  {
    name: /^(?:bind|use|transition|in|out|animate|let):\w/,
    from: "Svelte",
    to: () => ({ advice: `remove it: ${SERVER}` }),
  },

  {
    name: /^v-if$/,
    from: "Vue",
    only: "quoted-code",
    to: ({ code }) => ({ block: `if ${code} {` }),
  },
  {
    name: /^v-else-if$/,
    from: "Vue",
    only: "quoted-code",
    to: ({ code }) => ({ block: `else if ${code} {` }),
  },
  {
    name: /^v-else$/,
    from: "Vue",
    only: "quoted-code",
    to: () => ({ block: "else {" }),
  },
  { name: /^v-for$/, from: "Vue", only: "quoted-code", to: loop },
  {
    name: /^v-show$/,
    from: "Vue",
    only: "quoted-code",
    to: ({ code }) => ({ attribute: `hidden?={${not(code)}}` }),
  },
  { name: /^v-html$/, from: "Vue", only: "quoted-code", to: html },
  { name: /^v-text$/, from: "Vue", only: "quoted-code", to: text },
  { name: /^v-model(?:\.\w+)*$/, from: "Vue", only: "quoted-code", to: field },
  {
    name: /^v-bind$/,
    from: "Vue",
    only: "quoted-code",
    to: ({ code }) => ({ attribute: `{...${code}}` }),
  },
  { name: /^(?:v-bind)?:key$/, from: "Vue", only: "quoted-code", to: remove },
  {
    name: /^(?:v-bind)?:class$/,
    from: "Vue",
    only: "quoted-code",
    to: ({ code }) => ({ class: code }),
  },
  {
    name: /^(?:v-bind)?:([\w-]+)$/,
    from: "Vue",
    only: "quoted-code",
    to: bound,
  },

  {
    name: /^(?:\*ngIf|th:if)$/,
    from: "Angular or Thymeleaf",
    only: "quoted-code",
    to: ({ code }) => ({ block: `if ${code} {` }),
  },
  {
    name: /^(?:\*ngFor|th:each)$/,
    from: "Angular or Thymeleaf",
    only: "quoted-code",
    to: loop,
  },
  {
    name: /^(?:\[innerHTML\]|th:utext)$/,
    from: "Angular or Thymeleaf",
    only: "quoted-code",
    to: html,
  },
  {
    name: /^(?:th:text|\[(?:textContent|innerText)\])$/,
    from: "Angular or Thymeleaf",
    only: "quoted-code",
    to: text,
  },
  {
    name: /^\[(?:attr\.)?([\w-]+)\]$/,
    from: "Angular",
    only: "quoted-code",
    to: bound,
  },
  {
    name: /^\[class\.([\w-]+)\]$/,
    from: "Angular",
    only: "quoted-code",
    to: ({ part, code }) => ({ class: `${asOperand(code)} && "${part}"` }),
  },
  {
    name: /^asp-(?:for|action|controller|page|route-\w+)$/,
    from: "Razor",
    to: () => ({
      advice: "write the `name`, `value` or `href` that it stands for",
    }),
  },
];

/** Whether a row's warning makes any other about this name needless. */
export function isForeignAttribute(name: string): boolean {
  return ATTRIBUTE_ROWS.some((row) => !row.only && row.name.test(name));
}
