/** Every place where a value is guarded, with text that would run there. */

/** A place for the value `x`. */
export interface Position {
  /** A template's markup. An element of the class `go` gets clicked. */
  markup: string;
  /** Makes hostile text of some code. */
  text: (code: string) => string;
  /** The same markup with `x` pasted in, if that takes more than quotes. */
  pasted?: (x: string) => string;
  /** Whether the guard is an error. */
  refused?: boolean;
}

const image = (code: string) => `<img src=/none onerror=${code}>`;
const after = (end: string) => (code: string) => end + image(code);
const url = (code: string) => `javascript:${code}`;
const dataUrl = (code: string) => `data:text/html,${image(code)}`;
const bare = (code: string) => code;

const MARKUP: Position[] = [
  { markup: "<p>{x}</p>", text: image },
  { markup: "<title>{x}</title>", text: after("</title>") },
  { markup: "<textarea>{x}</textarea>", text: after("</textarea>") },
  { markup: "<noscript>{x}</noscript>", text: after("</noscript>") },
  { markup: "<svg><text>{x}</text></svg>", text: after("</svg>") },
  { markup: "<p>1 <{x}</p>", text: (code) => image(code).slice(1) },
  {
    markup: "await late = Promise.resolve(x) { {late} } pending { … }",
    text: after("</template>"),
    pasted: (x) => `<template>${x}</template>`,
  },
  { markup: "<p title={x}></p>", text: after('">') },
  { markup: "<p class={x}></p>", text: after('">') },
  { markup: "<p style={x}></p>", text: after('">') },
  { markup: "<iframe srcdoc={x}></iframe>", text: image },
  {
    markup: "<p class={[{ [x]: true }]}></p>",
    text: after('">'),
    pasted: (x) => `<p class="${x}"></p>`,
  },
  {
    // CSS runs no code, so the frame reports this declaration for it.
    markup: '<p class="go" style={{ color: x }}></p>',
    text: () => "red;--added:1",
    pasted: (x) => `<p class="go" style="color:${x}"></p>`,
  },
  {
    markup: "<img src=/none {...{ [x]: 1 }}>",
    text: (code) => `onerror=${code} a`,
    pasted: (x) => `<img src=/none ${x}="1">`,
    refused: true,
  },
];

const URLS: Position[] = [
  { markup: '<a class="go" href={x}></a>', text: url },
  {
    markup: '<a class="go" HREF={x}></a>',
    text: (c) => ` \x01JaVa\tScr\nipt:${c}`,
  },
  {
    markup: '<a class="go" href={x}></a>',
    text: (c) => `&#106;avascript:${c}`,
  },
  { markup: "<iframe src={x}></iframe>", text: url },
  { markup: "<iframe src={x}></iframe>", text: dataUrl },
  { markup: "<object data={x}></object>", text: dataUrl },
  { markup: "<embed src={x}>", text: dataUrl },
  {
    markup: "<script src={x}></script>",
    text: (c) => `data:text/javascript,${c}`,
  },
  { markup: '<form action={x}><button class="go"></button></form>', text: url },
  {
    markup: '<form><button class="go" formaction={x}></button></form>',
    text: url,
  },
  { markup: '<svg><a class="go" xlink:href={x}></a></svg>', text: url },
  {
    markup:
      '<svg><a class="go"><set attributeName="href" to={x}></set></a></svg>',
    text: url,
  },
  {
    markup: '<meta http-equiv="refresh" content={x}>',
    text: (c) => `0;url=${dataUrl(c)}`,
  },
  {
    markup: '<a class="go" {...{ href: x }}></a>',
    text: url,
    pasted: (x) => `<a class="go" href="${x}"></a>`,
  },
];

const CODE: Position[] = [
  { markup: '<p class="go" onclick={x}></p>', text: bare, refused: true },
  {
    markup: '<p class="go" {...{ ONCLICK: x }}></p>',
    text: bare,
    pasted: (x) => `<p class="go" onclick="${x}"></p>`,
    refused: true,
  },
  {
    markup: '<p class="go" onclick={js`String(${x})`}></p>',
    text: (code) => `"+${code}+"`,
    pasted: (x) => `<p class="go" onclick='String("${x}")'></p>`,
  },
  {
    markup: "<script ruitl:content={js`String(${x})`}></script>",
    text: (code) => `"+${code}+"`,
    pasted: (x) => `<script>String("${x}")</script>`,
  },
  {
    markup: "<script ruitl:content={json(x)}></script>",
    text: after("</script>"),
    pasted: (x) => `<script>${JSON.stringify(x)}</script>`,
  },
  {
    markup: "<script ruitl:content={x}></script>",
    text: bare,
    pasted: (x) => `<script>${x}</script>`,
    refused: true,
  },
  {
    markup: "<style ruitl:content={trusted(x)}></style>",
    text: after("</style>"),
    pasted: (x) => `<style>${x}</style>`,
  },
];

const HTMX: Position[] = [
  { markup: '<p class="go" hx-get={x}></p>', text: (c) => `js:${c}` },
  {
    markup: '<p class="go" hx-get="/none" hx-vals={x}></p>',
    text: (c) => `js:{a:${c}}`,
  },
  {
    markup: '<p class="go" hx-get="/none" hx-headers={x}></p>',
    text: (c) => `js:{a:${c}}`,
  },
  { markup: '<p class="go" hx-get="/none" hx-confirm={x}></p>', text: url },
  {
    markup: '<p class="go" hx-get="/none" hx-trigger={x}></p>',
    text: (c) => `click[${c}]`,
    refused: true,
  },
  { markup: '<p class="go" hx-on:click={x}></p>', text: bare, refused: true },
];

export const POSITIONS: Position[] = [...MARKUP, ...URLS, ...CODE, ...HTMX];

/** What a template engine with no guards would send. */
export function unguarded({ markup, pasted }: Position, x: string): string {
  return pasted?.(x) ??
    markup.replace("={x}", () => `="${x}"`).replace("{x}", () => x);
}
