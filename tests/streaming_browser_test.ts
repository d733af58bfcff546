import { assertEquals } from "@std/assert";
import { ComponentContext, type Html } from "@ruitl/runtime";
import { HtmlAssertion } from "@ruitl/testing";
import * as fc from "fast-check";
import {
  type Engine,
  ENGINES,
  openBrowser,
  type Page,
} from "./support/browser.ts";
import { Gates } from "./support/gates.ts";
import { testWith, waitFor } from "./support/mod.ts";
import { loadComponents, serveLocally } from "./support/served.ts";

const TEMPLATE = `
ruitl Report(load: (name: string) => Promise<string>) {
  <!DOCTYPE html>
  <title>Report</title>
  <main>
    await outer = load("outer") {
      <section>
        <h2>{outer}</h2>
        await inner = load("inner") { <p>{inner}</p> } pending { <p>inner?</p> }
      </section>
    } pending { <p>outer?</p> }
    <table>
      <tbody>
        <tr><td>first</td></tr>
        await row = load("row") {
          <tr><td>{row}</td></tr>
          <tr>
            await cell = load("cell") { <td>{cell}</td> } pending { <td>cell?</td> }
            <td>beside</td>
          </tr>
        } pending { <tr><td>row?</td></tr> }
        <tr><td>last</td></tr>
      </tbody>
    </table>
    <ol>
      for name in ["one", "two"] {
        await item = load(name) { <li>{item}</li> } pending { <li>{name}?</li> }
      }
      await item = load("broken") { <li>{item}</li> }
      pending { <li>broken?</li> }
      catch error { <li>broken!</li> }
    </ol>
    <select>
      await option = load("option") { <option>{option}</option> }
      pending { <option>option?</option> }
    </select>
    <svg>
      await label = load("label") { <text>{label}</text> }
      pending { <text>label?</text> }
    </svg>
  </main>
  <footer>End</footer>
}`;

const WAITS = "outer inner row cell one two broken option label".split(" ");
const ORDERS = [
  WAITS,
  WAITS.toReversed(),
  ...await fc.sample(fc.shuffledSubarray(WAITS, { minLength: WAITS.length }), {
    seed: 1,
    numRuns: 4,
  }),
];

/** What `main` must hold when the waits in `done` have finished. */
function expectedAfter(done: string[]): string {
  const text = (name: string) => name + (done.includes(name) ? "!" : "?");
  const section = done.includes("outer")
    ? `<section><h2>outer!</h2><p>${text("inner")}</p></section>`
    : "<p>outer?</p>";
  const rows = done.includes("row")
    ? `<tr><td>row!</td></tr><tr><td>${text("cell")}</td><td>beside</td></tr>`
    : "<tr><td>row?</td></tr>";
  const items = ["one", "two", "broken"].map((it) => `<li>${text(it)}</li>`);
  return `${section}<table><tbody><tr><td>first</td></tr>${rows}` +
    `<tr><td>last</td></tr></tbody></table><ol>${items.join("")}</ol>` +
    `<select><option>${text("option")}</option></select> ` +
    `<svg><text>${text("label")}</text></svg>`;
}

async function assertShows(page: Page, done: string[]) {
  await waitFor(`the page after ${done}`, async () => {
    const markup = await page.locator("main").innerHTML();
    assertEquals(markup.replace(/<!--.*?-->/g, ""), expectedAfter(done));
    return true;
  });
}

function settle(gates: Gates<string>, name: string) {
  if (name === "broken") gates.fail(name);
  else gates.open(name, `${name}!`);
}

function serveStrictly(report: Html, nonce: string) {
  const policy = "default-src 'none'; script-src 'nonce-right'; " +
    "require-trusted-types-for 'script'";
  return serveLocally(() =>
    report.toResponse({
      context: new ComponentContext().withNonce(nonce),
      headers: { "content-security-policy": policy },
    })
  );
}

Deno.test("the test helpers find what a browser would show", async () => {
  const { Report } = await loadComponents(TEMPLATE);
  const context = new ComponentContext().withNonce("right");
  for (const order of ORDERS) {
    const gates = new Gates<string>();
    const sent = Report({ load: gates.wait }).toResponse({ context }).text();
    for (const name of order) {
      settle(gates, name);
      await new Promise((resolve) => setTimeout(resolve));
    }
    new HtmlAssertion(await sent)
      .contains("outer?")
      .elementCount("template, script, :contains(?)", 0)
      .elementCount("main > section > p:contains(inner!)", 1)
      .elementCount("tbody > tr", 4)
      .elementCount("tr:nth-child(3) > td:first-child:contains(cell!)", 1)
      .elementCount("li:last-child:contains(broken!)", 1)
      .elementCount("svg", 1)
      .elementCount("svg > text:contains(label!)", 1);
  }
});

for (const engine of ENGINES) {
  const name = `placeholders under a strict policy, in ${engine}`;
  testWith(engine, name, (t) => fillsPlaceholders(t, engine));
}

async function fillsPlaceholders(t: Deno.TestContext, engine: Engine) {
  const { Report } = await loadComponents(TEMPLATE);
  await using browser = await openBrowser(engine);
  const page = await browser.newPage();

  async function openShell(url: string) {
    await page.goto(url, { waitUntil: "commit" });
    await page.locator("footer").waitFor({ state: "visible" });
    await assertShows(page, []);
  }

  for (const order of ORDERS) {
    await t.step(`are filled in the order ${order.join(", ")}`, async () => {
      const gates = new Gates<string>();
      const report = Report({ load: gates.wait });
      await using server = serveStrictly(report, "right");
      await openShell(server.url);
      for (const [i, name] of order.entries()) {
        settle(gates, name);
        await assertShows(page, order.slice(0, i + 1));
      }
      await page.waitForLoadState("load");

      const whole = await report.renderAsync();
      assertEquals(
        await page.locator("body").innerHTML(),
        whole.slice(whole.indexOf("<main>")),
      );
      assertEquals(
        await page.evaluate("document.querySelector('text').namespaceURI"),
        "http://www.w3.org/2000/svg",
      );
    });
  }

  await t.step(
    "stay when the nonce is wrong, so the policy is in force",
    async () => {
      const gates = new Gates<string>();
      await using server = serveStrictly(Report({ load: gates.wait }), "wrong");
      await openShell(server.url);
      WAITS.forEach((name) => settle(gates, name));
      await page.waitForLoadState("load");
      await assertShows(page, []);
    },
  );
}
