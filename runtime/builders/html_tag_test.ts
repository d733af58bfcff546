// deno-fmt-ignore-file: the formatter would rewrite the HTML under test.
import { assertEquals, assertThrows } from "@std/assert";
import { ComponentContext, html, js, json, RenderError } from "../mod.ts";
import { awaited, rendered } from "../test_support.ts";

Deno.test("holes are guarded by where they are", () => {
  assertEquals(
    rendered(html`<!DOCTYPE html><a HREF=${"javascript:x"} title='a>b' hidden="${false}" onclick=${js`go(${1})`}>1 < ${[2, "<"]}</a>`),
    `<!DOCTYPE html><a HREF="about:invalid#ruitl-unsafe-url" title='a>b' onclick="go(1)">1 < 2&lt;</a>`,
  );
  assertEquals(
    rendered(html`<p class="a ${false}${["b"]}" style=${{ fontSize: 0 }} title="&copy; ${null}${"<"}"><path d=${1}/>`),
    `<p class="a b" style="font-size:0" title="&copy; &lt;"><path d="1" />`,
  );
  assertEquals(
    rendered(html`<a href="${"javascript"}&${"colon;x"}"><!-- <a href=" -->${"x"}`),
    `<a href="javascript&amp;colon;x"><!-- <a href=" -->x`,
  );
});

Deno.test("scripts and styles get the nonce", () => {
  const context = new ComponentContext().withNonce("n");
  assertEquals(
    rendered(html`<script> ${json(1)} </script><style nonce="own">a > b {}</style><script>"<style>"</script>`, { context }),
    `<script nonce="n">1</script><style nonce="own">a > b {}</style><script nonce="n">"<style>"</script>`,
  );
});

Deno.test("a hole may wait", async () => {
  assertEquals(await awaited(html`<p>${Promise.resolve(html`<br>`)}</p>`), "<p><br></p>");
});

Deno.test("holes that cannot be guarded are refused", () => {
  const x = "x";
  const refused = [
    () => html`<${x}>`,
    () => html`<h${x}>`,
    () => html`</${x}>`,
    () => html`</p ${x}>`,
    () => html`<p ${x}>`,
    () => html`<p data-${x}="a">`,
    () => html`<p title="a"${x}>`,
    () => html`<!-- ${x} -->`,
    () => html`<!DOCTYPE ${x}>`,
    () => html`<title></tit${x}</title>`,
    () => html`<svg><title><a href=${x}></a></title></svg>`,
    () => html`<script>go(${json(x)})</script>`,
    () => html`<style>a { color: ${x} }</style>`,
    () => html`<p onclick="go(${x})">`,
    () => html`<iframe srcdoc="<b>${x}</b>"></iframe>`,
  ];
  for (const make of refused) assertThrows(make, RenderError, "cannot guard", `${make}`);
});

Deno.test("a template cannot leave the next one inside a tag", () => {
  const open = [
    () => html`<`,
    () => html`</`,
    () => html`<a href="`,
    () => html`<a href="x>`,
    () => html`<a `,
    () => html`<!-- a`,
    () => html`<script>`,
    () => html`<textarea>a`,
  ];
  for (const make of open) assertThrows(make, RenderError, "ends inside", `${make}`);
  assertThrows(() => html(["<b>"] as never), RenderError, "template tags");
});
