import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createSite } from "../examples/site/app.ts";
import { WORLDS } from "../examples/site/sunlight.ts";
import { openBrowser } from "./support/browser.ts";
import { Gates } from "./support/gates.ts";
import { testWith, waitFor } from "./support/mod.ts";
import {
  assertFitsWidth,
  assertTexts,
  collectErrors,
} from "./support/page_checks.ts";
import { serveLocally } from "./support/served.ts";

const ANSWERS = ".panel p";

testWith("chromium", "the example site", async (t) => {
  const gates = new Gates<number>();
  await using server = serveLocally(createSite(gates.wait));
  await using browser = await openBrowser();
  const page = await browser.newPage({ baseURL: server.url });
  const errors = collectErrors(page);

  await t.step("shows its shell, then each panel as it finishes", async () => {
    await page.goto("/sunlight", { waitUntil: "commit" });
    await page.locator("footer").waitFor({ state: "visible" });
    const expected = WORLDS.map(() => "On its way…");
    await assertTexts(page, ANSWERS, expected);

    gates.fail(WORLDS[5]);
    expected[5] = "No such planet is known";
    for (const i of [8, 0, 3, 7, 1, 6, 2, 4]) {
      gates.open(WORLDS[i], i);
      expected[i] = `${i} min`;
      await assertTexts(page, ANSWERS, expected);
    }
    await page.waitForLoadState("load");
  });

  await t.step("searches with htmx as the user types", async () => {
    await page.goto("/moons");
    const status = await page.getByRole("status").elementHandle();
    const box = page.getByLabel("Moon or planet");
    const answered = page.waitForResponse("**/moons?q=tita");
    await box.pressSequentially("tita");
    await assertTexts(page, "tbody th", ["Titan", "Titania"]);
    assert((await (await answered).text()).startsWith('<p id="count"'));
    // The same element, so that screen readers hear of the change.
    assertEquals(await status!.innerText(), "2 moons for “tita”");
    assertEquals(await page.evaluate("document.activeElement.id"), "q");

    await box.fill("<b>x");
    await assertTexts(page, "#count", ["0 moons for “<b>x”"]);
    await page.reload();
    assertEquals(await box.inputValue(), "<b>x");
  });

  await t.step("searches without JavaScript", async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(`${server.url}/moons`);
    await plain.getByLabel("Moon or planet").fill("mars");
    await plain.getByRole("button", { name: "Search" }).click();
    await assertTexts(plain, "tbody th", ["Phobos", "Deimos"]);
  });

  await t.step("keeps what was typed in a form that it refuses", async () => {
    const note = "</textarea><b>Rings</b> & moons";
    await page.goto("/logbook");
    await page.getByLabel("Planet").selectOption("Saturn");
    await page.getByLabel("Note").fill(note);
    await page.getByRole("button").click();
    await assertTexts(page, ".field .mistake", ["Enter the date."]);

    await page.getByLabel("Date").fill("2020-12-21");
    await page.getByRole("button").click();
    await assertTexts(page, ".sightings :is(h3, p)", [
      "Saturn 2020-12-21",
      note,
    ]);
  });

  await t.step("fits a narrow phone", async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const paths = ["", "moons", "sunlight", "logbook", "planets/saturn"];
    for (const path of [...paths, "long".repeat(40)]) {
      await page.goto(`/${path}`);
      await assertFitsWidth(page);
    }
  });

  await t.step("keeps to its policy, which stops other scripts", async () => {
    assertEquals(errors, []);
    await page.evaluate(`document.body.setAttribute("onclick", "ran = true");
      document.body.click();`);
    assertStringIncludes(
      await waitFor("a report", () => errors[0]),
      "script-src",
    );
    assertEquals(await page.evaluate("typeof ran"), "undefined");
  });
});
