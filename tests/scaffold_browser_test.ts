import { assertEquals, assertStringIncludes } from "@std/assert";
import { openBrowser } from "./support/browser.ts";
import { isClear, open, overlayHas, shows } from "./support/dev_page.ts";
import { freePort, Project, tempProject, testWith } from "./support/mod.ts";

for (const flags of [[], ["--with-server", "--with-examples"]]) {
  testWith("chromium", `dev, after scaffold ${flags.join(" ")}`, async (t) => {
    await using parent = await tempProject({}, { linked: false });
    await parent.ruitl(["scaffold", "--name", "my café", ...flags]);
    const project = new Project(parent.path("my café"));
    const port = freePort();
    const toml = await project.read("ruitl.toml");
    await project.write({ "ruitl.toml": toml.replace("3000", String(port)) });
    const home = await project.read("templates/Home.ruitl");
    const save = (markup: string) =>
      project.write({
        "templates/Home.ruitl": home.replace("@Greeting()", markup),
      });

    await using dev = project.startDeno(["task", "dev", "--reload-port=0"]);
    await using browser = await openBrowser();
    await dev.waitForOutput("Ready at");
    const url = `http://127.0.0.1:${port}/`;
    const page = await open(browser, url);
    await shows(page, "Hello, world!");

    await t.step("it fits a phone, in light and in dark", async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      const looks = [];
      for (const colorScheme of ["light", "dark"] as const) {
        await page.emulateMedia({ colorScheme });
        looks.push(
          await page.evaluate(`[
          document.documentElement.scrollWidth <= 320,
          getComputedStyle(document.body).backgroundColor,
        ]`),
        );
      }
      assertEquals(looks, [[true, "rgb(250, 250, 248)"], [
        true,
        "rgb(17, 22, 21)",
      ]]);
    });

    await t.step("an edit updates the page", async () => {
      await save('@Greeting(name: "edit")');
      await shows(page, "Hello, edit!");
    });

    await t.step(
      "a mistake shows the overlay, and its fix clears it",
      async () => {
        await save('@Greeting(nmae: "typo")');
        await overlayHas(page, "did you mean `name`?");
        await overlayHas(page, "templates/Home.ruitl:");
        await save('@Greeting(name: "fix")');
        await shows(page, "Hello, fix!");
        await isClear(page);
      },
    );

    await t.step("fifty quick saves end on the last", async () => {
      for (let number = 1; number <= 50; number++) {
        await save(`<h1>Save ${number}</h1>`);
        // Some pauses are long enough for a run to begin, or to finish.
        const pause = number % 5 ? 10 : 130 + number * 8;
        if (number < 50) await new Promise((it) => setTimeout(it, pause));
      }
      await shows(page, "Save 50");
      assertStringIncludes(await (await fetch(url)).text(), "Save 50");
    });
    assertEquals(page.refused, []);
  });
}
