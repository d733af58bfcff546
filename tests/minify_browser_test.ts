import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { toFileUrl } from "@std/path";
import { type Browser, openBrowser } from "./support/browser.ts";
import { tempProject, testWith } from "./support/mod.ts";

/** What minifiers are known to get wrong. */
const PAGE = String.raw`ruitl Page(text: string) {
  <!DOCTYPE html>
  <html lang="en">
    <head>
      <meta charset="utf-8">
      <title>A <!-- title --> & more</title>
      <style>
        /* a note for maintainers */
        :root { color-scheme: light dark; --gap: calc( 1px + 2px ) }
        .kept { white-space: pre-wrap; color: light-dark(#a00, #0a0) }
        .inline > div { display: inline-block; margin: 0px var(--gap) }
        input[type="text"], [disabled="disabled"] { border: 3px solid blue }
        [style*="color: green"] { font-weight: bold }
        p:empty::before { content: "a  /* b */" }
        main { height: 90vh; height: 90dvh; -webkit-user-select: none; user-select: none;
          & > b { color: orange } }
      </style>
      <script id="data" type="application/json">{ "id": 12345678901234567890, "tag": "<b>" }</script>
      <script id="more" type="application/ld+json" ruitl:content={json({ text })}></script>
    </head>
    <body>
      <!-- a comment for maintainers -->
      <main>
        <b>bold</b> <i>italic</i><!-- c --> <span> spaced </span>&nbsp;end
        <div class="kept">{text}</div>
        <div class="inline">{!"<div>a</div>\n<div>b</div>"}</div>
        <pre>{text}</pre>
        <pre><!-- c -->kept  as is</pre>
        <textarea>{text}</textarea>
        <input type="text" value=""><input value={text} disabled="disabled">
        <p></p><p style="color: green" title={text}>styled</p>
        <svg viewBox="0 0 9 9" width="40"><circle cx="4" cy="4" r="3" /><linearGradient id="g" /></svg>
        <a href="?a=1&amp;b=/">link</a>
        <button onclick={js${"`this.textContent = describe(${text})`"}}>Go</button>
      </main>
      <script>
        // a note for maintainers
        function describe(text) {
          class Named {}
          const local = () => {};
          return [Named.name, local.name, text, eval("local.name"), "<\/script>"].join();
        }
      </script>
    </body>
  </html>
}
`;

const TEXT = "\n two  spaces\n\t</script><!-- 'a' \"b\" `c` &amp; <% d %> ";

/** What a visitor and a script can see, after a click. */
async function visit(
  browser: Browser,
  path: string,
  colorScheme: "light" | "dark",
) {
  await using page = await browser.newPage({ colorScheme });
  await page.goto(toFileUrl(path).href);
  await page.evaluate('document.querySelector("button").click()');
  const seen = await page.evaluate(`[
    document.title, document.compatMode, data.text, more.text,
    ...[...document.querySelectorAll("main *")].map((it) => [
      it.localName, it.textContent, it.value, it.getAttributeNames().map((name) => it.getAttribute(name)),
      JSON.stringify(it.getBoundingClientRect()),
    ]),
  ]`);
  return { seen, pixels: (await page.screenshot()).toString("base64") };
}

testWith("chromium", "a minified page looks and behaves the same", async () => {
  const faulty = "<pre><!-- c -->\nthe line break shows</pre>";
  await using project = await tempProject({
    "templates/Page.ruitl": PAGE,
    "templates/Raw.ruitl": "ruitl Raw(markup: string) { {!markup} }",
    "ruitl.toml": '[build]\nroutes = "routes.ts"',
    "routes.ts": `export default ${
      JSON.stringify([
        { path: "/", component: "Page", props: { text: TEXT } },
        { path: "/faulty", component: "Raw", props: { markup: faulty } },
        {
          path: "/feed.xml",
          component: "Raw",
          props: { markup: '<a b="c"/>' },
        },
      ])
    };`,
  });
  for (const flags of [[], ["--minify", "--out-dir=small"]]) {
    const { code, stderr } = await project.ruitl(["build", ...flags]);
    assertEquals(code, 0, stderr);
  }
  const small = await project.read("small/index.html");
  assert(!small.includes("for maintainers"), small);
  for (const kept of ["height:90vh", "-webkit-user-select", "<html lang=en>"]) {
    assertStringIncludes(small, kept);
  }
  assertEquals(await project.read("small/faulty/index.html"), faulty);
  assertEquals(await project.read("small/feed.xml"), '<a b="c"/>');

  await using browser = await openBrowser();
  for (const scheme of ["light", "dark"] as const) {
    const before = await visit(
      browser,
      project.path("dist/index.html"),
      scheme,
    );
    const after = await visit(
      browser,
      project.path("small/index.html"),
      scheme,
    );
    assertStringIncludes(JSON.stringify(before.seen), "Named,local,");
    assertEquals(after.seen, before.seen);
    assert(after.pixels === before.pixels, `the ${scheme} screenshots differ`);
  }
});
