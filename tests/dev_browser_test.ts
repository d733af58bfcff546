import { assert, assertEquals } from "@std/assert";
import { openBrowser } from "./support/browser.ts";
import {
  isClear,
  open,
  OVERLAY,
  overlayHas,
  shows,
  until,
} from "./support/dev_page.ts";
import { devProject, home, MAIN } from "./support/dev_project.ts";
import { testWith, waitFor } from "./support/mod.ts";

testWith("chromium", "live reload of an app", async (t) => {
  await using project = await devProject();
  await using dev = project.dev();
  await using browser = await openBrowser();
  await dev.waitForOutput("Ready at");
  const page = await open(browser, project.url);

  await t.step("an edit updates the page", async () => {
    await project.save("second");
    await shows(page, "second");
  });

  await t.step(
    "an error shows as text, also on a page opened later, until fixed",
    async () => {
      await project.save('<img src="x" onerror="window.ran = 1"></b>');
      await overlayHas(page, '<img src="x" onerror="window.ran = 1">');
      await overlayHas(page, "templates/Home.ruitl:6:");
      assert(await page.locator("ruitl-overlay dialog").isVisible());
      assertEquals(
        await page.evaluate(`[window.ran, ${OVERLAY}.querySelector("img")]`),
        [undefined, null],
      );
      await using late = await open(browser, project.url);
      await overlayHas(late, "Home.ruitl");
      await project.save("fixed");
      for (const each of [page, late]) {
        await shows(each, "fixed");
        await isClear(each);
      }
    },
  );

  await t.step(
    "a crash shows, also on a page opened later, until fixed",
    async () => {
      await project.write({
        "src/main.ts": `throw new Error("no database");\n${MAIN}`,
      });
      await overlayHas(page, "no database");
      await overlayHas(page, "main.ts:1:");
      await waitFor("the port to be held", () => project.get());
      await using late = await open(browser, project.url);
      await overlayHas(late, "no database");
      await project.write({ "src/main.ts": MAIN });
      await shows(late, "fixed");
      await isClear(page);
    },
  );

  await t.step(
    "an error while rendering shows, and its fix is followed",
    async () => {
      await project.save('{JSON.parse("nonsense")}');
      await overlayHas(page, "--> templates/Home.ruitl:6:17");
      await overlayHas(page, '<h1>{JSON.parse("nonsense")}</h1>');
      await overlayHas(page, "= note: in Home (Home.ruitl)");
      await dev.waitForOutput(/at .*templates.Home.ruitl:6:17/);
      await dev.waitForOutput("--> templates/Home.ruitl:6:17");
      await project.save('{(() => { throw "no stack"; })()}');
      await overlayHas(page, "no stack");
      await project.save("rendered");
      await shows(page, "rendered");
      await isClear(page);
    },
  );

  await t.step(
    "an error of another page's request stays off new pages",
    async () => {
      await project.save("sound");
      await shows(page, "sound");
      await project.write({
        "src/main.ts": MAIN.replace(
          "return Home({",
          'if (pathname === "/bad") Home({ script: { toString: 1 } as never }).render();\nreturn Home({',
        ),
      });
      await waitFor(
        "an error",
        async () => (await project.get("bad")).includes("Error"),
      );
      await dev.waitForOutput("--> templates/Home.ruitl:9:");
      await using late = await open(browser, project.url);
      await project.write({ "static/site.css": "h1 { color: rgb(9, 9, 9) }" });
      await until(
        late,
        'getComputedStyle(document.querySelector("h1")).color === "rgb(9, 9, 9)"',
      );
      assert(await late.evaluate(`!${OVERLAY}`));
      await project.write({ "src/main.ts": MAIN });
      await isClear(page);
    },
  );

  await t.step(
    "a type error shows after the reload, and can be dismissed",
    async () => {
      await project.save("typed{script.nothing ?? ''}");
      await shows(page, "typed");
      await overlayHas(page, "There are type errors");
      await overlayHas(page, "templates/Home.ruitl:6:");
      await dev.waitForOutput("`nothing`");
      await page.keyboard.press("Escape");
      await until(page, "sessionStorage.length === 1");
      await page.reload();
      await using other = await open(browser, project.url);
      await overlayHas(other, "There are type errors");
      assert(await page.evaluate(`!${OVERLAY}`));
      await project.save("typed well");
      await dev.waitForOutput("No type errors");
      await isClear(other);
    },
  );

  await t.step(
    "a stylesheet is swapped without a reload, an imported one too",
    async () => {
      const hasColor = (color: string) =>
        until(
          page,
          `getComputedStyle(document.querySelector("h1")).color === "${color}"`,
        );
      await until(page, 'document.readyState === "complete"');
      await page.evaluate("window.kept = true");
      await project.write({
        "static/site.css": '@import "theme.css";',
        "static/theme.css": "h1 { color: rgb(2, 2, 2) }",
      });
      await hasColor("rgb(2, 2, 2)");
      await project.write({ "static/theme.css": "h1 { color: rgb(3, 3, 3) }" });
      await hasColor("rgb(3, 3, 3)");
      await until(page, 'document.querySelectorAll("link").length === 1');
      assert(await page.evaluate("window.kept"));
    },
  );

  await t.step("a changed script is not taken from the cache", async () => {
    await project.write({ "static/app.js": 'document.title = "two";' });
    await until(page, 'document.title === "two"');
  });

  await t.step(
    "it works under a policy that admits only scripts with the nonce",
    async () => {
      const policy = "default-src 'none'; script-src 'nonce-n0nce'";
      await using strict = await open(
        browser,
        `${project.url}?policy=${policy}`,
      );
      await project.save("</b>");
      await overlayHas(strict, "Home.ruitl");
      await project.save("strict");
      await shows(strict, "strict");
      await isClear(strict);
    },
  );

  await t.step("more tabs than a browser has connections", async () => {
    await using context = await browser.newContext();
    const tabs = [];
    for (let tab = 0; tab < 8; tab++) {
      tabs.push(await open(context, project.url));
    }
    await project.save("tabs");
    for (const tab of tabs) await shows(tab, "tabs");
  });

  await t.step("the page finds a dev that was started again", async () => {
    await shows(page, "tabs");
    await until(page, 'document.readyState === "complete"');
    await dev.stop();
    await project.save("again");
    await using _ = project.dev();
    await shows(page, "again");
    await until(page, 'document.readyState === "complete"');
  });

  assertEquals(page.refused, []);
});

