import { assertEquals } from "@std/assert";
import { parse } from "../../parse/mod.ts";
import { ALL_PLUGINS } from "../../plugins.ts";
import { textOf } from "../../source/span.ts";
import { htmlWarnings } from "./mod.ts";

function unused(css: string, markup: string): string[] {
  const template = parse(
    `ruitl A() { <style ruitl:scoped>${css}</style> ${markup} }`,
    ALL_PLUGINS,
  );
  assertEquals(template.diagnostics, [], markup);
  return htmlWarnings(template).map(({ span }) => textOf(template.text, span));
}

Deno.test("a scoped selector that nothing can match is reported", () => {
  const cases = [
    ["h1, h2 {}", "<h1>a</h1>", "h2"],
    ["div p:hover {}", "<div>@Other(){children}</div>", "p:hover"],
    [".a.b {}", '<i class="a"></i><i class="b"></i>', ".a.b"],
    ["b.a {}", '<i class="a"></i><b></b>', "b.a"],
    ["#top {}", '<i id="end"></i>', "#top"],
    [".c {}", '<i class={["a", { b }, d && "e", f ? "g" : null]}></i>', ".c"],
    ["i { @media print { u {} } }", "<i {...attrs}></i>", "u"],
    ["h4 {}", '<h2 ruitl:tag={a ? "h3" : undefined}></h2>', "h4"],
    [":root {}", "<i></i>", ":root"],
    [":where(html) i {}", "<i></i>", ":where(html)"],
  ];
  for (const [css, markup, selector] of cases) {
    assertEquals(unused(css, markup), [selector], css);
  }
});

Deno.test("a scoped selector that something may match is left alone", () => {
  const cases = [
    ["*, [hidden], :hover, I::before {}", "<i></i>"],
    ["i :global(p), :global(.dark) i, i:global(.on) {}", "<i></i>"],
    ["@keyframes spin { from {} to {} }", "<i></i>"],
    [".a.b.c {}", '<i class={["a", { b }, d && "c"]}></i>'],
    [".a {}", "<i class={tone}></i>"],
    [".a {}", "<i class={`b-${tone}`}></i>"],
    ["i.a#b {}", "<i {...attrs}></i>"],
    [".a {}", '<i :class="kind"></i>'],
    [".on {}", "<i onclick=\"this.classList.add('on')\"></i>"],
    [".on {}", '<i></i><script>i.classList.add("on")</script>'],
    ["i.htmx-request {}", "<i></i>"],
    ["h3 {}", "<h2 ruitl:tag={level}></h2>"],
    ["b, u {}", "@Other(a: ruitl { <b></b> }) { <u></u> }"],
    ["code {}", "<pre ruitl:verbatim><code>{a}</code></pre>"],
    ["linearGradient {}", "<svg><linearGradient /></svg>"],
  ];
  for (const [css, markup] of cases) assertEquals(unused(css, markup), [], css);
});
