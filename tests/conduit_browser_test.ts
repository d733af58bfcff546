// Conduit, used from sign-up to sign-out with and without JavaScript.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { createApp } from "../examples/conduit/app.ts";
import { openDatabase } from "../examples/conduit/db/database.ts";
import {
  addSampleData,
  SAMPLE_LOGIN,
} from "../examples/conduit/db/sample_data.ts";
import { openBrowser, type Page } from "./support/browser.ts";
import { CHECKOUT, Child, testWith } from "./support/mod.ts";
import {
  assertAccessible,
  assertFitsWidth,
  assertTexts,
  collectErrors,
  styleOf,
} from "./support/page_checks.ts";
import { serveLocally } from "./support/served.ts";

const LOAF = "/article/an-overnight-loaf";
const TOAST = "#toasts dialog > div";

/** Opens a phone's browser on a new copy of the site. */
async function openConduit(javaScriptEnabled: boolean) {
  await using stack = new AsyncDisposableStack();
  const db = stack.use(openDatabase(":memory:"));
  await addSampleData(db);
  const server = stack.use(serveLocally(createApp(db).fetch));
  const page = await stack.use(await openBrowser()).newPage({
    baseURL: server.url,
    viewport: { width: 320, height: 640 },
    javaScriptEnabled,
  });
  const errors = collectErrors(page);
  const owned = stack.move();
  return {
    db,
    page,
    errors,
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

async function submit(page: Page, name: string, fields = {}) {
  for (const [label, value] of Object.entries<string>(fields)) {
    await page.getByLabel(label, { exact: true }).and(page.locator("[name]"))
      .fill(value);
  }
  await page.getByRole("button", { name, exact: true }).click();
}

async function follow(page: Page, name: string) {
  await page.getByRole("link", { name, exact: true }).first().click();
  await page.waitForLoadState("load");
}

for (const hasScripts of [true, false]) {
  const title = `Conduit ${hasScripts ? "with" : "without"} JavaScript`;
  testWith("chromium", title, async (t) => {
    await using conduit = await openConduit(hasScripts);
    const { page } = conduit;
    let loads = 0;
    page.on("load", () => loads++);

    /** Runs `action`, which htmx must do without loading a page. */
    async function inPlace(action: () => Promise<void>) {
      await page.waitForLoadState("load");
      const before = loads;
      await action();
      await page.waitForLoadState("load");
      assertEquals(loads === before, hasScripts);
    }

    await t.step("pages, sorts and filters", async () => {
      await page.goto("/");
      await page.getByLabel("Order").selectOption("Most favourites");
      await submit(page, "Sort");
      await assertTexts(page, "article h2 >> nth=0", [
        "Compost: greens & browns",
      ]);
      await follow(page, "Next");
      await page.getByText("Page 2 of 2").waitFor();
      await follow(page, "moon");
      await assertTexts(page, "article h2", ["Skip the full Moon"]);
    });

    await t.step("signs up after a mistake, and comes back", async () => {
      await page.goto(LOAF);
      await follow(page, "Sign up");
      const password = { Password: "a dozen letters" };
      await submit(page, "Sign up", {
        Username: "baker",
        "E-mail": "potter@example.com",
        ...password,
      });
      await assertTexts(page, ".error", ["That username is taken."]);
      await submit(page, "Sign up", { Username: "potter", ...password });
      await assertTexts(page, TOAST, ["Welcome, potter."]);
      await assertTexts(page, "h1", ["An overnight loaf"]);
      await submit(page, "Dismiss");
    });

    await t.step("follows an author, and makes a favourite", async () => {
      for (const name of [/^Follow baker/, /^Favourite/]) {
        await inPlace(async () => {
          await page.getByRole("button", { name, pressed: false }).click();
          await page.getByRole("button", { name, pressed: true }).waitFor();
        });
      }
      if (hasScripts) await page.locator("[aria-pressed]:focus").waitFor();
      await page.goto("/following");
      assertEquals(await page.locator("article").count(), 4);
      await follow(page, "Profile");
      await follow(page, "Favourites");
      await assertTexts(page, "article h2", ["An overnight loaf"]);
    });

    await t.step("previews, publishes and edits an article", async () => {
      await follow(page, "Write");
      const body = "\n*Wet* clay </textarea><script>ran = true</script>";
      await inPlace(async () => {
        await submit(page, "Preview", { Title: "Pots & pans", Article: body });
        await assertTexts(page, "#preview em", ["Wet"]);
      });
      await submit(page, "Publish");
      await assertTexts(page, ".error", ["Say what the article is about."]);
      assertEquals(await page.locator("textarea").inputValue(), body);
      await submit(page, "Publish", { Summary: "Clay", Tags: "clay" });
      await page.getByText("clay </textarea><script>ran").waitFor();
      await follow(page, "Edit");
      await submit(page, "Save changes", { Title: "Pots" });
      await assertTexts(page, "h1", ["Pots"]);
      await submit(page, "Dismiss");
    });

    await t.step("comments, and deletes the comment", async () => {
      await inPlace(async () => {
        await submit(page, "Post comment");
        await assertTexts(page, ".error", ["Write a comment."]);
        await submit(page, "Post comment", { "Your comment": "<b>First</b>" });
        await assertTexts(page, "#comments article > p", ["<b>First</b>"]);
      });
      // The page had no comment, so this style came with the fragment.
      assertEquals(await styleOf(page, "#comments article", "padding"), "16px");
      await submit(page, "Delete comment");
      await assertTexts(page, "#comments > h2", ["0 comments"]);
    });

    await t.step("deletes the article, after asking", async () => {
      await submit(page, "Delete");
      await submit(page, "Delete article");
      await assertTexts(page, TOAST, ["The article has been deleted."]);
    });

    await t.step("changes the password, and signs out and in", async () => {
      await follow(page, "Settings");
      if (hasScripts) await page.getByRole("tab", { name: "Account" }).click();
      await submit(page, "Save account", {
        "New password": "two dozen letters",
        "Current password": "a dozen letters",
      });
      await submit(page, "Dismiss");
      await submit(page, "Sign out");
      await follow(page, "Sign in");
      await submit(page, "Sign in", {
        "E-mail": "potter@example.com",
        Password: "two dozen letters",
      });
      await page.getByRole("link", { name: "Your feed" }).waitFor();
    });

    assertEquals(conduit.errors, []);
  });
}

testWith("chromium", "Conduit's pages fit a phone and pass axe", async () => {
  await using conduit = await openConduit(true);
  const { page, db } = conduit;
  const long = "w".repeat(30);
  const author = db.users.create(long, "long@example.com", "");
  const slug = db.articles.create(author, {
    title: long.repeat(4),
    description: long.repeat(8),
    body: `# ${long}\n\n    ${long.repeat(3)}\n\n|${long}|${long}|\n|-|-|`,
    tags: [long],
  });
  db.comments.create(db.articles.find(slug)!.id, author, long.repeat(9));

  const check = async () => {
    await assertFitsWidth(page);
    await assertAccessible(page);
  };
  const visit = async (...paths: string[]) => {
    for (const path of paths) {
      await page.goto(path);
      await check();
    }
  };
  await visit("/", `/article/${slug}`, "/missing", "/register", "/login");
  await submit(page, "Sign in");
  await page.locator(".error").first().waitFor();
  await check();
  const { email, password } = SAMPLE_LOGIN;
  await submit(page, "Sign in", { "E-mail": email, Password: password });
  await page.waitForURL("/");

  await visit(`/tag/${long}`, `/profile/${long}`, "/editor", "/settings");
  for (const name of ["Account", "Articles"]) {
    await page.getByRole("tab", { name }).click();
    await check();
  }
  await page.emulateMedia({ colorScheme: "dark" });
  await visit("/following", LOAF);

  // An error under htmx becomes a toast, and leaves the page as it is.
  db.articles.delete(db.articles.find("an-overnight-loaf")!.id);
  await page.getByRole("button", { name: /^Favourite/ }).click();
  await page.locator(TOAST).getByText("It may have been deleted").waitFor();
  await check();
  assertEquals(conduit.errors, []);
});

Deno.test("one task starts Conduit, with sample data", async () => {
  await using task = new Child(Deno.execPath(), ["task", "start"], {
    cwd: join(CHECKOUT, "examples/conduit"),
    env: { HOST: "", PORT: "0", ORIGIN: "", DATABASE: ":memory:" },
  });
  const [url] = await task.waitForOutput(/http:\/\/127.0.0.1:\d+\//);
  assertStringIncludes(await (await fetch(url)).text(), "An overnight loaf");
  for (const file of ["site.css", "htmx.js", "icon.svg"]) {
    const response = await fetch(`${url}static/${file}`);
    assert(response.ok && await response.text(), file);
  }
});
