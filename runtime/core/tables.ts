/** Which guard each attribute needs, and which elements are special. @module */

/**
 * What a browser, or a library in it, does with an attribute's value, and so
 * which guard the value needs.
 *
 * - `text`: nothing special.
 * - `boolean`: on when it is present, so `0` and `false` leave it out.
 * - `enumerated`: text where a boolean is spelt out, as `"false"`, `"no"` or `"off"`.
 * - `url`: a URL that is followed or loaded.
 * - `image`: a URL where `data:image/…` is harmless.
 * - `srcset`: image URLs with commas between them.
 * - `animation`: what an SVG animation sets, which may be an `href`.
 * - `refresh`: a `meta` element's content, which may be a redirect.
 * - `redirect`: the same, where the element has `http-equiv`.
 * - `code`: always run as JavaScript.
 * - `expression`: run as JavaScript by a library. A plain name or number is harmless.
 * - `hyperscript`: run by hyperscript, if it starts as a program does.
 * - `options`: merged into htmx's request, where some keys run code.
 * - `htmx`: text that htmx runs when it starts with `js:`.
 * - `trigger`: htmx's events, whose `[filters]` are run.
 * - `srcdoc`: a whole document.
 * - `class`, `style`: text that may be given as a list or an object.
 */
export type AttributeKind =
  | "text"
  | "boolean"
  | "enumerated"
  | "url"
  | "image"
  | "srcset"
  | "animation"
  | "refresh"
  | "redirect"
  | "code"
  | "expression"
  | "hyperscript"
  | "options"
  | "htmx"
  | "trigger"
  | "srcdoc"
  | "class"
  | "style";

/** A library that runs attributes whose names are also used for ordinary data. */
export type Library = "alpine" | "datastar" | "hyperscript";

/** The names that each library runs, which are guarded only where it is named. */
export const LIBRARIES: Readonly<Record<Library, RegExp>> = {
  alpine:
    /^data-x-(?!(cloak|ignore|collapse|transition|ref|teleport)\b|mask$)/i,
  datastar:
    /^data-(star-)?(on|attr|class|computed|effect|init|json-signals|show|signals|style|text|animate|custom-validity|match-media|persist|query-string|replace-url|view-transition)([-:]|__|$)/i,
  hyperscript: /^(data-)?script$/i,
};

/** The library that would run an attribute with an ordinary name, if the page used it. */
export function libraryOf(name: string): Library | undefined {
  return (Object.keys(LIBRARIES) as Library[]).find((library) =>
    LIBRARIES[library].test(name)
  );
}

