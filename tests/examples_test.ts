import {
  assert,
  assertEquals,
  assertNotEquals,
  assertStringIncludes,
} from "@std/assert";
import { join } from "@std/path";
import { HtmlAssertion } from "@ruitl/testing";
import { createSite } from "../examples/site/app.ts";
import { CHECKOUT, Child, run, runOk } from "./support/mod.ts";

const MAIN = ["run", "-qA", join(CHECKOUT, "examples/site/main.ts")];
const SIGHTING = { planet: "Mars", date: "2020-10-13", note: "Bright" };

function client() {
  const site = createSite(() => Promise.resolve(1));
  const get = async (path: string, init?: RequestInit) => {
    const response = await site(new Request(`http://localhost${path}`, init));
    const { status, headers } = response;
    const text = await response.text();
    return { status, headers, text, html: new HtmlAssertion(text) };
  };
  const post = (fields: Record<string, string>, headers?: HeadersInit) =>
    get("/logbook", {
      method: "POST",
      body: new URLSearchParams(fields),
      headers,
    });
  return { get, post };
}

Deno.test("the string example prints a button", async () => {
  const script = join(CHECKOUT, "examples/render_to_string.ts");
  assertEquals(
    (await runOk(Deno.execPath(), ["run", script])).stdout,
    '<a class="button solid" href="/moons">Moons &amp; rings</a>\n',
  );
});

Deno.test("the site starts, and a second one says that the port is taken", async () => {
  await using first = new Child(Deno.execPath(), MAIN, {
    env: { HOST: "", PORT: "0" },
  });
  const [url, PORT] = await first.waitForOutput(/http:\/\/127.0.0.1:(\d+)\//);
  assertStringIncludes(await (await fetch(url)).text(), "Eight planets");

  const second = await run(Deno.execPath(), MAIN, { env: { HOST: "", PORT } });
  assertEquals([second.code, second.stderr], [
    1,
    `Port ${PORT} is in use. Stop what holds it, or set PORT to another.\n`,
  ]);
});

Deno.test("the site refuses a PORT that is no port", async () => {
  const outcome = await run(Deno.execPath(), MAIN, { env: { PORT: "web" } });
  assertEquals([outcome.code, outcome.stderr], [
    1,
    'PORT must be a number from 0 to 65535, and is "web".\n',
  ]);
});

Deno.test("every link and file that the site names exists", async () => {
  const { get } = client();
  const paths = new Set(["/"]);
  for (const path of paths) {
    const { status, text } = await get(path);
    assertEquals(status, 200, path);
    if (path.startsWith("/static/")) continue;
    for (const [, link] of text.matchAll(/(?:href|src)="(\/.*?)"/g)) {
      paths.add(link);
    }
    const [template] = text.match(/templates\/pages\/\w+\.ruitl/)!;
    assert(Deno.statSync(join(CHECKOUT, template)).isFile);
  }
  assert(paths.has("/planets/neptune") && paths.has("/static/htmx.js"));
});

Deno.test("other paths get the 404 page, and other methods 405", async () => {
  const { get } = client();
  const missing = ["/x", "/planets/pluto", "/static/x.css", "/%zz"];
  for (const path of [...missing, "/static/..%2fapp.ts"]) {
    const { status, html } = await get(path);
    assertEquals(status, 404, path);
    html.contains(`<code>${path}</code>`);
  }
  assertEquals((await get("/", { method: "POST" })).status, 405);
});

Deno.test("each response has a nonce of its own, on its scripts", async () => {
  const { get } = client();
  const nonce = async () => {
    const { headers, html } = await get("/moons");
    const policy = headers.get("content-security-policy")!;
    const [, value] = policy.match(/script-src 'nonce-(.+?)';/)!;
    html.elementCount(`script[nonce="${value}"]`, 1);
    return value;
  };
  assertNotEquals(await nonce(), await nonce());
});

Deno.test("htmx gets the search results without the page", async () => {
  const { get } = client();
  const headers = { "hx-request-type": "partial" };
  const partial = await get("/moons?q=mars", { headers });
  partial.html.elementCount("tbody tr", 2).notContains("<form");
  const page = await get("/moons?q=mars");
  page.html.contains(`<div id="results">${partial.text}</div>`);
});

Deno.test("a wrong field is marked, and nothing is saved", async () => {
  const { post } = client();
  const wrong = [
    ["planet", "Pluto"],
    ["date", ""],
    ["date", "2021-02-30"],
    ["date", "9999-01-01"],
    ["note", "  "],
    ["note", "x".repeat(141)],
  ];
  for (const [name, value] of wrong) {
    const { status, html } = await post({ ...SIGHTING, [name]: value });
    assertEquals(status, 422, `${name}=${value}`);
    html.elementCount("[aria-invalid=true]", 1)
      .elementCount(`#${name}[aria-describedby=${name}-mistake]`, 1)
      .elementCount(`#${name}-mistake`, 1)
      .contains("Nothing has been logged");
  }
});

Deno.test("the logbook keeps the latest 20 posts from its own form", async () => {
  const { get, post } = client();
  for (let i = 1; i <= 21; i++) {
    assertEquals((await post({ ...SIGHTING, note: `#${i}.` })).status, 303);
  }
  const foreign = await post(SIGHTING, { "sec-fetch-site": "cross-site" });
  assertEquals(foreign.status, 403);
  (await get("/logbook")).html.elementCount(".sightings li", 20)
    .elementCount('.sightings li:first-child:contains("#21.")', 1);
});
