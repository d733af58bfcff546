// Values go through the guards into the real htmx, Alpine, hyperscript and
// Datastar. Each must arrive unchanged or be refused, and none may run.
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { RenderError } from "@ruitl/runtime";
import { attributeKind } from "@ruitl/runtime/tables";
import * as fc from "fast-check";
import { launchBrowser } from "./support/browser.ts";
import { DEADLINE_MS, testWith } from "./support/mod.ts";
import { installNpmTools } from "./support/npm.ts";
import { loadComponents, serveLocally } from "./support/served.ts";

const PACKAGES = [
  "htmx2@npm:htmx.org@2.0.11",
  "htmx4@npm:htmx.org@4.0.1",
  "alpinejs@3.17.6",
  "@alpinejs/mask@3.17.5",
  "hyperscript.org@0.9.93",
  "@starfederation/datastar@1.0.0-beta.11",
];

/** What the libraries split at, rewrite or decode. */
const PIECES = [
  ..."\\\"'`;,:[](){}<>/&$@#-. \n\r\t\0\u2028é",
  ...[
    "->",
    "/>",
    "--",
    "$a",
    "@get(",
    " in ",
    " end ",
    "🖕JS_",
    "DS🚀",
    "ran()",
  ],
];

const TEXTS = [
  ...["Q&A <b>", "C:\\", "a; b", "a], b", "$a and @get('/')", "", "e+"],
  "; load -> ran(); x -> ",
  '], load[(ran())] "',
  '" confirm:js:ran() "',
  "a] then call ran() then add [@b=",
  ...(await fc.sample(
    fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 7 }),
    { seed: 1, numRuns: 40 },
  )).map((pieces) => pieces.join("")),
];

const VALUES = [
  ...TEXTS,
  ...[null, true, -1.5, 1e21, 1e-7, [], [["a"], "], load[ran()]"]],
  { t: "C:\\", u: "a; b", "k]; $a": [null] },
];

/** Programs, for an attribute that takes a plain string. */
const PROGRAMS = [..." ;,!~+-/.([{\"'`\n", ".5;", "/a/;"].flatMap((gap) => [
  `js${gap}ran();end`,
  `js${gap}0;ran() end`,
  `init${gap}call ran()`,
  `-- a\njs${gap}ran() end`,
]);

/** Markup that calls `say(i, x)`, at the latest when its `p` is clicked. */
const HTMX = [
  "<p hx-on:click={js`say(${i}, ${x})`}></p>",
  '<p hx-get="/none" hx-trigger={js`click[say(${i}, ${x})]`}></p>',
  '<p hx-get="/none" hx-trigger={js`keyup, click[${js`say(${i}, ${json(x)})`}] once, blur`}></p>',
  '<p hx-get="/none" hx-trigger="click" hx-vals={js`js:{a: say(${i}, ${x})}`}></p>',
];

interface Library {
  scripts: string[];
  /** Every value must arrive. */
  carries: string[];
  /** Every text must be refused, or do nothing. */
  ignores?: string[];
}

const LIBRARIES: Record<string, Library> = {
  "htmx 2": {
    scripts: ["htmx2/dist/htmx.js"],
    carries: HTMX,
    ignores: ['<p hx-get="/none" hx-trigger={x}></p>'],
  },
  "htmx 4": {
    scripts: ["htmx4/dist/htmx.js"],
    carries: [
      ...HTMX,
      "<p hx-on={js`click -> say(${i}, ${x}); blur -> ran()`}></p>",
      "<p hx-on={js`click[say(${i}, ${x})] -> ran()`}></p>",
    ],
    ignores: [
      '<p hx-get="/none" hx-trigger={x}></p>',
      '<p hx-get="/none" hx-trigger={js`keyup from:${x}`}></p>',
      '<p hx-get="/none" hx-trigger={js`${x}`}></p>',
      '<a href="/none" hx-boost={js`swap:none select:${x}`}><p></p></a>',
    ],
  },
  Alpine: {
    scripts: ["@alpinejs/mask/dist/cdn.js", "alpinejs/dist/cdn.js"],
    carries: [
      "<p x-data @click={js`say(${i}, ${x})`}></p>",
      '<p x-data={json({ i, x })} x-init="say(i, x)"></p>',
      '<template x-data x-for={js`v in [${{ i, x }}]`}><b x-init="say(v.i, v.x)"></b></template>',
    ],
    ignores: [
      "<input x-data x-ref={x} x-mask={x} x-cloak={x}>",
      '<p x-data="{ on: true }" x-show="on" @click="on = false" x-transition:leave={x}></p>',
      '<input x-data="{ form: {} }" x-model={js`form[${x}]`}>',
    ],
  },
  hyperscript: {
    scripts: ["hyperscript.org/dist/_hyperscript.js"],
    carries: [
      "<p _={js`on click call say(${i}, ${x})`}></p>",
      "<p data-script={js`on click js say(${i}, ${x}) end`}></p>",
    ],
    ignores: [
      "<p data-script={x}></p>",
      "<p _={js`on click add [@title=${x}]`}></p>",
    ],
  },
  Datastar: {
    scripts: ["@starfederation/datastar/dist/datastar.js"],
    carries: [
      "<p data-signals-a='1' data-on-click={js`$a = 2; say(${i}, ${x})`}></p>",
      "<p data-attr-title={json(JSON.stringify([x]))} data-on-click={js`say(${i}, JSON.parse(evt.target.title)[0])`}></p>",
    ],
    ignores: ['<input data-bind={x === "ran()" ? x : "a"}>'],
  },
};