testWith(
  "chromium",
  "a project that has never compiled shows its error",
  async () => {
    await using project = await devProject({
      "templates/Home.ruitl": home("</b>"),
    });
    await using _ = project.dev();
    await using browser = await openBrowser();
    await waitFor("the port to be held", () => project.get());
    const page = await open(browser, project.url);
    await overlayHas(page, "Home.ruitl");
    await project.save("at last");
    await shows(page, "at last");
  },
);

testWith(
  "chromium",
  "with routes and no command, dev serves the site",
  async () => {
    await using project = await devProject(
      {
        "templates/Home.ruitl": home("{script}").replace(
          /if script \{[^]*?\n {6}\}/,
          "",
        ),
        "content/home.json": '{ "script": "from data" }',
      },
      '[[routes]]\npath = "/"\ncomponent = "Home"\nprops_file = "content/home.json"',
    );
    await using dev = project.dev();
    await using browser = await openBrowser();
    await dev.waitForOutput(`Ready at ${project.url}`);
    const page = await open(browser, project.url);
    await shows(page, "from data");

    await project.write({ "content/home.json": "{" });
    await overlayHas(page, "home.json");
    await project.write({ "content/home.json": '{ "script": "new data" }' });
    await shows(page, "new data");

    await until(page, 'document.readyState === "complete"');
    await page.evaluate("window.kept = true");
    await project.write({ "static/site.css": "h1 { color: rgb(2, 2, 2) }" });
    await until(
      page,
      'getComputedStyle(document.querySelector("h1")).color === "rgb(2, 2, 2)"',
    );
    assert(await page.evaluate("window.kept"));

    assertEquals((await page.goto(`${project.url}new/`))?.status(), 404);
    await project.write({
      "templates/New.ruitl": "ruitl New() { <h1>new page</h1> }",
      "ruitl.toml": `${await project.read(
        "ruitl.toml",
      )}[[routes]]\npath = "/new"\ncomponent = "New"`,
    });
    await shows(page, "new page");
    assertEquals([page.refused, await project.exists("dist")], [[], false]);
  },
);
