/** A streamed page must end up with the same DOM as the awaited one, whatever its layout. */
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { openBrowser } from "./support/browser.ts";
import { testWith } from "./support/mod.ts";
import { loadComponents, serveLocally } from "./support/served.ts";

const HIDDEN = '<input type="hidden">';
const ROW = "<tr><td>r</td></tr>";
const BODY = `<tbody>${ROW}</tbody>`;

const some = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((list) =>
    list.join("")
  );
const oneOf = (...pieces: string[]) => fc.constantFrom(...pieces);

/** `open`, then markup before a wait, its content, its placeholder and markup after it. */
function layout(open: string, close: string, ...parts: fc.Arbitrary<string>[]) {
  const [before, content = before, pending = content, after = before] = parts;
  return fc.tuple(before, content, pending, after).map((
    [before, content, pending, after],
  ) =>
    `${open}${before}await _ = later() { ${content} } pending { ${pending} }${after}${close}`
  );
}

const OPTIONS = [
  "<option>a</option>",
  "<option>b</option>",
  "<optgroup><option>c</option></optgroup>",
];

const LAYOUTS = fc.oneof(
  layout(
    "<table><tbody>",
    "</tbody></table>",
    some(ROW, HIDDEN, "<!-- a -->", "<template></template>"),
  ),
  layout(
    "<table><tbody><tr>",
    "</tr></tbody></table>",
    some("<td>a</td>", "<th>b</th>", HIDDEN),
  ),
  layout("<table>", "</table>", some(BODY, HIDDEN, `<tfoot>${ROW}</tfoot>`)),
  layout(
    "<table>",
    "</table>",
    oneOf("", "<caption>a</caption>"),
    oneOf(
      `<col>${BODY}`,
      `<col><col>${ROW}`,
      HIDDEN + ROW,
      ROW + ROW,
      `<thead>${ROW}</thead>${BODY}`,
    ),
    oneOf("", ROW, BODY),
    oneOf("", `<tfoot>${ROW}</tfoot>`),
  ),
  layout(
    "<table>",
    "</table>",
    oneOf(ROW),
    some(ROW, HIDDEN),
    some(ROW),
    some(ROW),
  ),
  layout(
    "<select>",
    "</select>",
    some(...OPTIONS),
    some(...OPTIONS, "<option selected>d</option>"),
    some("<option selected>…</option>", "<option>…</option>"),
  ),
  layout(
    "<div>",
    "</div>",
    some("<p>a</p>", "<b>b</b>", HIDDEN, `<table>${BODY}</table>`),
  ),
  layout("<svg>", "</svg>", some("<g></g>", "<text>a</text>")),
);

const READ = `Array.from(document.querySelectorAll("section"), (section) =>
  [section.innerHTML, section.querySelector("select")?.selectedIndex])`;

testWith(
  "chromium",
  "after its swaps, a page has the awaited page's DOM",
  async () => {
    const layouts = await fc.sample(LAYOUTS, { seed: 1, numRuns: 400 });
    const { Page } = await loadComponents(
      `ruitl Page(later: () => Promise<void>) {
      <!DOCTYPE html><body>${
        layouts.map((one) => `<section>${one}</section>`).join("\n")
      }</body>
    }`,
    );
    const html = Page({
      later: () => new Promise((done) => setTimeout(done, 20)),
    });
    const headers = { "content-type": "text/html; charset=utf-8" };
    await using server = serveLocally(async ({ url }) =>
      url.endsWith("/awaited")
        ? new Response(await html.renderAsync(), { headers })
        : html.toResponse()
    );
    await using browser = await openBrowser();
    const page = await browser.newPage();
    const read = async (path: string) => {
      await page.goto(server.url + path);
      return await page.evaluate<unknown[]>(READ);
    };
    const awaited = await read("/awaited");
    const streamed = await read("/streamed");
    assertEquals(awaited.length, layouts.length);
    layouts.forEach((source, i) =>
      assertEquals(streamed[i], awaited[i], source)
    );
  },
);
