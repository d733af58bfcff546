// Conduit, used from sign-up to sign-out with and without JavaScript.
import {
  assert,
  assertEquals,
  assertNotEquals,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { createApp } from "../examples/conduit/app.ts";
import { openDatabase } from "../examples/conduit/db/database.ts";
import {
  addSampleData,
  SAMPLE_LOGIN,
} from "../examples/conduit/db/sample_data.ts";
import { type Engine, openBrowser, type Page } from "./support/browser.ts";
import {
  CHECKOUT,
  Child,
  runOk,
  scriptArguments,
  testWith,
  waitFor,
} from "./support/mod.ts";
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

const CONDUIT = join(CHECKOUT, "examples/conduit");

let assetsBuilt: Promise<unknown> | undefined;

/** Opens a phone's browser on a new copy of the site. */
async function openConduit(
  javaScriptEnabled: boolean,
  engine: Engine = "chromium",
) {
  await (assetsBuilt ??= runOk(
    Deno.execPath(),
    scriptArguments("cli.ts", "assets"),
    { cwd: CONDUIT },
  ));
  await using stack = new AsyncDisposableStack();
  const db = stack.use(openDatabase(":memory:"));
  await addSampleData(db);
  const app = createApp(db);
  /** While it is set, the answers to forms wait for it, as on a slow network. */
  const network = { held: undefined as Promise<void> | undefined, posts: 0 };
  const server = stack.use(serveLocally(async (request) => {
    const response = await app.fetch(request);
    if (request.method === "POST") {
      network.posts++;
      await network.held;
    }
    return response;
  }));
  const page = await stack.use(await openBrowser(engine)).newPage({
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
    network,
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}

async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).and(page.locator("[name]"))
      .fill(value);
  }
}

async function submit(page: Page, name: string, fields = {}) {
  await fill(page, fields);
  await page.getByRole("button", { name, exact: true }).click();
}

async function follow(page: Page, name: string) {
  await page.getByRole("link", { name, exact: true }).first().click();
  await page.waitForLoadState("load");
}

// Playwright cannot turn JavaScript off in Firefox.
const TOURS = [["chromium", true], ["chromium", false], [
  "firefox",
  true,
]] as const;

