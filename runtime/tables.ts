/**
 * The facts about HTML that the runtime and the compiler share.
 *
 * @module
 */

/**
 * What a browser, or a library in it, does with an attribute's value, and so
 * which guard the value needs.
 *
 * - `text`: nothing special.
 * - `enumerated`: text where a boolean prints as `"true"` or `"false"`.
 * - `url`: a URL that is followed or loaded.
 * - `image`: a URL where `data:image/…` is harmless.
 * - `srcset`: image URLs with commas between them.
 * - `animation`: what an SVG animation sets, which may be an `href`.
 * - `refresh`: a `meta` element's content, which may be a redirect.
 * - `code`: always run as JavaScript.
 * - `htmx`: text that htmx runs when it starts with `js:`.
 * - `trigger`: htmx's events, whose `[filters]` are run.
 * - `srcdoc`: a whole document.
 * - `class`, `style`: text that may be given as a list or an object.
 */
export type AttributeKind =
  | "text"
  | "enumerated"
  | "url"
  | "image"
  | "srcset"
  | "animation"
  | "refresh"
  | "code"
  | "htmx"
  | "trigger"
  | "srcdoc"
  | "class"
  | "style";

// Each pattern is tried on "tag name", and the first that fits decides. htmx
// reads every name with `data-` before it too, and modifiers after a colon.
const KINDS: [AttributeKind, RegExp][] = [
  ["code", / (on.|[@:]|[xv]-|_$|data-on:|(data-)?hx-(on|vars|live|config))/],
  // `data-x-` is Alpine's usual other prefix, but also starts `data-x-axis`.
  [
    "code",
    / data-x-(data|init|show|bind|on|text|html|model|modelable|for|effect|if|id)([:.]|$)/,
  ],
  [
    "image",
    /^(img|input|link|image|feimage) (src|(.*:)?href)$| (poster|background)$/,
  ],
  [
    "url",
    /^object data$| (src|(.*:)?href|(form)?action|cite|ping|codebase|xml:base)$/,
  ],
  ["url", / (data-)?hx-(get|post|put|patch|delete|query|action)(:|$)/],
  ["htmx", / (data-)?hx-(vals|headers|confirm|request)(:|$)/],
  ["trigger", / (data-)?hx-trigger(:|$)/],
  ["srcset", / (image)?srcset$/],
  ["animation", /^(animate|set) (to|from|by|values)$/],
  ["refresh", /^meta content$/],
  ["srcdoc", / srcdoc$/],
  ["class", / class$/],
  ["style", / style$/],
  ["enumerated", / (.*-|(value|draggable|spellcheck|contenteditable)$)/],
];

/**
 * The kind of the attribute `name` on the element `tag`, in any letter case.
 *
 * @example
 * ```ts
 * import { attributeKind } from "@ruitl/runtime/tables";
 *
 * attributeKind("a", "HREF"); // "url"
 * attributeKind("button", "onclick"); // "code"
 * ```
 */
export function attributeKind(tag: string, name: string): AttributeKind {
  const key = `${tag} ${name}`.toLowerCase();
  return KINDS.find(([, pattern]) => pattern.test(key))?.[0] ?? "text";
}

/** Whether `tag`, in any letter case, has no content and no end tag. */
export function isVoidElement(tag: string): boolean {
  return /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i
    .test(tag);
}
