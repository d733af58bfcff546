import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { HtmlAssertion } from "@ruitl/testing";
import { handler } from "../examples/fresh/routes/index.ts";
import { createApp } from "../examples/hono/app.ts";
import { openBrowser } from "./support/browser.ts";
import { Gates } from "./support/gates.ts";
import { CHECKOUT, runOk, tempProject, testWith } from "./support/mod.ts";
import { Reading } from "./support/reading.ts";
import { serveLocally } from "./support/served.ts";

Deno.test("Hono streams a page, with its own headers and the request's context", async () => {
  const courier = new Gates<string>();
  const response = await createApp(courier.wait).request("/orders/7", {
    headers: { cookie: "shopper=%3Cb%3E" },
  });
  const { headers } = response;
  assertEquals(headers.get("content-type"), "text/html; charset=utf-8");
  assertEquals(headers.get("cache-control"), "no-store");

  const page = new Reading(response);
  new HtmlAssertion(await page.until("Asking the courier"))
    .contains("Hello, &lt;b&gt;. You are at /orders/7.");
  courier.open("7", "Friday");
  const [, nonce] = headers.get("content-security-policy")!
    .match(/script-src 'nonce-(.+?)'/)!;
  new HtmlAssertion(await page.until()).contains("It arrives on Friday.")
    .elementCount(`style[nonce="${nonce}"]`, 1)
    .elementCount(`script:not([nonce="${nonce}"])`, 0);
});

Deno.test("Hono's html helper takes a component as it is", async () => {
  const response = await createApp(new Gates<string>().wait).request("/");
  assertEquals(
    await response.text(),
    '<a href="/orders/7"><mark>Tea &amp; cake</mark></a>',
  );
});

testWith(
  "chromium",
  "late content is swapped in under Hono's policy",
  async () => {
    const courier = new Gates<string>();
    await using server = serveLocally((request) =>
      createApp(courier.wait).fetch(request)
    );
    await using browser = await openBrowser();
    const page = await browser.newPage();
    await page.goto(`${server.url}/orders/7`, { waitUntil: "commit" });
    await page.getByText("Asking the courier").waitFor();
    courier.fail("7");
    await page.getByText("The courier does not answer.").waitFor();
    assertEquals(await page.getByText("Asking the courier").count(), 0);
  },
);

Deno.test("the Fresh handler streams a page for its request", async () => {
  const get = (query: string) =>
    new Reading(handler.GET({ req: new Request(`http://localhost/${query}`) }));
  const page = get("?q=HONEY");
  assert(!(await page.until("</form>")).includes("<li>"));
  new HtmlAssertion(await page.until()).elementCount("li", 1)
    .contains("<li>Milk &amp; honey</li>").elementCount("script", 0);
  new HtmlAssertion(await get("?q=%22%3E%3Cb%3E").until())
    .contains("No tea matches.").elementCount("b", 0);
});

Deno.test("Preact renders the Fresh page with RUITL's markup inside", async () => {
  const example = import.meta.resolve("../examples/fresh/");
  const { imports, compilerOptions } = JSON.parse(
    await Deno.readTextFile(new URL("deno.json", example)),
  );
  await using project = await tempProject({
    "deno.json": JSON.stringify({
      links: [CHECKOUT],
      lock: false,
      imports: {
        "@ruitl/runtime": "jsr:@ruitl/runtime",
        "preact": imports.preact,
      },
      compilerOptions,
    }),
    "main.tsx": `import { render } from "npm:preact-render-to-string@6.8.4";
      import Mixed from "${example}routes/mixed.tsx";
      console.log(render(<Mixed req={new Request("http://localhost/")} />));`,
  });
  const { stdout, stderr } = await project.deno(["run", "-q", "main.tsx"]);
  assertEquals(stderr, "");
  assertStringIncludes(stdout, "<ul><li>Milk &amp; honey</li></ul></div>");
});

Deno.test("the examples that are projects of their own are formatted and linted", async () => {
  for (const example of ["fresh", "vite"]) {
    const cwd = join(CHECKOUT, "examples", example);
    await runOk(Deno.execPath(), ["fmt", "--check"], { cwd });
    await runOk(Deno.execPath(), ["lint"], { cwd });
  }
});