// Each pattern is tried on "tag name", and the first that fits decides. htmx
// reads every name with `data-` before it too, and modifiers after a colon.
const KINDS: [AttributeKind, RegExp][] = [
  // Alpine's and Vue's flags, class names, names and patterns are never run.
  [
    "boolean",
    / ((data-)?x-(cloak|ignore|collapse|transition)([:.]|$)|v-(cloak|pre|once|else)$)/,
  ],
  ["enumerated", / (data-)?x-(ref|mask|teleport)$/],
  // Browsers keep adding events, so `on…` is a handler unless it is a known word
  // or has a hyphen.
  ["code", / on(?!line|ly|board|going|(ce|e|set|sale|site|hold)$|\w*-)./],
  ["code", / ([@:]|[xv]-|_$|data-on:|(data-)?hx-(on|vars|live|config))/],
  // `data-x-` is Alpine's usual other prefix, but also starts `data-x-axis`.
  [
    "code",
    / data-x-(data|init|show|bind|on|text|html|model|modelable|for|effect|if|id)([:.]|$)/,
  ],
  [
    "expression",
    / ([#.]|data-x-(intersect|resize|trap|mask|anchor|sort)([:.]|$)|data-(star-(on|attr|class|computed|effect|init|show|signals|style|text)|(attr|bind|class|computed|signals|style|animate|match-media):|on-(intersect|interval|raf|resize|signal-patch)|json-signals|custom-validity|(on-|init|effect|signals).*__))/,
  ],
  ["hyperscript", / (data-)?script$/],
  ["options", / (data-)?hx-(boost|status)(:|$)/],
  [
    "image",
    /^(img|input|link|image|feimage) (src|(.*:)?href)$| (poster|background)$/,
  ],
  [
    "url",
    /^object data$| (src|(.*:)?href|(form)?action|cite|ping|codebase|xml:base)$/,
  ],
  [
    "url",
    / (data-)?(hx-(get|post|put|patch|delete|query|action)|(hx-)?(sse|ws|multipart)[-:]connect)(:|$)/,
  ],
  ["htmx", / (data-)?hx-(vals|headers|confirm|request)(:|$)/],
  ["trigger", / (data-)?hx-(trigger|preload)(:|$)/],
  ["srcset", / (image)?srcset$/],
  ["animation", /^(animate|set) (to|from|by|values)$/],
  ["refresh", /^meta content$/],
  ["redirect", /^meta\[http-equiv] content$/],
  ["srcdoc", / srcdoc$/],
  ["class", / class$/],
  ["style", / style$/],
  [
    "boolean",
    / (autofocus|checked|disabled|hidden|inert|itemscope|readonly|required|(data-)?(hx-(preserve|ignore|disable|morph-skip(-children)?|history-elt|swap-oob|ws:send)|ws-send))$/,
  ],
  // A custom element gives these names its own meanings, as in `selected="0"`.
  [
    "boolean",
    /^[^-]* (allowfullscreen|alpha|async|autoplay|controls|default|defer|disable(pictureinpicture|remoteplayback)|(form)?novalidate|ismap|loop|multiple|muted|nomodule|open|playsinline|reversed|selected|shadowroot(clonable|delegatesfocus|serializable)|switch|webkitdirectory)$/,
  ],
  [
    "enumerated",
    / (.*-|(value|draggable|spellcheck|contenteditable|translate|auto(correct|complete|capitalize)|writingsuggestions|accent(under)?|displaystyle|fence|largeop|movablelimits|separator|stretchy|symmetric|focusable|preservealpha|externalresourcesrequired)$)/,
  ],
];

/**
 * The kind of the attribute `name` on the element `tag`, in any letter case, on a
 * page that uses `libraries`.
 *
 * @example
 * ```ts
 * import { attributeKind } from "@ruitl/runtime/tables";
 *
 * attributeKind("a", "HREF"); // "url"
 * attributeKind("button", "onclick"); // "code"
 * ```
 */
export function attributeKind(
  tag: string,
  name: string,
  libraries: readonly Library[] = [],
): AttributeKind {
  if (libraries.some((library) => LIBRARIES[library]?.test(name))) {
    return "code";
  }
  const key = `${tag} ${name}`.toLowerCase();
  return KINDS.find(([, pattern]) => pattern.test(key))?.[0] ?? "text";
}

/** The tag to give {@linkcode attributeKind}, for an element that has these attributes. */
export function qualifiedTag(tag: string, names: readonly string[]): string {
  return /^meta$/i.test(tag) && names.some((name) => /^http-equiv$/i.test(name))
    ? "meta[http-equiv]"
    : tag;
}

/** The elements that have no content and no end tag. */
export const VOID_ELEMENTS = [
  "area",
  "base",
  "br",
  "col",
  "embed",
  "hr",
  "img",
  "input",
  "link",
  "meta",
  "param",
  "source",
  "track",
  "wbr",
] as const;

/** Whether `tag`, in any letter case, has no content and no end tag. */
export function isVoidElement(tag: string): boolean {
  return (VOID_ELEMENTS as readonly string[]).includes(tag.toLowerCase());
}

/** The other elements whose content a browser parses or runs in a way of its own. */
export const SPECIAL_ELEMENTS = [
  "animate",
  "animatemotion",
  "animatetransform",
  "applet",
  "basefont",
  "bgsound",
  "body",
  "feimage",
  "foreignobject",
  "frame",
  "frameset",
  "head",
  "html",
  "iframe",
  "image",
  "keygen",
  "listing",
  "math",
  "noembed",
  "noframes",
  "noscript",
  "object",
  "plaintext",
  "script",
  "set",
  "style",
  "svg",
  "template",
  "textarea",
  "title",
  "xmp",
] as const;

/** Whether `tag` is an ordinary or a custom element, and so may be chosen at run time. */
export function isOrdinaryElement(tag: string): boolean {
  return /^[a-z](?:[a-z\d]*|[\p{L}\d_.]*-[\p{L}\d_.-]*)$/u.test(
    tag = tag.toLowerCase(),
  ) &&
    !isVoidElement(tag) &&
    !(SPECIAL_ELEMENTS as readonly string[]).includes(tag);
}

/** Whether XML allows `name` for an element or an attribute, with or without a prefix. */
export function isXmlName(name: string): boolean {
  const parts = name.split(":");
  return parts.length < 3 &&
    parts.every((part) =>
      /^[\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*$/u.test(part) && !/[ªµº]/.test(part)
    );
}

/** The CSS property that a key of a style object stands for: `fontSize` is `font-size`. */
export function cssProperty(key: string): string {
  return key.startsWith("--")
    ? key
    : key.replace(/[A-Z]/g, "-$&").toLowerCase();
}
