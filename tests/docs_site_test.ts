// Builds the manual's site, follows all its links, and uses it in a browser.
import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { walk } from "@std/fs";
import { serveDir } from "@std/http/file-server";
import { join, toFileUrl } from "@std/path";
import { openBrowser } from "./support/browser.ts";
import { scriptArguments } from "./support/checkout.ts";
import { runOk, tempProject, testWith } from "./support/mod.ts";

/** The links to a heading that its page lacks. `ruitl build` checks the rest. */
async function brokenAnchors(site: string): Promise<string[]> {
  const pages = new Map<string, string>();
  for await (const { path } of walk(site, { exts: [".html"] })) {
    pages.set(toFileUrl(path).href, await Deno.readTextFile(path));
  }
  assert(pages.size > 40);
  return [...pages].flatMap(([url, markup]) =>
    [...markup.matchAll(/<a href="(\.[^"#]*|)#([^"]+)"/g)]
      .filter(([, path, id]) => {
        const target = path ? new URL(`${path}index.html`, url).href : url;
        return !pages.get(target)?.includes(` id="${decodeURIComponent(id)}"`);
      })
      .map(([link]) => `${url}: ${link}`)
  );
}

testWith("chromium", "the manual's site", async (t) => {
  await using host = await tempProject({}, { linked: false });
  const site = join(host.dir, "manual");
  await runOk(Deno.execPath(), scriptArguments("docs/site/build.ts", site));
  // It is served from a subfolder, as a project's site on GitHub would be.
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => serveDir(request, { fsRoot: host.dir, quiet: true }),
  );
  const root = `http://127.0.0.1:${server.addr.port}/manual/`;
  await using browser = await openBrowser();
  const page = await browser.newPage();

  await t.step("every link to a heading finds it", async () => {
    assertEquals(await brokenAnchors(site), []);
  });

  await t.step("templates are coloured by our grammar", async () => {
    await page.goto(`${root}language/blocks/`);
    const colourOf = (word: string) =>
      page.locator("pre").first().getByText(word, { exact: true }).first()
        .getAttribute("style");
    assertNotEquals(await colourOf("if"), await colourOf("p"));
  });

  await t.step("a search leads to the page", async () => {
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type("tailwind");
    await page.getByRole("dialog").getByRole("link", { name: "Styling" })
      .first().click();
    await page.waitForURL(`${root}guides/styling/`);
  });

  await t.step("a reader's words find their page first", async () => {
    for (
      const [words, path] of [
        ["loop", "language/blocks/"],
        ["forward attributes", "language/rest-props/"],
        ["how to deploy", "guides/deploying/"],
        ["<script>", "language/elements/"],
      ]
    ) {
      await page.goto(root);
      await page.getByRole("button", { name: "Search" }).click();
      await page.keyboard.insertText(words);
      const link = page.getByRole("dialog").getByRole("link").first();
      const found = await link.evaluate((a) => Reflect.get(a, "href"));
      assertEquals(found.split(/[#?]/)[0], root + path, words);
    }
  });

  await t.step("pages fit a phone", async () => {
    await page.setViewportSize({ width: 340, height: 640 });
    for (const path of ["", "tutorial/", "guides/comparison/"]) {
      await page.goto(root + path);
      const width = await page.evaluate("document.documentElement.scrollWidth");
      assertEquals(width, 340, path);
    }
  });
});
