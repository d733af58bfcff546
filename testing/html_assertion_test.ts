import { html, text } from "@ruitl/runtime";
import {
  assertEquals,
  AssertionError,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { assertHtmlContains, HtmlAssertion } from "./mod.ts";

const failure = (check: () => unknown) =>
  assertThrows(check, AssertionError).message;

Deno.test("contains looks in the markup as it is sent", () => {
  const page = new HtmlAssertion(html`<p id="a">${"Q&A <b>"}</p>`);
  page.contains('id="a"').contains("Q&amp;A").contains(text("Q&A <b>"));
  page.notContains("<b>").notContains("q&amp;a");
  assertStringIncludes(failure(() => page.contains("Q&A")), "`text(…)`");
  assertStringIncludes(failure(() => page.notContains(text("<b>"))), "it does");
});

Deno.test("a failed search shows the page, or the place of the match", () => {
  assertEquals(
    failure(() => assertHtmlContains("<ul><li>Go</li></ul>", "Stop")),
    "Expected the HTML to contain `Stop`, but it is:\n\n" +
      "  <ul>\n  <li>Go</li>\n  </ul>\n",
  );
  assertStringIncludes(failure(() => assertHtmlContains("", "a")), "(nothing)");
  const long = new HtmlAssertion(`${"<br>".repeat(999)}Stop<hr>`);
  assertStringIncludes(failure(() => long.notContains("Stop")), "<br>Stop<hr>");
  assertStringIncludes(failure(() => long.contains("Go")), "… 960 more");
});

const COUNTS: [markup: string, selector: string, count: number][] = [
  ["<ul class='a tags'><li>1<li>2<ol><li>3</ol></ul>", "ul.tags > li", 2],
  ["<link><!-- <li> --><p title='<li>'><script>'<li>'</script>", "li", 0],
  ["<textarea><li></textarea>&lt;li&gt;", "li", 0],
  ["<tr><td>1</td></tr><tr><td>2</td></tr>", "tr > td", 2],
  ["<tr><td>1</td></tr>", "table, tbody, body", 0],
  ["<tr><td>1</td></tr><p id=total>", "tr, #total", 2],
  ["<td>1</td><th>2</th>", "td + th", 1],
  ["<thead><tr></tr></thead><tbody></tbody>", "thead, tbody", 2],
  ["<col><col>", "col", 2],
  ["<option selected>a<option>b", "option:checked", 1],
  ["<title>a</title><meta name=b>", "title, meta", 2],
  ["<header></header>", "html, head, body", 0],
  ["<!DOCTYPE html><html lang=en><title>a</title>", "[lang=en] > head > *", 1],
  ["\ufeff<!doctype html><title>a</title>", "head > title", 1],
  ["<!-- a -->\n<HTML><body class=home>", "html > body.home", 1],
  ["<body class=home><p>", "body.home > p", 1],
  ["<table><tr><td></table>", "table > tbody > tr", 1],
  ["<noscript><img></noscript>", "noscript > img", 1],
  ["<template><p></p></template>", "template, p", 1],
  ['<svg viewBox="0 0 1 1"><clipPath/></svg>', "[viewBox] > clipPath", 1],
  ['<a href="?a=1&amp;b=2">', 'a[href="?a=1&b=2"]', 1],
  ["<p>It&#39;s <b>Q&amp;A</b></p><p>", `p:contains("It's Q&A")`, 1],
  ["<p><b></b></p><p></p><p></p>", "p:not(:has(b))", 2],
  ["", "*", 0],
];

Deno.test("elementCount counts what a browser would build", () => {
  for (const [markup, selector, count] of COUNTS) {
    const page = new HtmlAssertion(markup).elementCount(selector, count);
    failure(() => page.elementCount(selector, count + 1));
  }
});

Deno.test("a wrong count shows the matches, or else the parsed page", () => {
  const page = new HtmlAssertion("<table><tr><td>a<td>b</table>");
  assertEquals(
    failure(() => page.elementCount("td", 1)),
    "Expected 1 element to match `td`, but found 2:\n\n" +
      "  <td>a</td>\n  <td>b</td>\n",
  );
  assertStringIncludes(
    failure(() => page.elementCount("table > tr", 1)),
    "found none in the parsed HTML:\n\n  <table>\n  <tbody>\n  <tr>",
  );
});

Deno.test("an assertion that could never fail, or never pass, is refused", () => {
  const page = new HtmlAssertion("<p>");
  assertThrows(() => page.contains(""), TypeError, "empty string");
  assertThrows(() => page.notContains(undefined!), TypeError, "undefined");
  assertThrows(() => page.elementCount("p", -1), TypeError, "got -1");
  for (const selector of ["", " ", "p[", "p:nope", "<p>", "> p", "p,"]) {
    assertThrows(
      () => page.elementCount(selector, 0),
      SyntaxError,
      `Cannot use \`${selector}\` as a CSS selector`,
    );
  }
  const pending = Promise.resolve("<p>") as never;
  assertThrows(() => new HtmlAssertion(pending), TypeError, "a Promise");
});

Deno.test("the attribute of scoped CSS does not hide a tag", () => {
  const cell = new HtmlAssertion("<th data-r-1x2y3z>Name</th>");
  cell.contains("<th>Name</th>").contains("data-r-1x2y3z");
  assertThrows(() => cell.notContains("<th>Name</th>"));
});