for (const [engine, hasScripts] of TOURS) {
  const title = `Conduit in ${engine}, ${
    hasScripts ? "with" : "without"
  } JavaScript`;
  testWith(engine, title, async (t) => {
    await using conduit = await openConduit(hasScripts, engine);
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
      // The page had no comment, and so no use for this style until now.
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

for (const hasScripts of [true, false]) {
  const title = `Conduit loses and repeats nothing, ${
    hasScripts ? "with" : "without"
  } JavaScript`;
  testWith("chromium", title, async (t) => {
    await using conduit = await openConduit(hasScripts);
    const { page, db, network } = conduit;
    const PASSWORD = "a dozen letters";
    const potter = () => db.users.profile("potter")!;
    const typed = () => page.locator("textarea").inputValue();
    const article = (Title: string, Article: string) => ({
      Title,
      Summary: "Clay",
      Article,
    });

    /** The second click comes once the server has acted on the first. */
    async function doubleClick(name: string, fields: Record<string, string>) {
      await fill(page, fields);
      const button = page.getByRole("button", { name, exact: true });
      await button.scrollIntoViewIfNeeded();
      const { x, y } = (await button.boundingBox())!;
      const { promise, resolve } = Promise.withResolvers<void>();
      Object.assign(network, { held: promise, posts: 0 });
      await page.mouse.click(x + 5, y + 5);
      await waitFor("the first request", () => network.posts === 1);
      await page.mouse.click(x + 5, y + 5);
      // htmx holds the second back until the first has its answer.
      if (!hasScripts || name !== "Post comment") {
        await waitFor("the second request", () => network.posts === 2);
      }
      resolve();
    }

    async function signInElsewhere() {
      const tab = await page.context().newPage();
      await tab.goto("/login");
      await submit(tab, "Sign in", {
        "E-mail": "potter@example.com",
        Password: PASSWORD,
      });
      await tab.waitForURL("/");
      await tab.close();
    }

    await t.step(
      "a double click signs up, publishes and comments once",
      async () => {
        await page.goto("/register");
        await doubleClick("Sign up", {
          Username: "potter",
          "E-mail": "potter@example.com",
          Password: PASSWORD,
        });
        await page.getByRole("link", { name: "Your feed" }).waitFor();
        await page.goto("/editor");
        await doubleClick("Publish", article("Pots", "Wet"));
        await assertTexts(page, "h1", ["Pots"]);
        await submit(page, "Dismiss");
        await doubleClick("Post comment", { "Your comment": "First" });
        await assertTexts(page, "#comments article > p", ["First"]);
        await page.waitForLoadState("networkidle");
        assertEquals(
          db.articles.list({ authorId: potter().id }).articles.length,
          1,
        );
        assertEquals(db.comments.of(db.articles.find("pots")!.id).length, 1);
      },
    );

    await t.step("deleting a comment keeps the one being written", async () => {
      await submit(page, "Delete comment", { "Your comment": "Half\ndone" });
      await assertTexts(page, "#comments > h2", ["0 comments"]);
      assertEquals(await typed(), "Half\ndone");
    });

    await t.step("a comment and an article outlast the sign-in", async () => {
      db.sessions.deleteAllOf(potter().id);
      await submit(page, "Post comment");
      await page.getByText("Your sign-in has expired").waitFor();
      await signInElsewhere();
      await submit(page, hasScripts ? "Post comment" : "Send again");
      await assertTexts(page, "#comments article > p", ["Half\ndone"]);

      await page.goto("/editor");
      db.sessions.deleteAllOf(potter().id);
      await submit(page, "Publish", article("Bowls", 'Round\n\n"deep"'));
      await assertTexts(page, "h1", ["Sign in again"]);
      await signInElsewhere();
      await submit(page, "Send again");
      await assertTexts(page, "h1", ["Bowls"]);
      assertEquals(db.articles.find("bowls")!.body, 'Round\n\n"deep"');
    });

    await t.step(
      "an article that is too long comes back, also after Back",
      async () => {
        const long = "茶".repeat(60_000);
        await page.goto("/editor");
        await submit(page, "Publish", article("Tea", long));
        await assertTexts(page, ".error", ["Use at most 50,000 characters."]);
        assert(await typed() === long);
        await submit(page, "Publish", { Article: "Short" });
        await assertTexts(page, "h1", ["Tea"]);
        await page.goBack({ waitUntil: "commit" });
        await assertTexts(page, "h1", ["New article"]);
      },
    );

    await t.step(
      "code at the start of an article is published as previewed",
      async () => {
        await page.goto("/editor");
        await submit(
          page,
          "Preview",
          article("Code", "    let a;\n    let b;"),
        );
        await assertTexts(page, "#preview pre", ["let a;\nlet b;\n"]);
        await submit(page, "Publish");
        await assertTexts(page, "h1", ["Code"]);
        await assertTexts(page, "pre", ["let a;\nlet b;\n"]);
      },
    );

    await t.step(
      "a new password is not forgotten with a wrong old one",
      async () => {
        const before = db.users.credentials("potter@example.com");
        await page.goto("/settings/account");
        const fresh = { "New password": "two dozen letters" };
        await submit(page, "Save account", {
          ...fresh,
          "Current password": "wrong",
        });
        await assertTexts(page, ".error", [
          "That is not your current password.",
        ]);
        await submit(page, "Save account", { "Current password": PASSWORD });
        await assertTexts(page, ".error", ["Enter your new password again."]);
        await submit(page, "Save account", {
          ...fresh,
          "Current password": PASSWORD,
        });
        await page.locator(TOAST).getByText("Saved.").waitFor();
        assertNotEquals(db.users.credentials("potter@example.com"), before);
      },
    );

    if (!hasScripts) return;

    await t.step("a request that cannot be sent says so", async () => {
      for (
        const [path, name] of [[LOAF, /^Favourite/], [LOAF, "Post comment"], [
          "/editor",
          "Preview",
        ]] as const
      ) {
        await page.goto(path);
        await page.locator("textarea").fill("Kept");
        await page.context().setOffline(true);
        await page.getByRole("button", { name }).click();
        await page.locator(TOAST).getByText("cannot be reached").waitFor();
        await page.context().setOffline(false);
        assertEquals(await typed(), "Kept");
      }
      await submit(page, "Preview");
      await assertTexts(page, TOAST, []);
    });

    await t.step("Back shows a favourite and a follow made since", async () => {
      await page.goto("/following");
      // Only a page that comes from the back/forward cache still has this listener.
      await page.evaluate(
        `addEventListener("pageshow", () => sessionStorage.restored = true)`,
      );
      await page.goto(LOAF);
      for (const name of [/^Follow baker/, /^Favourite/]) {
        await page.getByRole("button", { name, pressed: false }).click();
        await page.getByRole("button", { name, pressed: true }).waitFor();
      }
      await page.evaluate("history.back()");
      await page.getByRole("button", {
        name: /^Favourite An overnight loaf/,
        pressed: true,
      }).waitFor();
      assertEquals(await page.locator("article").count(), 4);
      assertEquals(await page.evaluate("sessionStorage.restored"), "true");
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
    cwd: CONDUIT,
    env: { HOST: "", PORT: "0", ORIGIN: "", DATABASE: ":memory:" },
  });
  const [url] = await task.waitForOutput(/http:\/\/127.0.0.1:\d+\//);
  const home = await (await fetch(url)).text();
  assertStringIncludes(home, "An overnight loaf");
  const paths = home.match(/assets\/\w+-\w{8}\.\w+/g)!;
  assertEquals(paths.length, 4);
  for (const path of paths) {
    const response = await fetch(url + path);
    assert(response.ok && await response.text(), path);
  }
});