const PROBES = `<!DOCTYPE html><body><script>
  const said = {};
  let runs = 0;
  function say(i, value) { said[i] = JSON.stringify(value); return false; }
  function ran() { runs++; }
</script>`;

/** A page with each value in each place, and what it should say. */
async function pageFor({ scripts, carries, ignores = [] }: Library) {
  const places = [...carries, ...ignores];
  const components = await loadComponents(
    'import { js, json } from "@ruitl/runtime";\n' +
      places.map((markup, n) =>
        `ruitl P${n}(i: string, x: any) {\n${markup}\n}`
      )
        .join("\n"),
  );
  const expected: Record<string, string> = {};
  let html = PROBES;
  for (const [n, markup] of places.entries()) {
    const mustArrive = carries.includes(markup);
    const values = mustArrive ? VALUES : [...TEXTS, ...PROGRAMS, "ran()"];
    for (const [index, x] of values.entries()) {
      const i = `${n}_${index}_`;
      if (mustArrive) expected[i] = JSON.stringify(x);
      try {
        html += components[`P${n}`]({ i, x }).render();
      } catch (error) {
        if (mustArrive || !(error instanceof RenderError)) throw error;
      }
    }
  }
  for (const path of scripts) {
    const type = path.includes("datastar") ? "module" : "";
    html += `<script type="${type}" src="/${path}"></script>`;
  }
  return { html, expected };
}

testWith(
  ["chromium", "npm"],
  "values and the libraries that read them",
  async (t) => {
    const { dir } = await installNpmTools(...PACKAGES);
    let html = "";
    await using server = serveLocally(async ({ url }) => {
      const { pathname } = new URL(url);
      const isScript = pathname.endsWith(".js");
      if (!isScript && pathname !== "/") {
        return new Response(null, { status: 204 });
      }
      const body = isScript
        ? await Deno.readTextFile(join(dir, "node_modules", pathname))
        : html;
      const type = `text/${isScript ? "javascript" : "html"}; charset=utf-8`;
      return new Response(body, { headers: { "content-type": type } });
    });
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    page.setDefaultTimeout(DEADLINE_MS);

    for (const [name, library] of Object.entries(LIBRARIES)) {
      await t.step(name, async () => {
        const built = await pageFor(library);
        html = built.html;
        await page.goto(server.url);
        await page.evaluate(`(async () => {
        const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
        await pause();
        for (const p of document.querySelectorAll("p")) p.click();
        await pause();
      })()`);
        assertEquals(await page.evaluate("runs"), 0);
        assertEquals(await page.evaluate("said"), built.expected);
      });
    }

    await t.step("every handler that the browser has is code", async () => {
      const names = await page.evaluate<string[]>(
        `Object.getOwnPropertyNames(window)
      .flatMap((name) => Object.getOwnPropertyNames(window[name]?.prototype ?? {}))
      .concat(Object.keys(window))
      .filter((name) => /^on[a-z]+$/.test(name))`,
      );
      assert(names.includes("onclick"));
      assertEquals(
        names.filter((on) => attributeKind("a-b", on) !== "code"),
        [],
      );
    });
  },
);
