/**
 * The HTML of out-of-order streaming. A placeholder lies between two comments,
 * which are allowed wherever elements are. Its content comes later in a
 * `<template>`, which parses rows and options outside their parents.
 */
import { escapeHtml } from "../core/escape.ts";
import { RAW_TEXT, tagsOf } from "../core/tags.ts";

/** The open elements that change how a browser parses, outermost first. */
export type Place = readonly string[];

/** A script cannot find comments in these, or cannot rebuild their content. */
const isSealed = (name: string) =>
  RAW_TEXT.test(name) || /^(template|noscript|math|desc)$/.test(name);

/** The place that `html` leads to from `place`. */
export function placeAfter(place: Place, html: string): Place {
  const open = [...place];
  for (const { name, closes, attributes } of tagsOf(html, open.at(-1))) {
    if (closes) {
      if (open.at(-1) === name) open.pop();
    } else if (isSealed(name) || /^(pre|svg|foreignobject)$/.test(name)) {
      if (!/(^|[\s"'])\/$/.test(attributes)) open.push(name);
    }
  }
  return open;
}

/** Whether a placeholder at `place` can be replaced later. */
export function canSwap(place: Place): boolean {
  return !place.some(isSealed);
}

export const placeholderStart = (id: number) => `<!--ruitl:${id}-->`;
export const placeholderEnd = (id: number) => `<!--/ruitl:${id}-->`;

// Finds the comments `a` and `b`, empties what is between, and puts the content
// there. They need not be siblings: the parser may have opened a `tbody`.
const SWAP = "function $ruitl(){" +
  "let d=document,s=d.currentScript,t=s.previousSibling,k=t.dataset.ruitl," +
  "c=t.content,i=d.createNodeIterator(d,128),a,b,n;" +
  "s.remove();t.remove();" +
  'while(n=i.nextNode())n.data=="ruitl:"+k?a=n:n.data=="/ruitl:"+k&&(b=n);' +
  "if(a&&b){" +
  "while((n=b.previousSibling)&&!n.contains(a))n.remove();" +
  "while((n=a.nextSibling)&&!n.contains(b))n.remove();" +
  'a.remove();b.replaceWith(..."svg"in t.dataset?c.firstChild.childNodes:[c])' +
  "}}";

/** What goes before and after the content for a placeholder. */
export function swapAround(
  id: number,
  place: Place,
  nonce: string | undefined,
  first: boolean,
): [before: string, after: string] {
  const svg = place.at(-1) === "svg";
  return [
    `<template data-ruitl="${id}"${svg ? " data-svg><svg" : ""}>`,
    `${svg ? "</svg>" : ""}</template><script${
      nonce ? ` nonce="${escapeHtml(nonce)}"` : ""
    }>${first ? SWAP : ""}$ruitl()</script>`,
  ];
}
