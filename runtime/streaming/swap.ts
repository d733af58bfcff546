/**
 * The HTML of out-of-order streaming. A placeholder lies between two comments,
 * which are allowed wherever elements are. Its content comes later in a
 * `<template>`, which parses rows and options outside their parents.
 *
 * @module
 */
import { escapeHtml, RAW_TEXT, tagsOf } from "../core/mod.ts";
import type { OpenElements, Placeholders } from "../output/mod.ts";

/** A script cannot find comments in these, or cannot rebuild their content. */
const isSealed = (name: string) =>
  RAW_TEXT.test(name) || /^(template|noscript|math|desc)$/.test(name);

const TABLE_PART = /^(table|caption|t(head|body|foot|[rdh]))$/;

function openAfter(ancestors: OpenElements, html: string): OpenElements {
  const open = [...ancestors];
  for (const { name, closes, attributes } of tagsOf(html, open.at(-1))) {
    if (closes) {
      // The end tags of a table's parts may be left out.
      const start = open.findLastIndex((one) =>
        one === name || !TABLE_PART.test(one)
      );
      if (open[start] === name) open.length = start;
    } else if (
      isSealed(name) || TABLE_PART.test(name) ||
      /^(pre|svg|foreignobject)$/.test(name)
    ) {
      if (!/(^|[\s"'])\/$/.test(attributes)) open.push(name);
    }
  }
  return open;
}

function canSwap(ancestors: OpenElements): boolean {
  return !ancestors.some(isSealed);
}

function canSendSwap(ancestors: OpenElements): boolean {
  return ancestors.every((name) => TABLE_PART.test(name));
}

// `find` gives the comment with some text. One iterator reads the document as it
// grows, so the cost is linear; it starts again only if a comment is not found.
// The comments `a` and `b` need not be siblings: a row may have opened a `tbody`.
const SWAP = "$ruitl=(function(d,m,i){" +
  "let read=(i,n)=>{while(n=i.nextNode())m[n.data]=n}," +
  "all=n=>d.createNodeIterator(n,128)," +
  "open=n=>n.replaceWith(...n.childNodes)," +
  "find=k=>(read(i??=all(d)),m[k]?.isConnected||read(i=all(d)),m[k]);" +
  "return()=>{" +
  'let s=d.currentScript,t=s.previousSibling,k="ruitl:"+t.dataset.ruitl,' +
  "c=t.content,w=t.dataset.in,a,b,n,p;" +
  's.remove();t.remove();a=find(k);b=find("/"+k);' +
  "if(!a?.isConnected||!b?.isConnected)return;" +
  "while((n=b.previousSibling)&&!n.contains(a))n.remove();" +
  "while((n=a.nextSibling)&&!n.contains(b))n.remove();" +
  "a.remove();w&&open(c.firstChild);p=b.parentNode;" +
  "for(n=d.createTreeWalker(c,128);a=n.nextNode();)m[a.data]=a;" +
  // In a section that the parser opened, rows join it and other sections follow it.
  'if(w=="table"&&p.tagName!="TABLE"){' +
  "n=[...c.children].filter(n=>/^(T[BHF]|C)/.test(n.tagName));" +
  "if(n[1]||n[0]?.tagName!=p.tagName||n[0].attributes[0]){" +
  "if(n[0])p.after(b),p.children[0]||open(p)" +
  "}else{if(!p.children[0])while(c.firstChild!=n[0])p.before(c.firstChild);open(n[0])}}" +
  "b.replaceWith(c);" +
  // A select has chosen among the options that it had, and must choose again.
  'if(p=p.closest?.("select"))if(p!=d.activeElement){' +
  "for(n of p.options)n.selected=n.defaultSelected}" +
  "}})(document,Object.create(null));";

/**
 * A template parses its content by the rules for its first tag. So inside a
 * table, an empty element of the right kind goes first. The script removes it.
 */
const FIRST_TAG = new Map([
  ["table", "caption"],
  ["thead", "tr"],
  ["tbody", "tr"],
  ["tfoot", "tr"],
  ["tr", "td"],
]);

function swapAround(
  id: number,
  ancestors: OpenElements,
  nonce: string | undefined,
  first: boolean,
): [before: string, after: string] {
  const parent = ancestors.at(-1) ?? "";
  const tag = FIRST_TAG.get(parent);
  const opening = tag ? `<${tag}></${tag}>` : parent === "svg" ? "<svg>" : "";
  return [
    `<template data-ruitl="${id}"${
      opening && ` data-in="${parent}"`
    }>${opening}`,
    `${parent === "svg" ? "</svg>" : ""}</template><script${
      nonce ? ` nonce="${escapeHtml(nonce)}"` : ""
    }>${first ? SWAP : ""}$ruitl()</script>`,
  ];
}

/** Out-of-order streaming. Only a template that has `pending` imports it. */
export const placeholders: object = {
  openAfter,
  canSwap,
  canSend: canSendSwap,
  around: swapAround,
} satisfies Placeholders;
