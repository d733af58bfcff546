// What scoped CSS, `ruitl:once` and `ruitl:head` promise, as Chromium sees it.
import { assertEquals } from "@std/assert";
import htmx from "htmx.org/dist/htmx.min.js" with { type: "text" };
import { ComponentContext } from "@ruitl/runtime";
import { openBrowser } from "./support/browser.ts";
import { Gates } from "./support/gates.ts";
import { testWith } from "./support/mod.ts";
import { assertTexts, collectErrors, styleOf } from "./support/page_checks.ts";
import { loadComponents, serveLocally } from "./support/served.ts";

const TEMPLATES = `
ruitl Document() {
  <!DOCTYPE html>
  <html>
    <head><script>const runs = [];</script><script src="/htmx.js"></script></head>
    <body>{children}</body>
  </html>
}

ruitl Child() {
  <style ruitl:scoped>p { margin-left: 7px }</style>
  <p id="child">Child</p>
  <div id="frame">{children}</div>
}

ruitl Scopes() {
  <style ruitl:scoped>
    p { color: rgb(255, 0, 0) }
    main { p { padding-left: 3px } }
    main > div { padding-left: 4px }
    main :global(p) { padding-top: 5px }
  </style>
  @Document() {
    <main>
      <p id="own">Own</p>
      @Child() { <p id="passed">Passed</p> }
    </main>
  }
}

ruitl Widget(name: string) {
  <style ruitl:scoped>b { color: rgb(0, 128, 0) }</style>
  <script ruitl:once>runs.push("once")</script>
  <script ruitl:head>runs.push("head")</script>
  <b id={name}>{name}</b>
}

ruitl Stream(wait: (name: string) => Promise<string>) {
  @Document() {
    await name = wait("first") { @Widget(name) } pending { <b>…</b> }
    await name = wait("second") { @Widget(name) } pending { <b>…</b> }
    await name = wait("third") {
      @Widget(name)
      {wait("failing")}
    } pending { <b>…</b> } catch { <b>failed</b> }
  }
}

ruitl Swap(isPartial: boolean) {
  @Document() {
    if isPartial { @Widget(name: "outside") }
    <button hx-get="/Swap" hx-target="#target">Load</button>
    <div id="target">
      fragment "part" {
        if isPartial { @Widget(name: "first") @Widget(name: "second") }
      }
    </div>
  }
}
`;

const GREEN = "rgb(0, 128, 0)";

testWith("chromium", "components' styles and scripts", async (t) => {
  const pages = await loadComponents(TEMPLATES);
  let gates = new Gates<string>();
  await using server = serveLocally((request) => {
    const name = new URL(request.url).pathname.slice(1);
    if (name === "htmx.js") return new Response(htmx);
    if (!pages[name]) return new Response(null, { status: 404 });
    const isPartial = request.headers.has("hx-request");
    return pages[name]({ wait: gates.wait, isPartial }).toResponse({
      fragment: isPartial ? "part" : undefined,
      context: new ComponentContext().withNonce("test"),
      headers: {
        "content-security-policy":
          "script-src 'nonce-test'; style-src 'nonce-test'",
      },
    });
  });
  await using browser = await openBrowser();
  const page = await browser.newPage({ baseURL: server.url });
  const errors = collectErrors(page);

  async function assertWidgetsReady(...names: string[]) {
    assertEquals(await page.evaluate("runs.toSorted()"), ["head", "once"]);
    for (const name of names) {
      assertEquals(await styleOf(page, `#${name}`, "color"), GREEN, name);
    }
    assertEquals(errors, []);
  }

  await t.step("a parent's rule does not reach a child's element", async () => {
    await page.goto("/Scopes");
    const properties = ["color", "padding-left", "margin-left", "padding-top"];
    const stylesOf = (id: string) =>
      Promise.all(properties.map((property) => styleOf(page, id, property)));
    const parents = ["rgb(255, 0, 0)", "3px", "0px", "5px"];
    assertEquals(await stylesOf("#own"), parents);
    assertEquals(await stylesOf("#passed"), parents);
    // Only the rule with `:global` gets through.
    const childs = ["rgb(0, 0, 0)", "0px", "7px", "5px"];
    assertEquals(await stylesOf("#child"), childs);
    assertEquals(await styleOf(page, "#frame", "padding-left"), "0px");
  });

  for (const [early, late] of [["first", "second"], ["second", "first"]]) {
    await t.step(`a script runs once, when ${early} streams in`, async () => {
      gates = new Gates();
      await page.goto("/Stream", { waitUntil: "commit" });
      await assertTexts(page, "b", ["…", "…", "…"]);
      gates.open(early, early);
      await page.locator(`#${early}`).waitFor();
      await assertWidgetsReady(early);

      for (const name of [late, "third", "failing"]) gates.open(name, name);
      await page.waitForLoadState("load");
      await assertWidgetsReady("first", "second", "third");
    });
  }

  await t.step("a body that `catch` replaces does not use it up", async () => {
    gates = new Gates();
    await page.goto("/Stream", { waitUntil: "commit" });
    gates.open("third", "third");
    await assertTexts(page, "b", ["…", "…", "…"]);
    gates.fail("failing");
    await assertTexts(page, "b", ["…", "…", "failed"]);
    for (const name of ["first", "second"]) gates.open(name, name);
    await page.waitForLoadState("load");
    await assertWidgetsReady("first", "second");
  });

  await t.step("a script runs once in an htmx fragment", async () => {
    await page.goto("/Swap");
    assertEquals(await page.evaluate("runs"), []);
    await page.getByRole("button").click();
    await assertTexts(page, "b", ["first", "second"]);
    await assertWidgetsReady("first", "second");
  });
});
